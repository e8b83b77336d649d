package tropicalsvm.compare.internal.classify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Workers;

/**
 * The threshold at which one attribute alone best tells a class from the others.
 *
 * @param shares the share of each class that lies below the threshold; a missing value does not
 * @param label the class that stands out; of two, the one more often below the threshold
 */
public record Threshold(int attribute, double value, List<Double> shares, int label) {
  /** A threshold drops the digits that bring less than this part of its contrast. */
  private static final double ROUNDING_LOSS = 0.01;

  private static final int FEWEST_DIGITS = 3;

  /**
   * Returns the thresholds of some attributes.
   *
   * @param members the rows of each set that they are found on
   */
  public static List<Threshold> of(Sets sets, int[] attributes, int[][] members, Workers workers) {
    List<double[][]> columns =
        Arrays.stream(members).map(rows -> sets.columns(attributes, rows, workers)).toList();
    return workers.map(
        attributes.length,
        k -> of(attributes[k], columns.stream().map(set -> set[k]).toArray(double[][]::new)));
  }

  private static Threshold of(int attribute, double[][] sorted) {
    // NaN sorts last, and is below nothing.
    Arrays.stream(sorted).forEach(Arrays::sort);
    Threshold exact = at(attribute, sorted, bestThreshold(sorted));
    for (int digits = FEWEST_DIGITS; digits < MathContext.DECIMAL64.getPrecision(); digits++) {
      double rounded = BigDecimal.valueOf(exact.value).round(new MathContext(digits)).doubleValue();
      Threshold shorter = at(attribute, sorted, rounded);
      if (Math.abs(shorter.contrast()) >= (1 - ROUNDING_LOSS) * Math.abs(exact.contrast())) {
        return shorter;
      }
    }
    return exact;
  }

  /** Returns the point midway between the two neighbouring values with the most contrast. */
  private static double bestThreshold(double[][] sorted) {
    double[] values =
        Arrays.stream(sorted)
            .flatMapToDouble(Arrays::stream)
            .filter(v -> !Double.isNaN(v))
            .sorted()
            .toArray();
    int[] below = new int[sorted.length];
    double[] shares = new double[sorted.length];
    double best = 0;
    double threshold = values.length == 0 ? 0 : values[0];
    for (int k = 0; k < values.length; k++) {
      double next =
          k + 1 < values.length ? values[k + 1] : values[k] + Math.max(Math.abs(values[k]), 1e-300);
      double sum = 0;
      for (int label = 0; label < sorted.length; label++) {
        while (below[label] < sorted[label].length && sorted[label][below[label]] <= values[k]) {
          below[label]++;
        }
        shares[label] = (double) below[label] / sorted[label].length;
        sum += shares[label];
      }
      for (double share : shares) {
        double contrast = Math.abs(share - sum / shares.length);
        // Equal path lengths differ in their last digits, by the order of the sum.
        if (contrast > best && next - values[k] > 1e-12 * Math.abs(next)) {
          best = contrast;
          threshold = values[k] / 2 + next / 2;
        }
      }
    }
    return threshold;
  }

  private static Threshold at(int attribute, double[][] sorted, double threshold) {
    List<Double> shares =
        Arrays.stream(sorted)
            .map(
                values ->
                    (double) Arrays.stream(values).filter(v -> v < threshold).count()
                        / values.length)
            .toList();
    double mean = shares.stream().mapToDouble(share -> share).average().orElseThrow();
    int label =
        IntStream.range(0, shares.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    c -> shares.size() == 2 ? shares.get(c) : Math.abs(shares.get(c) - mean)))
            .orElseThrow();
    return new Threshold(attribute, threshold, shares, label);
  }

  /** Returns the mean share of the other classes that lies below the threshold. */
  public double shareOfOthers() {
    return IntStream.range(0, shares.size())
        .filter(c -> c != label)
        .mapToDouble(shares::get)
        .average()
        .orElseThrow();
  }

  /** Returns how much more of the class that stands out lies below the threshold, from −1 to 1. */
  public double contrast() {
    return shares.get(label) - shareOfOthers();
  }
}
