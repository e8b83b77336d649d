package tropicalsvm.compare.internal.sets;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds a weighted median in linear time, by partitioning only the part that holds it. */
final class WeightedMedian {
  private static final double ROUNDING = 1e-9;

  private final double[] values;
  private final double[] weights;

  private WeightedMedian(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
  }

  /**
   * Returns the value with half of the weight on each side, the mean of two such, or NaN if there
   * are no values. It reorders both arrays.
   */
  static double of(double[] values, double[] weights) {
    if (values.length == 0) {
      return Double.NaN;
    }
    WeightedMedian search = new WeightedMedian(values, weights);
    double half = Arrays.stream(weights).sum() / 2;
    double lower = search.at(half * (1 - ROUNDING));
    double upTo = 0;
    double next = Double.POSITIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      if (values[k] <= lower) {
        upTo += weights[k];
      } else if (values[k] < next) {
        next = values[k];
      }
    }
    return upTo > half * (1 + ROUNDING) ? lower : lower / 2 + next / 2;
  }

  /** Returns the least value at which the weight so far reaches that much. */
  private double at(double weight) {
    SplittableRandom random = new SplittableRandom(0);
    int from = 0;
    int to = values.length;
    double missing = weight;
    while (true) {
      double pivot = values[random.nextInt(from, to)];
      int low = from;
      int high = to;
      double below = 0;
      double equal = 0;
      for (int k = from; k < high; ) {
        if (values[k] < pivot) {
          below += weights[k];
          swap(k++, low++);
        } else if (values[k] > pivot) {
          swap(k, --high);
        } else {
          equal += weights[k++];
        }
      }
      if (missing <= below && low > from) {
        to = low;
      } else if (missing > below + equal && high < to) {
        missing -= below + equal;
        from = high;
      } else {
        return pivot;
      }
    }
  }

  private void swap(int a, int b) {
    double value = values[a];
    values[a] = values[b];
    values[b] = value;
    double weight = weights[a];
    weights[a] = weights[b];
    weights[b] = weight;
  }
}
