package tropicalsvm.report.internal.comparison;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.internal.Quantiles;
import tropicalsvm.report.SavedFiles;
import tropicalsvm.report.internal.drawing.Figure;
import tropicalsvm.report.internal.html.Svg;

/** Where the plots of scores and of sizes put their numbers. */
public class PlotsTest {
  private static Figure scores(int count, IntToDoubleFunction probability, List<String> names) {
    ScorePlot.Track track =
        new ScorePlot.Track(
            "set",
            Color.RED,
            new FileOrder(
                names.isEmpty()
                    ? IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList()
                    : names),
            IntStream.rangeClosed(1, count).toArray(),
            IntStream.range(0, count).mapToDouble(probability).toArray(),
            new double[0]);
    return new ScorePlot(List.of(track), 0.5).figure("order", "probability");
  }

  private static SizePlot.Sizes sizes(String name, Color colour, double... values) {
    double[] weights = new double[values.length];
    Arrays.fill(weights, 1);
    return new SizePlot.Sizes(name, colour, values, weights, Quantiles.of(values).median());
  }

  /**
   * Returns the pixels that are a tint of red, or else of blue, as shares of the figure's sides.
   */
  private static List<Point2D> tinted(Figure figure, Color colour) {
    BufferedImage image =
        new BufferedImage(figure.width(), figure.height(), BufferedImage.TYPE_INT_RGB);
    figure.draw(image.createGraphics());
    List<Point2D> pixels = new ArrayList<>();
    for (int x = 0; x < figure.width(); x++) {
      for (int y = 0; y < figure.height(); y++) {
        Color pixel = new Color(image.getRGB(x, y));
        if ((pixel.getRed() - pixel.getBlue()) * (colour.equals(Color.RED) ? 1 : -1) > 40) {
          pixels.add(new Point2D.Double((double) x / figure.width(), (double) y / figure.height()));
        }
      }
    }
    return pixels;
  }

  private static double meanHeight(List<Point2D> pixels, double from, double to) {
    return 1
        - pixels.stream()
            .filter(p -> p.getX() > from && p.getX() < to)
            .mapToDouble(Point2D::getY)
            .average()
            .orElseThrow();
  }

  @Test
  public void aRegionOfHighScoresShowsWhereItLiesInDotsAndInBands() {
    for (int count : new int[] {500, 30_000}) {
      Random random = new Random(1);
      Figure figure =
          scores(
              count,
              k -> (k > 0.6 * count && k < 0.8 * count ? 0.8 : 0.1) + 0.1 * random.nextDouble(),
              List.of());
      List<Point2D> pixels = tinted(figure, Color.RED);
      assertTrue(meanHeight(pixels, 0.66, 0.76) > 0.65);
      assertTrue(meanHeight(pixels, 0.2, 0.55) < 0.45);
      assertTrue(meanHeight(pixels, 0.85, 1) < 0.45);
      assertTrue(new Svg(figure, "id").file().length < 40_000);
    }
  }

  @Test
  public void treesThatHaveNamesLendThemToTheAxis() throws Exception {
    List<String> names = IntStream.range(0, 100).mapToObj(k -> "chr4:" + k + "Mb").toList();
    List<Integer> shown =
        SavedFiles.texts(scores(100, k -> 0.7, names)).stream()
            .filter(names::contains)
            .map(names::indexOf)
            .toList();
    assertTrue(
        shown.toString(),
        shown.size() > 5 && shown.get(0) < 10 && shown.get(shown.size() - 1) > 90);
  }

  @Test
  public void noTrendIsDrawnAcrossAStretchThatASetLacks() {
    int[] places =
        IntStream.rangeClosed(1, 1000).filter(place -> place <= 400 || place > 600).toArray();
    assertEquals(
        List.of(new Rectangle(1, 0, 399, 0), new Rectangle(601, 0, 399, 0)),
        Trend.of(places, new double[800], 20, 200).stream()
            .map(trend -> trend.median().getBounds())
            .toList());
  }

  @Test
  public void numberedTreesKeepTheGapOfABurnIn() {
    assertEquals(251, new FileOrder(List.of("251", "252", "254")).place(0));
    assertEquals(1, new FileOrder(List.of("251", "1", "2")).place(0));
  }

  @Test
  public void certainScoresStayOnTheScale() throws Exception {
    List<String> texts = SavedFiles.texts(scores(2, k -> k, List.of()));
    assertTrue(texts.toString(), texts.containsAll(List.of("0.0001%", "50%", "99.9999%")));
  }

  @Test
  public void theLargerTreesLieToTheRightOnOneAxis() throws Exception {
    Figure figure =
        new SizePlot(
                List.of(
                    sizes("slow", Color.RED, 1, 1.2, 1.4), sizes("fast", Color.BLUE, 3, 3.25, 3.4)))
            .figure("in metres");
    assertTrue(SavedFiles.texts(figure).containsAll(List.of("slow", "fast", "1.2", "3.25")));
    assertTrue(meanPlace(tinted(figure, Color.RED)) + 0.3 < meanPlace(tinted(figure, Color.BLUE)));
  }

  private static double meanPlace(List<Point2D> pixels) {
    return pixels.stream().mapToDouble(Point2D::getX).average().orElseThrow();
  }

  @Test
  public void sizesOfManyMagnitudesGetALogarithmicAxis() throws Exception {
    List<String> texts =
        SavedFiles.texts(
            new SizePlot(List.of(sizes("set", Color.RED, 0.001, 0.003, 0.5, 20, 30)))
                .figure("in metres"));
    assertTrue(texts.toString(), texts.containsAll(List.of("0.01", "0.1", "1", "10")));
  }

  @Test
  public void aFarSizeIsCountedAndLeavesTheAxisAlone() {
    double[] values = new Random(1).doubles(200, 1, 2).toArray();
    values[7] = 1e6;
    SizePlot plot = new SizePlot(List.of(sizes("set", Color.RED, values)));
    assertEquals(1, plot.beyondTheAxis());
    assertEquals(199, Arrays.stream(plot.histogram(0)).sum(), 0);
  }

  @Test
  public void equalSizesStillDraw() {
    for (double size : new double[] {0, 2}) {
      SizePlot plot = new SizePlot(List.of(sizes("set", Color.RED, size, size, Double.NaN)));
      assertEquals(2, Arrays.stream(plot.histogram(0)).max().orElseThrow(), 0);
      assertFalse(tinted(plot.figure("in metres"), Color.RED).isEmpty());
    }
  }
}
