package tropicalsvm.compare;

import java.util.List;

/**
 * A taxon that some trees lack.
 *
 * @param shares by set, the share of the trees that lack it
 * @param pValue that of the difference in shares, adjusted for the search of all taxa
 */
public record Absence(String taxon, List<Double> shares, double pValue) {
  /** Copies the list. */
  public Absence {
    shares = List.copyOf(shares);
  }
}
