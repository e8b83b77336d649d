package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Workers;

/** A family's statistics when the blocks are dealt to the sets at random. */
final class Permutations {
  static final int COUNT = 4999;
  private static final int TASKS = 10;

  /** By permutation. Families with one seed have the same permutations. */
  final double[] largest = new double[COUNT];

  final double[] sum = new double[COUNT];

  private final Blocks blocks;

  /** By block, and then by column. */
  private final float[][] sums;

  /** The sets by rising size. The last gets the blocks that are left, which need no adding. */
  private final int[] dealt;

  Permutations(Blocks blocks, List<double[]> columns, long seed, Workers workers) {
    this.blocks = blocks;
    sums = new float[blocks.count()][columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      double[] values = columns.get(column);
      for (int block = 0; block < sums.length; block++) {
        sums[block][column] = (float) values[block];
      }
    }
    dealt =
        blocks
            .sets()
            .indices()
            .boxed()
            .sorted((a, b) -> blocks.count(a) - blocks.count(b))
            .mapToInt(set -> set)
            .toArray();
    long[] seeds = new SplittableRandom(seed).longs(TASKS).toArray();
    workers.run(
        columns.isEmpty() ? 0 : TASKS,
        task ->
            permute(
                Folds.start(COUNT, task, TASKS),
                Folds.start(COUNT, task + 1, TASKS),
                new SplittableRandom(seeds[task])));
  }

  private void permute(int from, int to, SplittableRandom random) {
    int[] order = IntStream.range(0, sums.length).toArray();
    float[] totals = new float[sums[0].length];
    float[] totalsOfAll = new float[totals.length];
    for (int permutation = from; permutation < to; permutation++) {
      Arrays.fill(totalsOfAll, 0);
      int next = 0;
      for (int k = 0; k < dealt.length - 1; k++) {
        Arrays.fill(totals, 0);
        for (int end = next + blocks.count(dealt[k]); next < end; next++) {
          int drawn = random.nextInt(next, order.length);
          int block = order[drawn];
          order[drawn] = order[next];
          order[next] = block;
          add(sums[block], totals);
        }
        add(totals, totalsOfAll);
        record(permutation, dealt[k], totals);
      }
      // All totals add up to 0, and the sign does not matter.
      record(permutation, dealt[dealt.length - 1], totalsOfAll);
    }
  }

  private static void add(float[] values, float[] totals) {
    for (int column = 0; column < totals.length; column++) {
      totals[column] += values[column];
    }
  }

  private void record(int permutation, int set, float[] totals) {
    double most = 0;
    double all = 0;
    for (float total : totals) {
      double square = total * total;
      most = square > most ? square : most;
      all += square;
    }
    double variance = blocks.permutedVariance(set);
    largest[permutation] = Math.max(largest[permutation], most / variance);
    sum[permutation] += all / variance;
  }
}
