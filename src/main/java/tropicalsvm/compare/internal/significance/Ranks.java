package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import tropicalsvm.internal.Sorting;

/** Values by their order, so that neither their unit nor a few wild ones matter. */
public final class Ranks {
  /** The last bits of a value give way to its index, which also makes ties of rounding errors. */
  private static final int INDEX_BITS = 28;

  private static final long INDEX = (1L << INDEX_BITS) - 1;

  private Ranks() {}

  /**
   * Returns for each value the share of the values that are below it, with half of those that equal
   * it to seven digits. NaN stays NaN.
   */
  public static double[] of(double[] values) {
    long[] keys = new long[values.length];
    int count = 0;
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(values[k])) {
        long size = (Double.doubleToRawLongBits(Math.abs(values[k])) + INDEX / 2) & ~INDEX;
        keys[count++] = ((values[k] < 0 ? -size : size) ^ Long.MIN_VALUE) | k;
      }
    }
    keys = Sorting.byHighBits(keys, count, INDEX_BITS);
    double[] ranks = new double[values.length];
    Arrays.fill(ranks, Double.NaN);
    int to = 0;
    for (int from = 0; from < count; from = to) {
      while (to < count && (keys[to] & ~INDEX) == (keys[from] & ~INDEX)) {
        to++;
      }
      for (int k = from; k < to; k++) {
        ranks[(int) (keys[k] & INDEX)] = (from + to) / (2.0 * count);
      }
    }
    return ranks;
  }
}
