package tropicalsvm.compare.internal.significance;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.Test;
import tropicalsvm.compare.Samples;
import tropicalsvm.compare.internal.sets.Sampling;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.significance.Blocks.Totals;
import tropicalsvm.compare.internal.significance.PermutationTest.Columns;
import tropicalsvm.internal.Workers;

/** What a column that changes slowly is taken to show, and what it does to the others. */
public class DependenceTest {
  private static final int ROWS = 200;

  /** The first chain has a clade for seven trees, and the second always. */
  private static final IntToDoubleFunction STUCK = r -> r >= 100 || (r >= 47 && r < 54) ? 1 : 0;

  private final Random random = new Random(1);

  private static PermutationTest test(int numSets, Sampling sampling) {
    Sets sets = Sets.of(Samples.of(new double[numSets][ROWS / numSets][1]), sampling);
    return new PermutationTest(sets, 1, new Workers(1));
  }

  private static double[] column(IntToDoubleFunction ofRow) {
    return IntStream.range(0, ROWS).mapToDouble(ofRow).toArray();
  }

  private double noise() {
    return random.nextGaussian();
  }

  /** Returns these columns and then noise, twenty in all. */
  private Columns amongNoise(PermutationTest test, IntToDoubleFunction... first) {
    return test.columns(new Family(20, k -> column(k < first.length ? first[k] : r -> noise())));
  }

  private FamilyResult result(IntToDoubleFunction... first) {
    PermutationTest test = test(2, Sampling.AS_READ);
    Columns columns = amongNoise(test, first);
    return test.test(columns, test.dependence(List.of(columns)));
  }

  @Test
  public void aCladeThatComesAndGoesOnceIsNoEvidence() {
    assertTrue(result(STUCK).pValue(0) > 0.05);
  }

  @Test
  public void aCladeThatComesAndGoesOftenIs() {
    assertTrue(result(r -> (r % 20 < 3) == (r < 100) ? 1 : 0).pValue(0) < 0.05);
  }

  @Test
  public void aNoisyColumnThatFollowsAStuckOneIsNoEvidence() {
    IntToDoubleFunction follower = r -> 1.5 * STUCK.applyAsDouble(r) + noise();
    assertTrue(result(follower).pValue(0) < 0.001);
    assertTrue(result(follower, STUCK).pValue(0) > 0.05);
  }

  @Test
  public void theSecondOfTwoStuckColumnsIsAllowedForToo() {
    IntToDoubleFunction first = r -> r >= 100 || (r >= 40 && r < 65) ? 1 : 0;
    IntToDoubleFunction second = r -> r >= 130 || r < 5 ? 1 : 0;
    PermutationTest test = test(2, Sampling.AS_READ);
    Totals follower = test.blocks().totals(column(r -> 1.3 * second.applyAsDouble(r) + noise()));
    double beside =
        test.dependence(List.of(amongNoise(test, first))).inflation(test.blocks(), follower);
    double behind =
        test.dependence(List.of(amongNoise(test, first, second)))
            .inflation(test.blocks(), follower);
    assertTrue(beside + " and " + behind, behind > 2 * beside);
  }

  @Test
  public void aStuckColumnHidesNoneThatDoesNotFollowIt() {
    assertTrue(result(r -> (r < 100 ? 0 : 3) + noise(), STUCK).pValue(0) < 0.001);
  }

  @Test
  public void aCladeThatNeverVariesWithinASetSurvivesOneThatHardlyDoes() {
    assertTrue(result(r -> r < 100 ? 0 : 1, r -> r < 97 ? 0 : 1).pValue(0) < 1e-6);
  }

  @Test
  public void aDriftUnderNoiseHasALongerTimeThanNeighboursShow() {
    Blocks blocks = test(2, Sampling.AS_READ).blocks();
    Series series = new Series(blocks, blocks.totals(column(r -> 2 * Math.sin(r / 8.0) + noise())));
    assertTrue(series.ownInflation() > 2 * series.time);
  }

  @Test
  public void aDriftTooFaintForNeighboursToShowIsMostlyAllowedFor() {
    PermutationTest test = test(2, Sampling.AS_READ);
    int allowed = 0;
    for (int k = 0; k < 40; k++) {
      double[] drifting = column(r -> 0.85 * Math.sin(r / 8.0) + noise());
      Dependence found = test.dependence(List.of(amongNoise(test, r -> drifting[r])));
      allowed += found.inflation(test.blocks(), test.blocks().totals(drifting)) > 2 ? 1 : 0;
    }
    assertTrue(allowed + " of 40", allowed >= 28);
  }

  @Test
  public void pairedSetsHaveOneSeriesOfDifferences() {
    Blocks paired = test(2, Sampling.AS_READ.paired()).blocks();
    Totals gains = paired.totals(column(r -> r < 100 && r % 25 >= 5 ? 1 : 0));
    Series series = new Series(paired, gains);
    // The difference changes seven times, which the second set only mirrors.
    double square =
        series.square
            / series.within
            / Math.max(series.time, Math.max(series.stretchTime, series.summedTime));
    assertEquals(series.square / Tails.studentAsNormal(square, 3.5), series.ownInflation(), 1e-9);
  }

  @Test
  public void linkageTooSlightForAnyOneSetIsFoundInAll() {
    int found = 0;
    for (int k = 0; k < 20; k++) {
      PermutationTest test = test(8, Sampling.AS_READ);
      double[] last = {0};
      Columns columns = amongNoise(test, r -> last[0] = 0.4 * last[0] + noise());
      found += test.dependence(List.of(columns)).isPresent() ? 1 : 0;
    }
    assertTrue(found + " of 20", found >= 16);
  }

  @Test
  public void linkageInOneOfManySetsIsFound() {
    PermutationTest test = test(8, Sampling.AS_READ);
    assertTrue(test.dependence(List.of(amongNoise(test, r -> r < 25 ? r : noise()))).isPresent());
  }

  @Test
  public void independentBlocksAreSeldomTakenForLinked() {
    for (int numSets : new int[] {2, 8}) {
      PermutationTest test = test(numSets, Sampling.AS_READ);
      long found =
          IntStream.range(0, 100)
              .filter(k -> test.dependence(List.of(amongNoise(test))).isPresent())
              .count();
      assertTrue(found + " of 100", found <= 5);
    }
  }

  @Test
  public void studentsTIsAboutAsRareAsItsNormalAndNoRarer() {
    for (double freedom : new double[] {1, 2.5, 10, 100}) {
      double[] ratios =
          Arrays.stream(new double[] {0.5, 0.05, 0.001})
              .map(
                  p -> {
                    double t = new TDistribution(freedom).inverseCumulativeProbability(p / 2);
                    return Tails.normal(Math.sqrt(Tails.studentAsNormal(t * t, freedom))) / p;
                  })
              .toArray();
      assertTrue(Arrays.stream(ratios).allMatch(r -> r >= 1 && (freedom < 10 || r < 1.05)));
    }
  }
}
