package tropicalsvm.compare.internal.significance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.significance.Blocks.Totals;
import tropicalsvm.internal.Quantiles;
import tropicalsvm.internal.Workers;

/**
 * How much further chance moves a column's mean because neighbouring blocks are alike. Its variance
 * is multiplied by the autocorrelation time of its {@link Series}.
 *
 * <p>One column says little about its time, so the median of all is the least that it gets, unless
 * its own is clearly less. One that is clearly slower has only its own changes to go by, and is
 * tested by Student's t. If such a column lies far apart in the sets, it may have stuck, and taken
 * others with it that are too noisy to look slow. Each is then believed as far as it differs beyond
 * its regression on every such column, or as far as that one is believed.
 */
public final class Dependence {
  /** That of blocks which do not resemble their neighbours. */
  public static final Dependence NONE = new Dependence(0, List.of(), List.of());

  /** Noise alone seldom moves an estimate of a time by more than this factor. */
  private static final double NOISE = 2;

  /** Three standard errors, squared. What has less at the median time cannot pass in a search. */
  private static final double FAR_APART = 9;

  private final double median;

  /** The slow columns that lie far apart in the sets, without those that another explains. */
  private final List<Stuck> stuck;

  /**
   * By set: how many rows are worth one in its slowest column. Empty if the rows are independent.
   */
  private final List<Double> slowestTimes;

  /** A column that may have stuck, and its z² once its own slowness is allowed for. */
  private record Stuck(Series series, double believed) {}

  private Dependence(double median, List<Stuck> stuck, List<Double> slowestTimes) {
    this.median = median;
    this.stuck = stuck;
    this.slowestTimes = slowestTimes;
  }

  /** Measures columns whose neighbouring blocks are alike. */
  static Dependence of(Blocks blocks, List<Totals> columns, Workers workers) {
    List<Series> varying =
        workers.map(columns.size(), k -> new Series(blocks, columns.get(k))).stream()
            .filter(series -> series.within > 0)
            .toList();
    double median =
        Quantiles.of(varying.stream().mapToDouble(s -> s.summedTime).toArray()).median();
    return new Dependence(
        median,
        stuck(varying, median),
        IntStream.range(0, blocks.numSets())
            .mapToObj(
                set ->
                    blocks.rows(blocks.start(set)).length
                        * varying.stream()
                            .mapToDouble(s -> s.time(k -> k == set ? 1 : 0))
                            .reduce(1, Math::max))
            .toList());
  }

  private static List<Stuck> stuck(List<Series> columns, double median) {
    double far = FAR_APART * median;
    List<Stuck> stuck = new ArrayList<>();
    for (Series series :
        columns.stream()
            .filter(one -> isSlow(one, median) && one.square > far)
            .sorted(Comparator.comparingDouble(one -> -one.square))
            .toList()) {
      if (stuck.stream().allMatch(further -> series.squareBeyond(further.series) > far)) {
        stuck.add(new Stuck(series, series.square / series.ownInflation()));
      }
    }
    return stuck;
  }

  private static boolean isSlow(Series series, double median) {
    return Math.max(series.time, series.stretchTime) > NOISE * median;
  }

  /** Tells whether neighbouring rows are alike. */
  public boolean isPresent() {
    return !slowestTimes.isEmpty();
  }

  /** Returns how many of a set's rows are worth one independent row, in its slowest column. */
  public double slowestTime(int set) {
    return isPresent() ? slowestTimes.get(set) : 1;
  }

  /** Returns what the variance of a column's mean is multiplied by. */
  double inflation(Blocks blocks, Totals column) {
    if (!isPresent()) {
      return 1;
    }
    Series series = new Series(blocks, column);
    double alone = inflation(series);
    double inflation = alone;
    for (Stuck slow : stuck) {
      double believed = Math.max(series.squareBeyond(slow.series) / alone, slow.believed);
      inflation = Math.max(inflation, series.square / believed);
    }
    return inflation;
  }

  private double inflation(Series series) {
    return isSlow(series, median)
        ? series.ownInflation()
        : Math.max(series.time, Math.min(median, NOISE * series.summedTime));
  }
}
