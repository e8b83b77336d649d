package tropicalsvm.compare.internal.significance;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Workers;

/**
 * What all tests of one comparison share.
 *
 * @param averages each set's autocorrelation, on average over the attributes
 */
public record Tester(Blocks blocks, List<Autocorrelation> averages, long seed, Workers workers) {
  private static final int TASKS = 10;

  /** Works out a statistic of one permutation. */
  @FunctionalInterface
  public interface Measure {
    /** Takes the permutation's number, and the blocks in its order, which it must not keep. */
    void of(int permutation, int[] order);
  }

  /** Measures the sets' autocorrelation, and cuts them into blocks. */
  public static Tester of(Sets sets, long seed, Workers workers) {
    List<Autocorrelation> averages =
        sets.indices().mapToObj(set -> Autocorrelation.of(sets, set, workers)).toList();
    return new Tester(new Blocks(sets), averages, seed, workers);
  }

  /** Measures that many random orders of the blocks, which depend on the seed alone. */
  public void permute(int count, Measure measure) {
    long[] seeds = new SplittableRandom(seed).longs(TASKS).toArray();
    workers.run(
        Math.min(count, TASKS),
        task -> {
          SplittableRandom random = new SplittableRandom(seeds[task]);
          int[] order = IntStream.range(0, blocks.count()).toArray();
          for (int k = task; k < count; k += TASKS) {
            for (int place = order.length - 1; place > 0; place--) {
              int drawn = random.nextInt(place + 1);
              int block = order[drawn];
              order[drawn] = order[place];
              order[place] = block;
            }
            measure.of(k, order);
          }
        });
  }

  /** Tests families whose columns have a value for each row of the sets. */
  public PermutationTest test(Family... families) {
    return new PermutationTest(this, List.of(families));
  }
}
