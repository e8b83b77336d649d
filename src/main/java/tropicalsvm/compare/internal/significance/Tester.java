package tropicalsvm.compare.internal.significance;

import java.util.List;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Workers;

/**
 * What all tests of one comparison share.
 *
 * @param averages each set's autocorrelation, on average over the attributes
 */
public record Tester(Blocks blocks, List<Autocorrelation> averages, long seed, Workers workers) {
  /** Measures the sets' autocorrelation, and cuts them into blocks. */
  public static Tester of(Sets sets, long seed, Workers workers) {
    List<Autocorrelation> averages =
        sets.indices().mapToObj(set -> Autocorrelation.of(sets, set, workers)).toList();
    return new Tester(new Blocks(sets), averages, seed, workers);
  }

  /** Tests families whose columns have a value for each row of the sets. */
  public PermutationTest test(Family... families) {
    return new PermutationTest(this, List.of(families));
  }
}
