package tropicalsvm.compare.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tropicalsvm.compare.internal.classify.Baseline;

/**
 * What a caller may add to a sample. Neither part changes a p-value.
 *
 * @param baseline SMO, from a caller that has Weka
 * @param chains whether the sets are known to be MCMC runs, which decides the advice
 */
public record Circumstances(Optional<Baseline> baseline, boolean chains) {
  /** Nothing beyond the sample. */
  public static final Circumstances NONE = new Circumstances(Optional.empty(), false);

  private static final Pattern STEP = Pattern.compile("(?i)(gen|rep|state)[._ ]\\d+");

  /** Tells whether trees have the names that MrBayes and BEAST give their samples. */
  public static boolean isChain(List<String> treeNames) {
    return !treeNames.isEmpty() && treeNames.stream().allMatch(STEP.asMatchPredicate());
  }
}
