package tropicalsvm.compare.internal.significance;

import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** The chances of rare events. */
public final class Tails {
  private Tails() {}

  /** Returns the chance that a standard normal variable is further from 0 than z. */
  public static double normal(double z) {
    return Erf.erfc(Math.abs(z) / Math.sqrt(2));
  }

  /**
   * Returns the z² that is about as rare as a t² with at least one degree of freedom, and no rarer
   * (Wallace 1959).
   */
  static double studentAsNormal(double square, double freedom) {
    return (freedom - 0.5) * Math.log1p(square / freedom);
  }

  /**
   * Returns an upper bound on the chance that a permutation gives a z² of at least this, whatever
   * the column. If each block were drawn on its own, the total would have a normal tail (Kearns and
   * Saul's inequality). A permutation is such a draw, given that it takes the right number.
   */
  static double ofPermutations(double square, int drawn, int count) {
    double share = (double) drawn / count;
    double spread = 2 * drawn == count ? 0.25 : (0.5 - share) / Math.log((1 - share) / share);
    double logOfRightNumber =
        logFactorial(count)
            - logFactorial(drawn)
            - logFactorial(count - drawn)
            + drawn * Math.log(share)
            + (count - drawn) * Math.log1p(-share);
    double totalSquared = square * share * (1 - share) * count / (count - 1);
    return 2 * Math.exp(-totalSquared / (2 * spread) - logOfRightNumber);
  }

  /**
   * Returns the same bound where each gene's trees change places among that many sets, by
   * Hoeffding's inequality. A gene's part has a range of at most √2 times its norm.
   */
  static double ofSwaps(double square, int numSets) {
    return 2 * Math.exp(-square / numSets);
  }

  static double logFactorial(double n) {
    return Gamma.logGamma(n + 1);
  }
}
