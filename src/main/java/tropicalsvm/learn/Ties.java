package tropicalsvm.learn;

import java.util.Arrays;
import tropicalsvm.lp.Interruption;

/**
 * Tells ties from differences. LP optima put rows exactly on the hyperplane and index sets exactly
 * level, and there a rounding error must not decide.
 */
final class Ties {
  /** Numbers tie if they differ by less than this share of their scale. */
  static final double SHARE = 1e-9;

  private Ties() {}

  /** Returns the tolerance for coordinates, whose scale is a typical row's range. */
  static double tolerance(TwoClasses data) {
    return SHARE * data.typical(Arrays.stream(data.rows).mapToDouble(Ties::range).toArray());
  }

  private static double range(double[] row) {
    Interruption.check();
    double smallest = Double.POSITIVE_INFINITY;
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : row) {
      smallest = value < smallest ? value : smallest;
      largest = value > largest ? value : largest;
    }
    return largest - smallest;
  }

  /** Rounds to whole steps, at a threshold that no simple fraction hits. */
  static long steps(double value, double step) {
    return (long) Math.floor(value / step + 1 / Math.sqrt(5));
  }
}
