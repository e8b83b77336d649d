package tropicalsvm.cli;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Folds that are contiguous blocks of each class. Neighbouring MCMC samples resemble each other, so
 * the rows beside a test block are kept out of its training rows for as far as they do.
 */
final class Folds {
  private static final int COUNT = 5;

  /** Enough attributes to see how quickly a chain forgets. */
  private static final int PROBED_ATTRIBUTES = 100;

  private static final double SLIGHT_CORRELATION = 0.1;

  private final int[][] members;
  private final int count;
  private final int[] gaps;

  /** Takes data with at least two rows in each class. */
  Folds(Dataset data) {
    members = data.members();
    count = Arrays.stream(members).mapToInt(rows -> rows.length).reduce(COUNT, Math::min);
    gaps = Arrays.stream(members).mapToInt(rows -> gap(data, rows)).toArray();
  }

  /** Returns the k-th of that many nearly equal parts. */
  static int[] block(int[] rows, int k, int parts) {
    return Arrays.copyOfRange(rows, start(rows, k, parts), start(rows, k + 1, parts));
  }

  private static int start(int[] rows, int k, int parts) {
    return (int) ((long) rows.length * k / parts);
  }

  int count() {
    return count;
  }

  /** Returns how many rows of a class are left out on each side of a test block. */
  int gap(int label) {
    return gaps[label];
  }

  int[] testRows(int fold) {
    return Arrays.stream(members)
        .flatMapToInt(rows -> Arrays.stream(block(rows, fold, count)))
        .toArray();
  }

  /** Returns each class's training rows. */
  int[][] trainingRows(int fold) {
    int[][] training = new int[members.length][];
    for (int label = 0; label < members.length; label++) {
      int[] rows = members[label];
      int from = start(rows, fold, count) - gaps[label];
      int to = start(rows, fold + 1, count) + gaps[label];
      training[label] =
          IntStream.range(0, rows.length)
              .filter(k -> k < from || k >= to)
              .map(k -> rows[k])
              .toArray();
    }
    return training;
  }

  /** Returns twice the lag up to which rows are clearly correlated, and at most one block. */
  private int gap(Dataset data, int[] rows) {
    int width = data.attributes().size();
    int probed = Math.min(width, PROBED_ATTRIBUTES);
    double[][] series =
        IntStream.range(0, probed)
            .map(k -> (int) ((long) k * width / probed))
            .mapToObj(a -> standardized(data.column(a, rows)))
            .filter(values -> values.length > 0)
            .toArray(double[][]::new);
    double clear = Math.max(SLIGHT_CORRELATION, 2.5 / Math.sqrt(rows.length));
    int most = rows.length / COUNT;
    int gap = 0;
    for (int lag = 1; gap < most && correlation(series, lag) > clear; lag += 1 + lag / 4) {
      gap = Math.min(2 * lag, most);
    }
    return gap;
  }

  /** Returns values of mean 0 and length 1, with 0 for the missing; or none, if all are equal. */
  private static double[] standardized(double[] values) {
    var known = Arrays.stream(values).filter(v -> !Double.isNaN(v)).summaryStatistics();
    double range = known.getMax() - known.getMin();
    if (!(range > 0)) {
      return new double[0];
    }
    double mean = known.getAverage();
    double[] centred =
        Arrays.stream(values).map(v -> Double.isNaN(v) ? 0 : (v - mean) / range).toArray();
    double length = Math.sqrt(Arrays.stream(centred).map(v -> v * v).sum());
    return Arrays.stream(centred).map(v -> v / length).toArray();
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
