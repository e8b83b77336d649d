package tropicalsvm.learn.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Parts of a whole. */
public final class Shares {
  private Shares() {}

  /** Returns parts of 0 or more as shares that add up to 1, or are all 0. */
  public static double[] of(double[] parts) {
    double total = Arrays.stream(parts).sum();
    return Arrays.stream(parts).map(part -> total > 0 ? part / total : 0).toArray();
  }

  /** Adds a multiple of each part to the sums. */
  public static void add(double[] sums, double factor, double[] parts) {
    Arrays.setAll(sums, k -> sums[k] + factor * parts[k]);
  }

  /** Returns the indices of the parts by falling size, and of equals the earlier first. */
  public static IntStream ranking(double[] parts) {
    return IntStream.range(0, parts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -parts[k]))
        .mapToInt(k -> k);
  }
}
