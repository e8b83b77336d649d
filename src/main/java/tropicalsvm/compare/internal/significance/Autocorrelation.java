package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Workers;

/**
 * How much the neighbouring rows of one set resemble each other, averaged over the attributes.
 *
 * @param reach the largest lag at which they clearly do; 0 if the rows look independent
 * @param time how many rows are worth one independent row
 */
public record Autocorrelation(int reach, double time) {
  /** Enough attributes to see how quickly a chain forgets. */
  private static final int PROBED_ATTRIBUTES = 100;

  private static final double SLIGHT = 0.05;

  /** A correlation at lag 1 of fewer standard errors than this is put down to chance. */
  private static final double STANDARD_ERRORS = 2;

  /** Measures the rows of one set. */
  public static Autocorrelation of(Sets sets, int set, Workers workers) {
    int[] rows = sets.members(set);
    double[][] columns = sets.columns(sets.spacedAttributes(PROBED_ATTRIBUTES), rows, workers);
    double[][] series =
        workers.map(columns.length, k -> standardized(columns[k])).stream()
            .filter(values -> values.length > 0)
            .toArray(double[][]::new);
    if (correlation(series, 1) < STANDARD_ERRORS / Math.sqrt(rows.length)) {
      return new Autocorrelation(0, 1);
    }
    int reach = 0;
    double time = 1;
    // Growing steps keep the work near linear in the rows.
    for (int step = 1; reach + step < rows.length; step = 1 + reach / 8) {
      double correlation = correlation(series, reach + step);
      if (correlation < SLIGHT) {
        break;
      }
      time += 2 * step * correlation;
      reach += step;
    }
    // Subtracting a short chain's own mean hides this share of its autocorrelation.
    double hidden = (2.0 * reach + 1) / rows.length;
    return new Autocorrelation(reach, time / Math.max(1 - hidden, time / rows.length));
  }

  /**
   * Returns the values' ranks with mean 0 and length 1, and 0 for the missing; or none, if all are
   * equal. Ranks keep a chain's wild first trees from hiding the rest.
   */
  private static double[] standardized(double[] values) {
    double[] sorted = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    double[] ranks =
        Arrays.stream(values)
            .map(
                v ->
                    Double.isNaN(v)
                        ? 0
                        : countBelow(sorted, v)
                            + countBelow(sorted, Math.nextUp(v))
                            - sorted.length)
            .toArray();
    double length = Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum());
    return length == 0 ? new double[0] : Arrays.stream(ranks).map(rank -> rank / length).toArray();
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double correlation(double[][] series, int lag) {
    double sum = 0;
    for (double[] values : series) {
      for (int t = lag; t < values.length; t++) {
        sum += values[t] * values[t - lag];
      }
    }
    return sum / Math.max(series.length, 1);
  }
}
