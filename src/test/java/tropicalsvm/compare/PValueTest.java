package tropicalsvm.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.compare.internal.Analysis;

/**
 * How often two samples are called different, in a few repeats of each {@link Scenario}. The bounds
 * leave room for chance at these numbers; docs/compare.md has the rates themselves.
 */
public class PValueTest {
  private static void assertShare(
      double least, double most, double level, int repeats, Scenario... scenarios) {
    double[] pValues =
        Arrays.stream(scenarios)
            .flatMapToDouble(s -> Arrays.stream(s.pValues(1, repeats)))
            .toArray();
    double share = Scenario.shareBelow(level, pValues);
    assertTrue(Arrays.toString(scenarios) + ": " + share, share >= least && share <= most);
  }

  @Test
  public void samplesOfOneSpeciesTreeRarelyDiffer() {
    assertShare(0, 0.08, 0.05, 25, Scenario.SAME, Scenario.SAME_TINY);
  }

  @Test
  public void neitherUnequalSetsNorWeightsNorTablesRaiseFalseAlarms() {
    assertShare(
        0,
        0.08,
        0.05,
        10,
        Scenario.SAME_UNEQUAL,
        Scenario.SAME_FOUR_SETS,
        Scenario.SAME_WEIGHTED,
        Scenario.SAME_TABLE);
  }

  @Test
  public void absentTaxaAreNoDifferenceBetweenTrees() {
    assertShare(0, 0.08, 0.05, 15, Scenario.GAPS, Scenario.GAPS_THREE_SETS);
  }

  @Test
  public void chainsOfOnePosteriorRarelyDifferThoughOneCladeIsSlow() {
    assertShare(0, 0.04, 0.01, 25, Scenario.SLOW_CLADE);
  }

  @Test
  public void chainsThatRepeatTheirTreesRarelyDiffer() {
    assertShare(0, 0.08, 0.05, 15, Scenario.STICKY, Scenario.STICKY_SLIGHT);
  }

  @Test
  public void aFasterSetIsOftenFound() {
    assertShare(0.35, 1, 0.05, 30, Scenario.FASTER);
  }

  @Test
  public void aLongerBranchIsOftenFound() {
    assertShare(0.45, 1, 0.05, 20, Scenario.LONGER_BRANCH);
  }

  @Test
  public void speciesTreesThatDifferSlightlyAreMostlyFound() {
    assertShare(0.6, 1, 0.05, 15, Scenario.SPECIES_EXACT, Scenario.SPECIES_NOISY);
  }

  @Test
  public void chainsOfTwoSpeciesTreesMostlyDiffer() {
    assertShare(0.6, 1, 0.05, 10, Scenario.SPECIES_STICKY);
  }

  @Test
  public void identicalRowsGiveNoEvidence() {
    double[][] rows =
        IntStream.range(0, 20).mapToObj(r -> new double[] {1, 2, 2}).toArray(double[][]::new);
    Analysis analysis = Samples.compare(Samples.of(rows, rows));
    assertEquals(1, analysis.pValue(), 0);
    assertEquals(0.5, analysis.tropical().accuracy(), 1e-12);
    assertEquals(0.5, analysis.tropical().auc(), 1e-12);
  }

  @Test
  public void twoTreesASetProveNothing() {
    double[][] low = {{1, 9, 9}, {2, 9, 9}};
    double[][] high = {{9, 9, 1}, {9, 9, 2}};
    assertTrue(Samples.compare(Samples.of(low, high)).pValue() >= 1 / 3.0 - 1e-9);
  }
}
