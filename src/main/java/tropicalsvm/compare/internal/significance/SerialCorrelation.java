package tropicalsvm.compare.internal.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.significance.Blocks.Totals;
import tropicalsvm.internal.Floats;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Workers;

/**
 * Tests whether neighbouring blocks are more alike than in a shuffled set (Wald and Wolfowitz
 * 1943), in any one set or in all together: on average over the columns, which finds slight
 * linkage, or in the one that is slowest. A faint drift hardly shows in neighbours, so it also
 * looks for the column whose long stretches differ most.
 */
final class SerialCorrelation {
  /** Taking independent trees for linked costs power, so it should be rare. */
  private static final double LEVEL = 0.02;

  /** Ten of them decide at that level. */
  private static final int SHUFFLES = 499;

  /** Sums of floats that differ by less than this between shuffles are the same sum. */
  private static final double ROUNDING = 1e-4;

  private final Blocks blocks;

  /** By set, block and column: the residuals, whose squares add up to 1 in each set. */
  private final List<float[][]> series;

  private SerialCorrelation(Blocks blocks, List<Totals> columns, Workers workers) {
    this.blocks = blocks;
    series = workers.map(blocks.numSets(), set -> series(blocks, columns, set));
  }

  static boolean isPresent(Blocks blocks, List<Totals> columns, long seed, Workers workers) {
    return !columns.isEmpty()
        && new SerialCorrelation(blocks, columns, workers).pValue(seed, workers) < LEVEL;
  }

  private static float[][] series(Blocks blocks, List<Totals> columns, int set) {
    float[][] series = new float[blocks.count(set)][columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      double[] residuals = blocks.residuals(columns.get(column), set);
      double norm = Math.sqrt(Autocorrelation.product(residuals, 0));
      for (int block = 0; norm > 0 && block < series.length; block++) {
        series[block][column] = (float) (residuals[block] / norm);
      }
    }
    return series;
  }

  private double pValue(long seed, Workers workers) {
    long[] seeds = new SplittableRandom(seed).longs(SHUFFLES).toArray();
    // The sets as they are come last.
    List<List<Summary>> measured =
        workers.map(SHUFFLES + 1, k -> measure(k < SHUFFLES ? shuffled(seeds[k]) : asTheyAre()));
    return Statistic.anyOf(
            List.of(
                inAnySet(measured, Summary::sum),
                inAnySet(measured, Summary::largest),
                inAnySet(measured, Summary::drift)))
        .pValue();
  }

  /**
   * Returns the largest standard score of a figure in any set. Joined by their p-values, many sets
   * would each have a shuffle that ties with the clearest linkage.
   */
  private static Statistic inAnySet(
      List<List<Summary>> measured, ToDoubleFunction<Summary> figure) {
    double[] largest = new double[measured.size()];
    for (int k = 0; k < measured.get(0).size(); k++) {
      int set = k;
      double[] values = measured.stream().map(all -> all.get(set)).mapToDouble(figure).toArray();
      double mean = Arrays.stream(values).average().orElseThrow();
      Arrays.setAll(values, shuffle -> values[shuffle] - mean);
      double deviation = Math.sqrt(Autocorrelation.product(values, 0) / values.length);
      if (deviation > ROUNDING) {
        Arrays.setAll(largest, shuffle -> Math.max(largest[shuffle], values[shuffle] / deviation));
      }
    }
    return new Statistic(largest, 1, 0);
  }

  private int[][] asTheyAre() {
    int[][] orders = new int[series.size()][];
    Arrays.setAll(orders, set -> IntStream.range(0, blocks.count(set)).toArray());
    return orders;
  }

  private int[][] shuffled(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] orders = asTheyAre();
    Arrays.stream(orders).forEach(order -> Blocks.shuffle(order, 0, 1, order.length, random));
    if (blocks.arePaired()) {
      // Paired sets mirror each other, so they are shuffled alike.
      Arrays.fill(orders, orders[0]);
    }
    return orders;
  }

  /** Returns the figures of each set, and then those of all sets together. */
  private List<Summary> measure(int[][] orders) {
    List<Summary> measured = new ArrayList<>();
    float[] allCorrelations = new float[series.get(0)[0].length];
    float[] allDrifts = new float[allCorrelations.length];
    for (int set = 0; set < orders.length; set++) {
      float[] correlations = correlations(series.get(set), orders[set]);
      float[] drifts = drifts(series.get(set), orders[set]);
      measured.add(Summary.of(correlations, drifts));
      // With these weights, chance moves each set's figure as far.
      Floats.add(
          allCorrelations,
          (float) Math.sqrt(orders[set].length),
          correlations,
          0,
          correlations.length);
      Floats.add(allDrifts, drifts);
    }
    measured.add(Summary.of(allCorrelations, allDrifts));
    return measured;
  }

  private static float[] correlations(float[][] blocks, int[] order) {
    float[] correlations = new float[blocks[0].length];
    for (int place = 1; place < order.length; place++) {
      Floats.addProducts(correlations, blocks[order[place - 1]], blocks[order[place]]);
    }
    return correlations;
  }

  /** Returns by column the sum of the squares of its stretches' totals. */
  private static float[] drifts(float[][] blocks, int[] order) {
    float[] drifts = new float[blocks[0].length];
    for (int k = 0; k < Series.STRETCHES; k++) {
      float[] totals = new float[drifts.length];
      for (int block : Folds.block(order, k, Series.STRETCHES)) {
        Floats.add(totals, blocks[block]);
      }
      Floats.addSquares(drifts, totals);
    }
    return drifts;
  }

  /** The sum of the columns' correlations, the largest of them, and the largest drift. */
  private record Summary(double sum, double largest, double drift) {
    static Summary of(float[] correlations, float[] drifts) {
      double sum = 0;
      float largest = 0;
      float drift = 0;
      for (int k = 0; k < correlations.length; k++) {
        sum += correlations[k];
        largest = correlations[k] > largest ? correlations[k] : largest;
        drift = drifts[k] > drift ? drifts[k] : drift;
      }
      return new Summary(sum, largest, drift);
    }
  }
}
