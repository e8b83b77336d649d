package tropicalsvm.cli;

/** A command whose fields picocli has filled. */
interface Subcommand {
  /** What the help of a command that trains says after its options. */
  String CLASSIFIER_HELP =
      "%nWords after -- are options of the classifier, as in: -- -variant paper -S 2";

  void run(Invocation invocation) throws Exception;

  default boolean takesClassifierOptions() {
    return false;
  }
}
