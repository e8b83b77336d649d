package tropicalsvm.learn.internal.coordinates;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import tropicalsvm.lp.Interruption;

/** Where values lie and how far they spread, estimated so that a few wild rows move neither. */
public record Spread(double centre, double unit) {
  /** The share of values at each end that are pulled in. */
  private static final double TAIL = 0.05;

  /** A normal distribution's standard deviation over its mean absolute deviation. */
  private static final double NORMAL_RATIO = 1.25;

  /**
   * Replaces the spreads that a few rows showed as 0. Each becomes half the range of all rows, and
   * those that were shared stay shared.
   */
  static void widen(Spread[] spreads, int[] flat, Stream<double[]> rows) {
    IdentityHashMap<Spread, double[]> ranges = new IdentityHashMap<>();
    List<double[]> rangeOf =
        Arrays.stream(flat)
            .mapToObj(
                k ->
                    ranges.computeIfAbsent(
                        spreads[k],
                        key -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}))
            .toList();
    rows.forEach(
        row -> {
          Interruption.check();
          for (int k = 0; k < flat.length; k++) {
            double[] range = rangeOf.get(k);
            // A comparison with NaN is false, which passes over a missing value.
            range[0] = row[flat[k]] < range[0] ? row[flat[k]] : range[0];
            range[1] = row[flat[k]] > range[1] ? row[flat[k]] : range[1];
          }
        });
    for (int k = 0; k < flat.length; k++) {
      double[] range = rangeOf.get(k);
      double centre = Math.max(range[0], Math.min(range[1], spreads[flat[k]].centre()));
      spreads[flat[k]] =
          range[0] > range[1] ? new Spread(0, 0) : new Spread(centre, range[1] / 2 - range[0] / 2);
    }
  }

  /** Returns the attributes' common spread, whose unit is 0 if the rows show none. */
  static Spread of(double[][] rows, int[] attributes) {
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
        Spread one = winsorised(values, count);
        seen++;
        centre += (one.centre() - centre) / seen;
        unit += (one.unit() - unit) / seen;
      }
    }
    return new Spread(centre, unit);
  }

  private static Spread winsorised(double[] values, int count) {
    Arrays.sort(values, 0, count);
    int cut = count < 5 ? 0 : (int) Math.ceil(TAIL * count);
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
