package tropicalsvm.learn;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rows that one fit may learn from. The rows held out are a contiguous block of each class,
 * because neighbouring MCMC samples resemble each other. Each class keeps at least one row.
 */
final class Fold {
  static final int COUNT = 5;

  /** From 0, or {@link #COUNT} for the fit on all rows. */
  final int number;

  /** Each row's weight, and 0 if it is held out. */
  final float[] weights;

  final int[] heldOut;

  /** The weight that class P, and class Q, has left. */
  final double weightP;

  final double weightQ;

  Fold(FloatColumns columns, int number) {
    this.number = number;
    heldOut =
        IntStream.concat(block(0, columns.numP), block(columns.numP, columns.size())).toArray();
    weights = columns.weights.clone();
    Arrays.stream(heldOut).forEach(row -> weights[row] = 0);
    weightP = total(0, columns.numP);
    weightQ = total(columns.numP, columns.size());
  }

  static Fold all(FloatColumns columns) {
    return new Fold(columns, COUNT);
  }

  private IntStream block(int from, int to) {
    long size = (long) to - from;
    if (number == COUNT || size == 1) {
      return IntStream.empty();
    }
    // Rounding up fills the first folds first, and those decide who stays in the race.
    return IntStream.range(
        from + (int) ((number * size + COUNT - 1) / COUNT),
        from + (int) (((number + 1) * size + COUNT - 1) / COUNT));
  }

  private double total(int from, int to) {
    double sum = 0;
    for (int row = from; row < to; row++) {
      sum += weights[row];
    }
    return sum;
  }

  double priorLogOdds() {
    return Math.log(weightP / weightQ);
  }
}
