package tropicalsvm.report.internal.summary;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.report.internal.summary.TestTrees.joined;
import static tropicalsvm.report.internal.summary.TestTrees.set;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import tropicalsvm.report.SavedFiles;
import tropicalsvm.report.internal.drawing.Figure;

/** What the figure of the summary trees shows. */
public class TreeFigureTest {
  private static final TestTrees FIVE = new TestTrees(List.of("a", "b", "c", "d", "e"));
  private static final TestTrees MANY = TestTrees.numbered(363);
  private static final List<String> DOZEN = MANY.taxa().subList(0, 12);
  private static final List<String> REST = MANY.taxa().subList(12, 363);

  private static SummaryTrees small() throws Exception {
    return TestTrees.summed(
        FIVE.taxa(),
        List.of(
            set("with", FIVE.copies(1, "(((a:1,b:1):3,c:4):1,d:5,e:9);")),
            set("without", FIVE.copies(1, "(((a:1,c:1):3,b:4):1,d:5,e:9);"))),
        List.of(FIVE.mark("A", List.of("a", "b"), "94%", "2%")));
  }

  private static SummaryTrees large(String with, String without, List<String> clade)
      throws Exception {
    return TestTrees.summed(
        MANY.taxa(),
        List.of(
            set("with", MANY.copies(1, with + ";")), set("without", MANY.copies(1, without + ";"))),
        List.of(MANY.mark("A", clade, "94%", "0%")));
  }

  private static List<String> plus(List<String> some, String... more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }

  /** Returns the names of the tips of the first panel, or of the second. */
  private static List<String> tips(SummaryTrees trees, int panel) throws Exception {
    List<String> texts = SavedFiles.texts(trees.figure());
    int second = texts.indexOf("without");
    return (panel == 0 ? texts.subList(0, second) : texts.subList(second, texts.size()))
        .stream().filter(text -> text.matches("t\\d.*")).toList();
  }

  private static void assertEveryTaxonIsInOneOfFewTips(SummaryTrees trees) throws Exception {
    for (int panel = 0; panel < 2; panel++) {
      List<String> tips = tips(trees, panel);
      assertTrue(tips.toString(), tips.size() <= 40);
      List<String> taxa = new ArrayList<>();
      for (String tip : tips) {
        taxa.addAll(trees.collapsed(panel).getOrDefault(tip, List.of(tip)));
      }
      Collections.sort(taxa);
      assertEquals(MANY.taxa(), taxa);
    }
  }

  @Test
  public void aCladeHasItsShareInBothPanelsAndOnItsBranchWhereItHasOne() throws Exception {
    List<String> texts = SavedFiles.texts(small().figure());
    List<String> with = texts.subList(0, texts.indexOf("without"));
    List<String> without = texts.subList(with.size(), texts.size());
    assertTrue(with.toString(), with.containsAll(plus(FIVE.taxa(), "with", "94%", "A 94%")));
    assertTrue(without.toString(), without.containsAll(plus(FIVE.taxa(), "2%", "the key to A")));
    assertFalse(without.contains("A 2%"));
  }

  @Test
  public void inAnImageOnlyTheSetThatHasTheCladeIsShaded() throws Exception {
    Figure figure = small().figure();
    BufferedImage image =
        new BufferedImage(figure.width(), figure.height(), BufferedImage.TYPE_INT_RGB);
    figure.draw(image.createGraphics());
    int half = figure.width() / 2;
    long[] pink = new long[2];
    for (int panel = 0; panel < 2; panel++) {
      pink[panel] =
          Arrays.stream(image.getRGB(panel * half, 0, half, figure.height(), null, 0, half))
              .mapToObj(Color::new)
              .filter(
                  pixel ->
                      pixel.getRed() == 255 && pixel.getGreen() > 220 && pixel.getGreen() < 235)
              .count();
    }
    assertTrue(Arrays.toString(pink), pink[0] > 1000 && pink[1] < 100);
  }

  @Test
  public void of363TaxaTheMembersOfTheCladeAreNamedAndTheRestCollapseAlike() throws Exception {
    Random random = new Random(1);
    String rest = joined(REST.subList(1, 351), random);
    String half = joined(DOZEN.subList(0, 6), random);
    String other = joined(DOZEN.subList(6, 12), random);
    SummaryTrees trees =
        large(
            "((%s:1,%s:1):1,t012:1,%s:1)".formatted(half, other, rest),
            "((%s:1,t012:1):1,%s:1,%s:1)".formatted(half, other, rest),
            DOZEN);
    assertEveryTaxonIsInOneOfFewTips(trees);
    assertTrue(tips(trees, 0).containsAll(DOZEN));
    assertTrue(tips(trees, 1).containsAll(DOZEN));
    assertEquals(trees.collapsed(0), trees.collapsed(1));
    assertTrue(trees.collapsed(0).size() > 10);
  }

  @Test
  public void aCladeAtTheEndOfALadderOrInAStarStaysInSight() throws Exception {
    String clade = joined(DOZEN, new Random(2));
    String ladder =
        REST.stream().reduce(clade, (below, taxon) -> "(" + below + ":1," + taxon + ":1)");
    String star = MANY.taxa().stream().collect(Collectors.joining(":1,", "(", ":1)"));
    SummaryTrees trees = large(ladder, star, DOZEN);
    assertEveryTaxonIsInOneOfFewTips(trees);
    assertTrue(tips(trees, 0).containsAll(DOZEN));
    assertTrue(tips(trees, 1).containsAll(DOZEN));
  }

  @Test
  public void aLargeCladeThatTheOtherSetScattersStillFits() throws Exception {
    Random random = new Random(3);
    List<String> clade = MANY.taxa().subList(0, 150);
    String with = joined(plus(MANY.taxa().subList(150, 363), joined(clade, random)), random);
    assertEveryTaxonIsInOneOfFewTips(large(with, joined(MANY.taxa(), random), clade));
  }

  @Test
  public void twelveSetsFillAGridOfThePagesWidth() throws Exception {
    Random random = new Random(4);
    List<SummaryTrees.TreeSet> sets = new ArrayList<>();
    for (int k = 0; k < 12; k++) {
      sets.add(set("gene " + k, MANY.copies(1, joined(MANY.taxa(), random) + ";")));
    }
    Figure figure = TestTrees.summed(MANY.taxa(), sets, List.of()).figure();
    assertTrue(
        SavedFiles.texts(figure)
            .containsAll(IntStream.range(0, 12).mapToObj(k -> "gene " + k).toList()));
    assertTrue(
        figure.width() + " by " + figure.height(),
        figure.width() <= 1040 && figure.height() <= 1400);
  }
}
