package tropicalsvm.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.Circumstances;
import tropicalsvm.compare.internal.text.Findings;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;
import tropicalsvm.trees.Simulation;
import weka.classifiers.functions.internal.SmoBaseline;

/** How often {@code compare} calls two samples different. */
public class PValueTest {
  private static List<Analysis> compared(int count, IntFunction<Sample> data) {
    Circumstances withSmo = new Circumstances(Optional.of(new SmoBaseline()), false, 0);
    return IntStream.rangeClosed(1, count)
        .parallel()
        .mapToObj(data)
        .map(sample -> Analysis.of(sample, Settings.builder().build(), withSmo, step -> {}))
        .toList();
  }

  private static double shareDifferent(String name, List<Analysis> comparisons) {
    double share =
        (double) comparisons.stream().filter(c -> c.pValue() < 0.05).count() / comparisons.size();
    System.out.println(name + ": p < 0.05 in " + share + " of " + comparisons.size());
    return share;
  }

  @Test
  public void samplesOfOneSpeciesTreeRarelyDiffer() {
    List<Analysis> pairs = compared(200, seed -> Samples.ofOneSpeciesTree(50, 50, 0, seed));
    assertTrue(shareDifferent("Independent trees", pairs) <= 0.08);
  }

  @Test
  public void autocorrelatedChainsOfOneSpeciesTreeRarelyDiffer() {
    List<Analysis> pairs = compared(100, seed -> Samples.ofOneSpeciesTree(100, 100, 0.8, seed));
    assertTrue(shareDifferent("Chains", pairs) <= 0.08);
  }

  @Test
  public void unequalSizesDoNotPassForSkill() {
    List<Analysis> pairs = compared(100, seed -> Samples.ofOneSpeciesTree(100, 10, 0, seed));
    assertTrue(shareDifferent("Unequal sizes", pairs) <= 0.08);
    assertEquals(
        0.5,
        pairs.stream().mapToDouble(c -> c.tropical().accuracy()).average().orElseThrow(),
        0.03);
    assertEquals(
        0.5,
        pairs.stream()
            .mapToDouble(c -> c.baseline().orElseThrow().accuracy())
            .average()
            .orElseThrow(),
        0.03);
  }

  @Test
  public void samplesOfTwoShallowSpeciesTreesMostlyDiffer() {
    List<Analysis> pairs =
        compared(
            50,
            seed -> {
              Simulation simulation = Simulation.yule(2, 5, 0.3, 10_000, seed);
              return Samples.of(simulation.nextRows(0, 50), simulation.nextRows(1, 50));
            });
    assertTrue(shareDifferent("Two species trees", pairs) >= 0.85);
  }

  @Test
  public void identicalRowsGiveNoEvidence() {
    double[][] rows =
        IntStream.range(0, 20).mapToObj(r -> new double[] {1, 2, 2}).toArray(double[][]::new);
    Analysis comparison = Samples.compare(Samples.of(rows, rows));
    assertEquals(1, comparison.pValue(), 0);
    assertEquals(0.5, comparison.tropical().accuracy(), 1e-12);
    assertEquals(0.5, comparison.tropical().auc(), 1e-12);
  }

  @Test
  public void twoTreesASetProveNothing() {
    double[][] low = {{1, 9, 9}, {2, 9, 9}};
    double[][] high = {{9, 9, 1}, {9, 9, 2}};
    assertTrue(Samples.compare(Samples.of(low, high)).pValue() >= 1 / 3.0 - 1e-9);
  }

  @Test
  public void chainsThatOnlyDriftAreCalledUnmixed() {
    double[][] up =
        IntStream.range(0, 100).mapToObj(r -> new double[] {r, 1}).toArray(double[][]::new);
    double[][] down =
        IntStream.range(0, 100).mapToObj(r -> new double[] {-r, 1}).toArray(double[][]::new);
    Analysis comparison = Samples.compare(Samples.of(up, down));
    assertFalse(comparison.differ());
    Findings findings = new Findings(comparison);
    assertTrue(findings.verdict().contains("cannot be told"));
    assertTrue(findings.advice().toString().contains("have not mixed"));
  }
}
