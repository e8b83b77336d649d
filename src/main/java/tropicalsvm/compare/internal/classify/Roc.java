package tropicalsvm.compare.internal.classify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import tropicalsvm.compare.internal.sets.Sets;

/** The ROC curve of one set against the rest. Rows of one score make one straight stretch. */
final class Roc {
  private static final double ROUNDING = 1e-9;

  /** The false and the true positive rate at each corner, from (0, 0) to (1, 1). */
  private final double[] x;

  private final double[] y;
  private int last;

  Roc(Sets sets, int positive, IntToDoubleFunction score) {
    int[] rows =
        Arrays.stream(sets.allMembers())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -score.applyAsDouble(row)))
            .mapToInt(row -> row)
            .toArray();
    x = new double[rows.length + 1];
    y = new double[rows.length + 1];
    for (int k = 0; k < rows.length; k++) {
      if (k == 0 || score.applyAsDouble(rows[k]) != score.applyAsDouble(rows[k - 1])) {
        last++;
        x[last] = x[last - 1];
        y[last] = y[last - 1];
      }
      if (sets.setOf(rows[k]) == positive) {
        y[last] += sets.weight(rows[k]);
      } else {
        x[last] += sets.weight(rows[k]) / (sets.count() - 1);
      }
    }
    // Sums of weights miss 1 by a rounding error.
    for (int k = 0; k <= last; k++) {
      x[k] /= x[last];
      y[k] /= y[last];
    }
  }

  double area() {
    double area = 0;
    for (int k = 1; k <= last; k++) {
      area += (x[k] - x[k - 1]) * (y[k] + y[k - 1]) / 2;
    }
    return Math.min(area, 1);
  }

  /** Returns the highest true positive rates at evenly spaced false positive rates from 0 to 1. */
  double[] rates(int steps) {
    double[] rates = new double[steps + 1];
    int k = 1;
    for (int step = 0; step <= steps; step++) {
      double at = (double) step / steps;
      while (k < last && x[k] <= at + ROUNDING) {
        k++;
      }
      double along = x[k] > x[k - 1] ? Math.max(at - x[k - 1], 0) / (x[k] - x[k - 1]) : 1;
      rates[step] = y[k - 1] + along * (y[k] - y[k - 1]);
    }
    return rates;
  }
}
