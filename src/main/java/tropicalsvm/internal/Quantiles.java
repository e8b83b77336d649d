package tropicalsvm.internal;

import java.util.Arrays;

/** The quantiles of some numbers, leaving out NaN. Where there is no number, each is NaN. */
public final class Quantiles {
  private final double[] sorted;

  private Quantiles(double[] sorted) {
    this.sorted = sorted;
  }

  /** Sorts a copy of the values. */
  public static Quantiles of(double[] values) {
    return new Quantiles(Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray());
  }

  /** Returns the value that a share from 0 to 1 lies below, between the two nearest values. */
  public double at(double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return place == below
        ? sorted[below]
        : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  /** Returns the middle value, or the mean of the middle two. */
  public double median() {
    return at(0.5);
  }
}
