package tropicalsvm.learn.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.TwoClasses;
import tropicalsvm.lp.Interruption;

/**
 * Tells ties from differences. LP optima put rows exactly on the hyperplane and index sets exactly
 * level, and there a rounding error must not decide.
 */
final class Ties {
  /** Scores tie if they differ by less than this share of their scale. */
  static final double SHARE = 1e-9;

  /** The widest range of a row, in typical ranges, and then in any units. */
  private static final double WILDEST = 1e13;

  private static final double WIDEST = 1e303;

  private Ties() {}

  /**
   * Returns the tolerance for coordinates, whose scale is a typical row's range.
   *
   * @throws IllegalArgumentException if a value is so large that the others would be lost in sums
   */
  static double tolerance(TwoClasses data) {
    double[] ranges = Arrays.stream(data.rows).mapToDouble(Ties::range).toArray();
    double typical = data.typical(ranges);
    for (int r = 0; r < ranges.length; r++) {
      if (ranges[r] > Math.min(WILDEST * typical, WIDEST)) {
        throw tooLarge(data.rows[r], data.attributes);
      }
    }
    return SHARE * typical;
  }

  private static IllegalArgumentException tooLarge(double[] row, List<String> attributes) {
    int k =
        IntStream.range(0, row.length)
            .filter(attribute -> !Double.isNaN(row[attribute]))
            .reduce((a, b) -> Math.abs(row[b]) > Math.abs(row[a]) ? b : a)
            .orElseThrow();
    return new IllegalArgumentException(
        ("The value %s of '%s' is too large to add to the others without losing them; correct it,"
                + " or mark it as missing (?).")
            .formatted(row[k], attributes.get(k)));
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
