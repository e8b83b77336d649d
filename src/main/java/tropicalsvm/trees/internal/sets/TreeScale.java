package tropicalsvm.trees.internal.sets;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tropicalsvm.trees.TreeOptions;

/** How a data set's trees were measured, as far as the name of its relation tells. */
public record TreeScale(boolean unitLengths, boolean normalize) {
  /**
   * The label of {@link TreeOptions}, or what Weka adds to a name for the filter and its options.
   */
  private static final Pattern IN_NAME =
      Pattern.compile(
          "tree-distances(-unit-lengths)?(-normalize)?|TreeToDistances(?:(?!-weka\\.).)*");

  /** Returns the scale of these options. */
  public static TreeScale of(TreeOptions options) {
    return new TreeScale(options.unitLengths(), options.normalize());
  }

  /** Returns the scale that a relation's name records, if it records one. */
  public static Optional<TreeScale> inRelation(String relation) {
    return IN_NAME
        .matcher(relation)
        .results()
        .map(MatchResult::group)
        .reduce((earlier, later) -> later)
        .map(label -> new TreeScale(label.contains("-unit-lengths"), label.contains("-normalize")));
  }

  /**
   * Returns the options for new trees, which are measured as a model's training data was.
   *
   * @throws IllegalArgumentException if the given options ask for what the model was trained
   *     without
   */
  public static TreeOptions after(String relation, TreeOptions given) {
    TreeScale trained = inRelation(relation).orElse(of(given));
    if ((given.unitLengths() && !trained.unitLengths)
        || (given.normalize() && !trained.normalize)) {
      String option =
          given.unitLengths() && !trained.unitLengths ? "--unit-lengths" : "--normalize";
      throw new IllegalArgumentException(
          "The model was trained without " + option + "; leave it out, or train again with it.");
    }
    return new TreeOptions(given.burnIn(), trained.unitLengths, trained.normalize);
  }

  /** Returns words such as "with --normalize". */
  @Override
  public String toString() {
    if (unitLengths) {
      return normalize ? "with --unit-lengths and --normalize" : "with --unit-lengths";
    }
    return normalize ? "with --normalize" : "with their lengths as written";
  }
}
