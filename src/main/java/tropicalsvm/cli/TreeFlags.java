package tropicalsvm.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;

/**
 * The options that say how trees become distances. New trees must be measured as the training trees
 * were, so the relation's name carries them into ARFF files and saved models.
 */
final class TreeFlags {
  private static final String TREES = "tree-distances";
  private static final String UNIT_LENGTHS = "-unit-lengths";
  private static final String NORMALIZE = "-normalize";

  @Option(
      names = "--burnin",
      paramLabel = "N",
      description = "Drop the first trees of each file: a count, or a percentage such as 25%%.")
  private @Nullable String burnIn;

  @Option(names = "--unit-lengths", description = "Count every branch as 1: topology only.")
  private boolean unitLengths;

  @Option(names = "--normalize", description = "Divide each tree by its largest distance.")
  private boolean normalize;

  static String relation(TreeOptions options) {
    return TREES
        + (options.unitLengths() ? UNIT_LENGTHS : "")
        + (options.normalize() ? NORMALIZE : "");
  }

  TreeOptions options() {
    return new TreeOptions(
        burnIn == null ? BurnIn.NONE : BurnIn.parse(burnIn), unitLengths, normalize);
  }

  /** Returns the options for new trees, given the name of the training data. */
  TreeOptions optionsAfter(String relation) {
    if (!relation.matches(TREES + "(" + UNIT_LENGTHS + ")?(" + NORMALIZE + ")?")) {
      return options();
    }
    return new TreeOptions(
        options().burnIn(),
        inherit(relation, UNIT_LENGTHS, unitLengths),
        inherit(relation, NORMALIZE, normalize));
  }

  private static boolean inherit(String relation, String flag, boolean given) {
    if (given && !relation.contains(flag)) {
      throw new IllegalArgumentException(
          "The model was trained without -" + flag + "; leave it out, or train again with it.");
    }
    return relation.contains(flag);
  }

  boolean anyGiven() {
    return burnIn != null || unitLengths || normalize;
  }
}
