package tropicalsvm.compare.internal.significance;

/** What remains of a {@link PermutationTest} once its columns are no longer needed. */
public record Evidence(double pValue, Dependence dependence) {}
