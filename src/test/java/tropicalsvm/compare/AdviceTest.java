package tropicalsvm.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.compare.ComparisonTest.assertSays;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.StudyDesign;
import tropicalsvm.compare.internal.sets.Sampling;
import tropicalsvm.compare.internal.text.ComparisonText;
import tropicalsvm.compare.internal.text.Findings;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;

/** The warnings fit the data. */
public class AdviceTest {
  private static final String AB = "(((a,b),c),(d,e),f);";
  private static final String AC = "(((a,c),b),(d,e),f);";

  private final Newicks trees = new Newicks(AB);

  private static Analysis ofChains(Sample sample, int burnIn) {
    StudyDesign chains =
        new StudyDesign(Optional.empty(), Sampling.AS_READ, true, burnIn, false, List.of());
    return Analysis.of(sample, Settings.builder().build(), chains, step -> {});
  }

  private static List<String> adviceForChains(Sample sample, int burnIn) {
    return new Findings(ofChains(sample, burnIn)).advice();
  }

  /** Returns 200 trees that come in runs of 40 copies. */
  private double[][] linked(String... shapes) {
    double[][] distinct = trees.rows(5, r -> shapes[r % shapes.length]);
    return IntStream.range(0, 200).mapToObj(r -> distinct[r / 40]).toArray(double[][]::new);
  }

  @Test
  public void soundSetsGetNoWarning() {
    assertEquals(
        List.of(), trees.compare(trees.rows(40, r -> AB), trees.rows(40, r -> AC)).warnings());
  }

  @Test
  public void anOpenVerdictStillDescribesTheLargestDifference() {
    Comparison comparison = trees.compare(linked(AB, AC), linked(AC, AB));
    assertSays(
        comparison,
        "It cannot be told",
        "Topology: not established",
        "are sisters in 60%",
        "The clades that differ most (not established)");
  }

  @Test
  public void onlyChainsAreToldToRunLonger() {
    Sample sample = trees.sample(linked(AB, AC), trees.rows(100, r -> trees.chance(0.5) ? AB : AC));
    String windows = Comparison.of(sample, Settings.builder().build()).toString();
    assertSays(windows, "c0 is worth only", "linked windows");
    assertFalse(windows, windows.matches("(?s).*(longer|burn|MCMC|chain).*"));
    assertSays(adviceForChains(sample, 0), "c0 is worth only", "run them longer");
  }

  @Test
  public void chainsThatNeverLeaveTheirCladesAreToldWhatElseThatCanMean() {
    double[][] first = trees.rows(40, r -> AB);
    Sample apart = trees.sample(first, trees.rows(40, r -> AC));
    assertSays(ComparisonText.of(ofChains(apart, 0)), "they have not converged");
    for (Object other :
        List.of(
            Comparison.of(apart, Settings.builder().build()),
            ComparisonText.of(ofChains(trees.sample(first, trees.rows(40, r -> AB)), 0)))) {
      assertFalse(other.toString(), other.toString().contains("converged"));
    }
  }

  @Test
  public void aDifferenceInRateAloneIsToldThatDriftCanGiveOne() {
    double[][] slow = trees.rows(40, r -> AB);
    Sample faster = trees.sample(slow, doubled(trees.rows(40, r -> AB)));
    assertSays(Comparison.of(faster, Settings.builder().build()), "a faint drift");
    StudyDesign paired =
        new StudyDesign(Optional.empty(), Sampling.AS_READ.paired(), false, 0, false, List.of());
    for (Object other :
        List.of(
            trees.compare(slow, trees.rows(40, r -> AB)),
            trees.compare(slow, doubled(trees.rows(40, r -> AC))),
            ComparisonText.of(ofChains(faster, 0)),
            ComparisonText.of(Analysis.of(faster, Settings.builder().build(), paired, s -> {})))) {
      assertFalse(other.toString(), other.toString().contains("drift"));
    }
  }

  private static double[][] doubled(double[][] rows) {
    return Arrays.stream(rows).map(row -> Newicks.scaled(row, 2)).toArray(double[][]::new);
  }

  @Test
  public void aSetWorthFewTreesIsWarnedOfThoughTheSetsDiffer() {
    Comparison linked = trees.compare(linked("(((a,d),c),(b,e),f);"), trees.rows(100, r -> AB));
    assertTrue(linked.differ());
    assertSays(linked.warnings(), "c0 is worth only");
    Comparison small = trees.compare(trees.rows(12, r -> AC), trees.rows(100, r -> AB));
    assertTrue(small.differ());
    assertSays(small.warnings(), "c0 is worth only 12 independent trees");
  }

  @Test
  public void oneSlowCladeLeavesTheVerdictOpen() {
    String wide = "(((a,b),c),((d,e),(f,g)),((h,i),((j,k),(l,m))));";
    Newicks many = new Newicks(wide);
    String other = wide.replace("(a,b),c", "(a,c),b");
    Comparison comparison =
        many.compare(
            many.rows(200, r -> r < 150 ? wide : other),
            many.rows(200, r -> r < 40 ? wide : other));
    assertTrue(comparison.effectiveSizes().stream().allMatch(size -> size > 20));
    assertSays(comparison, "It cannot be told", "In what changes most slowly, c0 is worth only");
  }

  @Test
  public void setsOnOtherTaxaLeaveTheVerdictOpen() {
    Comparison comparison =
        trees.compare(trees.rows(30, r -> "(a,b,(c,d));"), trees.rows(30, r -> "(d,e,f);"));
    assertSays(comparison, "It cannot be told", "no clades to compare", "few taxa in common");
  }

  @Test
  public void aBurnInGetsASuggestionThatAddsToTheOneGiven() {
    double[][] run = trees.rows(100, r -> AB);
    Arrays.setAll(run, r -> Newicks.scaled(run[r], Math.max(1, 4 - 0.3 * r)));
    Sample sample = trees.sample(run, trees.rows(100, r -> AB));
    assertSays(
        Comparison.of(sample, Settings.builder().build()).warnings(),
        "c0 starts with",
        "--burnin 25.");
    assertSays(adviceForChains(sample, 10), "--burnin 35.");
  }

  @Test
  public void rowsThatOnlyDriftAreCalledUnmixed() {
    double[][] up =
        IntStream.range(0, 100).mapToObj(r -> new double[] {r, 1}).toArray(double[][]::new);
    double[][] down =
        IntStream.range(0, 100).mapToObj(r -> new double[] {-r, 1}).toArray(double[][]::new);
    Comparison comparison = Comparison.of(Samples.of(up, down), Settings.builder().build());
    assertFalse(comparison.differ());
    assertSays(comparison, "cannot be told", "have not mixed");
  }
}
