package tropicalsvm.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;

/** The options that say how trees become distances. */
final class TreeFlags {
  /** The ways to measure trees. A label comes before those that are part of it. */
  private static final List<TreeOptions> WAYS =
      List.of(
          new TreeOptions(BurnIn.NONE, true, true),
          new TreeOptions(BurnIn.NONE, true, false),
          new TreeOptions(BurnIn.NONE, false, true),
          TreeOptions.DEFAULT);

  @Option(
      names = "--burnin",
      paramLabel = "N",
      description = "Drop the first trees of each file: a count, or a percentage such as 25%%.")
  private @Nullable String burnIn;

  @Option(names = "--unit-lengths", description = "Count every branch as 1: topology only.")
  private boolean unitLengths;

  @Option(names = "--normalize", description = "Divide each tree by its largest distance.")
  private boolean normalize;

  TreeOptions options() {
    return new TreeOptions(
        burnIn == null ? BurnIn.NONE : BurnIn.parse(burnIn), unitLengths, normalize);
  }

  /** Returns the options for new trees, given the name of the training data. */
  TreeOptions optionsAfter(String relation) {
    return WAYS.stream()
        .filter(way -> relation.contains(way.label()))
        .findFirst()
        .map(
            way ->
                new TreeOptions(
                    options().burnIn(),
                    inherit("--unit-lengths", way.unitLengths(), unitLengths),
                    inherit("--normalize", way.normalize(), normalize)))
        .orElseGet(this::options);
  }

  private static boolean inherit(String flag, boolean trained, boolean given) {
    if (given && !trained) {
      throw new IllegalArgumentException(
          "The model was trained without " + flag + "; leave it out, or train again with it.");
    }
    return trained;
  }

  boolean anyGiven() {
    return burnIn != null || unitLengths || normalize;
  }
}
