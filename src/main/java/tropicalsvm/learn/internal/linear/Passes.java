package tropicalsvm.learn.internal.linear;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import tropicalsvm.lp.Interruption;

/** A pass over rows. A fixed order would slow a fit that moves one row's weight at a time. */
final class Passes {
  private Passes() {}

  /** Shuffles the rows, takes a step on each, and returns the sum of what the steps gain. */
  static double sumInRandomOrder(int[] rows, SplittableRandom random, IntToDoubleFunction step) {
    double gain = 0;
    for (int left = rows.length; left > 0; left--) {
      Interruption.check();
      int pick = random.nextInt(left);
      int row = rows[pick];
      rows[pick] = rows[left - 1];
      rows[left - 1] = row;
      gain += step.applyAsDouble(row);
    }
    return gain;
  }
}
