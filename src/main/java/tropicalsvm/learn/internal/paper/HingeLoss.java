package tropicalsvm.learn.internal.paper;

import java.util.Arrays;

/**
 * One family of the paper's slack rows: the sum over a class of cost · weight · max(0, t + x_u −
 * x_v), as a function of t = ω_u − ω_v.
 *
 * <p>In the dual it is an arc from u to v. Each distinct value of x_u − x_v is a step of the arc,
 * and a flow fills the steps from the largest value down, gaining that value for each unit.
 */
final class HingeLoss {
  /** The distinct values of x_u − x_v, the largest first. */
  final double[] values;

  /** The flow that fills the first k steps, for k from 0 to their number. */
  final double[] filled;

  HingeLoss(double[] values, double[] filled) {
    this.values = values;
    this.filled = filled;
  }

  /** Sorts the differences, leaving out those that are not finite. */
  static HingeLoss of(double[] differences, double[] weights, double cost) {
    // Negated, so that the largest comes first; and 0 − 0 is never the negative zero.
    double[] sorted = new double[differences.length];
    int present = 0;
    for (double difference : differences) {
      if (Double.isFinite(difference)) {
        sorted[present++] = 0 - difference;
      }
    }
    Arrays.sort(sorted, 0, present);
    int steps = 0;
    for (int k = 0; k < present; k++) {
      if (steps == 0 || sorted[k] != sorted[steps - 1]) {
        sorted[steps++] = sorted[k];
      }
    }
    double[] filled = new double[steps + 1];
    for (int r = 0; r < differences.length; r++) {
      if (Double.isFinite(differences[r])) {
        filled[1 + Arrays.binarySearch(sorted, 0, steps, 0 - differences[r])] += cost * weights[r];
      }
    }
    double[] values = new double[steps];
    for (int k = 0; k < steps; k++) {
      values[k] = -sorted[k];
      filled[k + 1] += filled[k];
    }
    return new HingeLoss(values, filled);
  }

  int steps() {
    return values.length;
  }

  double capacity() {
    return filled[values.length];
  }

  double loss(double t) {
    double loss = 0;
    for (int k = 0; k < values.length && t + values[k] > 0; k++) {
      loss += (filled[k + 1] - filled[k]) * (t + values[k]);
    }
    return loss;
  }

  /** Returns the step in which a flow ends: −1 below 0, and the number of steps past the last. */
  int stepAt(double flow) {
    int found = Arrays.binarySearch(filled, flow);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns a step's value: plus infinity before the first, and minus infinity after the last. */
  double value(int step) {
    if (step < 0) {
      return Double.POSITIVE_INFINITY;
    }
    return step < values.length ? values[step] : Double.NEGATIVE_INFINITY;
  }
}
