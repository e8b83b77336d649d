package tropicalsvm.compare.internal.significance;

/** What remains of a {@link PermutationTest} once its columns are no longer needed. */
public record Evidence(double pValue, Dependence dependence) {
  /** Joins another test by Bonferroni's rule, and gives it that share of the false alarms. */
  public Evidence with(double otherPValue, double share) {
    return new Evidence(
        Math.min(1, Math.min(pValue / (1 - share), otherPValue / share)), dependence);
  }
}
