package tropicalsvm.learn.internal.coordinates;

import java.util.Arrays;

/** Where values lie and how far they spread, estimated so that a few wild rows move neither. */
public record Spread(double centre, double unit) {
  /** The share of values at each end that are pulled in. */
  private static final double TAIL = 0.05;

  /** A normal distribution's standard deviation over its mean absolute deviation. */
  private static final double NORMAL_RATIO = 1.25;

  /** Returns at most that many rows, evenly spaced. */
  public static double[][] spaced(double[][] rows, int most) {
    double[][] taken = new double[Math.min(most, rows.length)][];
    Arrays.setAll(taken, k -> rows[(int) ((long) k * rows.length / taken.length)]);
    return taken;
  }

  /**
   * Returns the attributes' common spread: from the few rows, or from all if those show none. Its
   * unit is above 0.
   */
  static Spread of(double[][] few, double[][] all, int[] attributes) {
    Spread spread = of(few, attributes, TAIL);
    if (spread.unit() == 0) {
      spread = of(all, attributes, 0);
    }
    return spread.unit() > 0 ? spread : new Spread(spread.centre(), 1);
  }

  private static Spread of(double[][] rows, int[] attributes, double tail) {
    double centre = 0;
    double unit = 0;
    int seen = 0;
    double[] values = new double[rows.length];
    for (int attribute : attributes) {
      int count = 0;
      for (double[] row : rows) {
        values[count] = row[attribute];
        count += Double.isNaN(row[attribute]) ? 0 : 1;
      }
      if (count > 0) {
        Spread one = winsorised(values, count, tail);
        seen++;
        centre += (one.centre() - centre) / seen;
        unit += (one.unit() - unit) / seen;
      }
    }
    return new Spread(centre, unit);
  }

  private static Spread winsorised(double[] values, int count, double tail) {
    Arrays.sort(values, 0, count);
    int cut = count < 5 ? 0 : (int) Math.ceil(tail * count);
    double low = values[cut];
    double high = values[count - 1 - cut];
    if (low == high) {
      return new Spread(low, 0);
    }
    double mean = 0;
    for (int k = 0; k < count; k++) {
      values[k] = Math.max(low, Math.min(high, values[k]));
      mean += values[k] / count;
    }
    double deviation = 0;
    for (int k = 0; k < count; k++) {
      deviation += Math.abs(values[k] / count - mean / count);
    }
    return new Spread(mean, Math.min(NORMAL_RATIO * deviation, Double.MAX_VALUE));
  }
}
