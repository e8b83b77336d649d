package tropicalsvm.compare;

import java.util.List;

/**
 * The branch that leads to one taxon. A median is NaN if no tree of the set has the taxon.
 *
 * @param medianLengths by set, in the trees' units
 * @param medianRelativeLengths by set, the median of the length over the size of its tree
 * @param pValue that of the difference in relative length, adjusted for the search of all taxa
 */
public record TerminalBranch(
    String taxon, List<Double> medianLengths, List<Double> medianRelativeLengths, double pValue) {
  /** Copies the lists. */
  public TerminalBranch {
    medianLengths = List.copyOf(medianLengths);
    medianRelativeLengths = List.copyOf(medianRelativeLengths);
  }
}
