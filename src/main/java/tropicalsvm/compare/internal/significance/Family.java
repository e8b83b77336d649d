package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Columns of one kind, which are searched together for one whose mean differs between the sets.
 *
 * @param column makes a column, perhaps on several threads: by row a number from 0 to 1, or NaN
 */
public record Family(int size, IntFunction<double[]> column) {
  /** Returns the family of the {@link Ranks} of any numbers. */
  public static Family ofRanks(int size, IntFunction<double[]> values) {
    return new Family(size, k -> Ranks.of(values.apply(k)));
  }

  /** Returns the family of ranks that are spread like a normal sample, by Tukey's approximation. */
  public static Family ofNormalScores(int size, IntFunction<double[]> values) {
    return new Family(
        size,
        k ->
            Arrays.stream(Ranks.of(values.apply(k)))
                .map(rank -> (1 + Math.pow(rank, 0.14) - Math.pow(1 - rank, 0.14)) / 2)
                .toArray());
  }

  /** Returns the statistic that finds a difference in one column: the largest z². */
  public Statistic largest(double share) {
    return new Statistic(this, false, share);
  }

  /** Returns the statistic that finds slight differences in many columns: the sum of all z². */
  public Statistic sum(double share) {
    return new Statistic(this, true, share);
  }

  /**
   * One number that grows as the sets differ in a family.
   *
   * @param share its part in the false alarms of a joint test, relative to the others'
   */
  public record Statistic(Family family, boolean isSum, double share) {}
}
