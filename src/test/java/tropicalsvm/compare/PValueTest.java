package tropicalsvm.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.trees.TreeAspect;

/**
 * How often two samples are called different, in a few repeats of each {@link Scenario}. The bounds
 * leave room for chance at these numbers; docs/reference/significance.md has the rates themselves.
 */
public class PValueTest {
  private static Rates rates(int repeats, Scenario... scenarios) {
    return Arrays.stream(scenarios)
        .map(scenario -> scenario.rates(Scenario.FRESH_SEED, repeats))
        .reduce(Rates::and)
        .orElseThrow();
  }

  private static void assertRare(Rates rates, TreeAspect... aspects) {
    assertTrue(rates.toString(), rates.below(0.05) <= 0.08);
    assertTrue(rates.toString(), Arrays.stream(aspects).allMatch(a -> rates.of(a) <= 0.08));
  }

  private static void assertFound(double least, Rates rates) {
    assertTrue(rates.toString(), rates.below(0.05) >= least);
  }

  @Test
  public void samplesOfOneSpeciesTreeRarelyDifferInAnyAspect() {
    assertRare(rates(100, Scenario.SAME, Scenario.SAME_TINY), TreeAspect.values());
  }

  @Test
  public void neitherUnequalSetsNorWeightsNorTablesRaiseFalseAlarms() {
    assertRare(
        rates(
            40,
            Scenario.SAME_UNEQUAL,
            Scenario.SAME_FOUR_SETS,
            Scenario.SAME_WEIGHTED,
            Scenario.SAME_TABLE),
        TreeAspect.values());
  }

  @Test
  public void treesOfFortyTaxaRarelyDifferInAnyAspect() {
    assertRare(rates(60, Scenario.WIDE, Scenario.WIDE_UNEQUAL_GAPS), TreeAspect.values());
  }

  @Test
  public void absentTaxaAreNoDifferenceBetweenTrees() {
    assertRare(
        rates(60, Scenario.GAPS, Scenario.GAPS_THREE_SETS),
        TreeAspect.TOPOLOGY,
        TreeAspect.RATE,
        TreeAspect.BRANCH_LENGTHS);
  }

  @Test
  public void fasterShortLociDifferInResolutionAndNotInTopology() {
    Rates rates = rates(40, Scenario.SHORT_LOCI, Scenario.WIDE_SHORT_LOCI);
    assertTrue(rates.toString(), rates.of(TreeAspect.TOPOLOGY) <= 0.08);
    assertTrue(rates.toString(), rates.of(TreeAspect.RESOLUTION) >= 0.95);
  }

  @Test
  public void pairsShowASlightRateAndNoFalseOne() {
    assertTrue(rates(20, Scenario.PAIRED_LONGER).of(TreeAspect.RATE) >= 0.95);
    assertRare(rates(150, Scenario.PAIRED_SAME), TreeAspect.values());
  }

  @Test
  public void copiesThatAreKnownToBeLinkedCountOnce() {
    assertRare(rates(150, Scenario.LINKED_COPIES), TreeAspect.values());
  }

  @Test
  public void chainsOfOnePosteriorRarelyDifferThoughOneCladeIsSlow() {
    assertTrue(rates(50, Scenario.SLOW_CLADE).below(0.01) <= 0.04);
  }

  @Test
  public void shortChainsRarelyDifferInAnyAspect() {
    assertRare(rates(200, Scenario.SLOW_CLADE_SHORT), TreeAspect.values());
  }

  @Test
  public void aSlowCladeWithOtherSharesIsMostlyFound() {
    Rates rates = rates(40, Scenario.SLOW_CLADE_UNEVEN);
    assertTrue(rates.toString(), rates.of(TreeAspect.TOPOLOGY) >= 0.7);
  }

  @Test
  public void chainsThatRepeatTheirTreesRarelyDiffer() {
    assertRare(rates(50, Scenario.STICKY, Scenario.STICKY_SLIGHT), TreeAspect.values());
  }

  @Test
  public void aFasterSetIsOftenFound() {
    assertFound(0.35, rates(100, Scenario.FASTER));
  }

  @Test
  public void aLongerBranchIsOftenFound() {
    assertFound(0.45, rates(50, Scenario.LONGER_BRANCH));
  }

  @Test
  public void speciesTreesThatDifferSlightlyAreMostlyFound() {
    assertFound(0.6, rates(30, Scenario.SPECIES_EXACT));
    assertFound(0.6, rates(30, Scenario.SPECIES_NOISY));
  }

  @Test
  public void chainsOfTwoSpeciesTreesMostlyDiffer() {
    assertFound(0.6, rates(30, Scenario.SPECIES_STICKY));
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
