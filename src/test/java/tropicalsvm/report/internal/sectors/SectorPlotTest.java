package tropicalsvm.report.internal.sectors;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;
import org.junit.Test;
import tropicalsvm.learn.Sector;
import tropicalsvm.report.SectorPlot;

public class SectorPlotTest {
  private static final List<String> PAIRS = List.of("ant|bee", "ant|cat", "bee|cat");
  private static final List<String> CLASSES = List.of("P", "Q");
  private static final Sector FIRST = new Sector(0, true, 4, 1, 0, 0.4);
  private static final Sector SECOND = new Sector(1, true, 5, 2, 1, 0.3);
  private static final Sector THIRD = new Sector(2, true, 6, 0.5, 1, 0.2);
  private static final Sector CONSTANT = new Sector(Sector.CONSTANT, true, 0, 1, 1, 0.1);
  private static final List<List<Sector>> HYPERPLANES =
      List.of(
          List.of(FIRST, SECOND, THIRD),
          List.of(CONSTANT, FIRST, SECOND),
          List.of(FIRST, SECOND),
          List.of(CONSTANT, FIRST),
          List.of(
              new Sector(0, false, 4, 1, 0, 0.5),
              new Sector(1, false, 5, 1, 1, 0.3),
              new Sector(2, false, 6, 3, 0, 0.2)));

  private static double[][] rows(int count) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(r -> random.doubles(3, 0, 10).toArray())
        .toArray(double[][]::new);
  }

  private static int[] labels(int count, int classes) {
    return IntStream.range(0, count).map(r -> r % classes).toArray();
  }

  private static String note(JFreeChart chart) {
    return ((TextTitle) chart.getSubtitle(1)).getText();
  }

  @Test
  public void everyRowIsPlacedInItsOwnSector() {
    for (List<Sector> sectors : HYPERPLANES) {
      Plane plane = new Plane(sectors);
      for (double[] row : rows(500)) {
        double y = plane.isLine() ? 0 : plane.place(1, a -> row[a]);
        assertEquals(
            sectors.stream().max(Comparator.comparingDouble(s -> s.coordinate(row))).orElseThrow(),
            plane.sectors().get(plane.sectorAt(plane.place(0, a -> row[a]), y)));
      }
    }
  }

  @Test
  public void everySectorIsTintedInItsClassColour() {
    for (List<Sector> sectors : HYPERPLANES) {
      Plane plane = new Plane(sectors);
      JFreeChart chart = SectorPlot.of(sectors, PAIRS, CLASSES, rows(50), labels(50, 2));
      XYPlot plot = chart.getXYPlot();
      plot.getRenderer().setDefaultSeriesVisible(false);
      ChartRenderingInfo info = new ChartRenderingInfo();
      BufferedImage image = chart.createBufferedImage(700, 600, info);
      Rectangle2D area = info.getPlotInfo().getDataArea();
      int agreeing = 0;
      Random random = new Random(2);
      for (int k = 0; k < 1000; k++) {
        int px = (int) (area.getX() + 2 + random.nextDouble() * (area.getWidth() - 4));
        int py = (int) (area.getY() + 2 + random.nextDouble() * (area.getHeight() - 4));
        int sector =
            plane.sectorAt(
                plot.getDomainAxis().java2DToValue(px, area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().java2DToValue(py, area, RectangleEdge.LEFT));
        Color pixel = new Color(image.getRGB(px, py));
        int tint = pixel.getBlue() > pixel.getRed() ? 0 : 1;
        agreeing += tint == plane.sectors().get(sector).label() ? 1 : 0;
      }
      assertTrue(sectors + ": " + agreeing, agreeing > 980);
    }
  }

  @Test
  public void threeSectorsOfOneClassMakeRoomForTheOtherClass() {
    assertEquals(
        List.of(SECOND, THIRD, FIRST),
        new Plane(List.of(SECOND, THIRD, CONSTANT, FIRST)).sectors());
  }

  @Test
  public void axesAreNamedInWordsAndUnits() {
    assertEquals(
        "Distance from ant to cat\nin units of branch length",
        plot(1, PAIRS).getXYPlot().getRangeAxis().getLabel());
    assertEquals(
        "width", plot(1, List.of("length", "width", "age")).getXYPlot().getRangeAxis().getLabel());
  }

  @Test
  public void aThirdPairIsAllowedForInTheAxesOwnUnits() {
    double[][] rows = {{1, 2, 6}, {1, 2, 7}};
    JFreeChart chart = SectorPlot.of(HYPERPLANES.get(0), PAIRS, CLASSES, rows, new int[2]);
    assertEquals(
        "Distance from ant to cat\nin units of branch length, adjusted",
        chart.getXYPlot().getRangeAxis().getLabel());
    assertTrue(note(chart), note(chart).endsWith("until that from bee to cat is 6."));
    // The first tree is at the third threshold; the second is two of that sector's units past it.
    XYDataset points = chart.getXYPlot().getDataset();
    assertEquals(
        Set.of(List.of(1.0, 2.0), List.of(-1.0, -2.0)),
        Set.of(
            List.of(points.getX(0, 0), points.getY(0, 0)),
            List.of(points.getX(0, 1), points.getY(0, 1))));
  }

  @Test
  public void aTreeThatOnlyAnUndrawnSectorGetsRightIsHollowAndCounted() {
    List<Sector> sectors = List.of(CONSTANT, FIRST, SECOND, new Sector(2, true, 6, 1, 0, 0.01));
    double[][] rows = {{9, 9, 1}, {1, 9, 9}, {9, 9, 9}};
    JFreeChart chart = SectorPlot.of(sectors, PAIRS, CLASSES, rows, new int[3]);
    assertEquals(
        "Hollow, as they lie in a sector of their own class that is not drawn: 1.", note(chart));
    XYItemRenderer markers = chart.getXYPlot().getRenderer();
    assertEquals(
        1, IntStream.range(0, 3).filter(k -> !markers.getItemShape(0, k).contains(0, 0)).count());
  }

  @Test
  public void aTreeOnTheLineBetweenDrawnSectorsIsNotHollow() {
    double[][] onTheLine = {{4, 9, 9}};
    for (int label = 0; label < 2; label++) {
      JFreeChart chart =
          SectorPlot.of(
              List.of(FIRST, CONSTANT, SECOND), PAIRS, CLASSES, onTheLine, new int[] {label});
      assertTrue(chart.getXYPlot().getRenderer().getItemShape(0, 0).contains(0, 0));
    }
  }

  private static JFreeChart plot(int hyperplane, List<String> pairs) {
    return SectorPlot.of(HYPERPLANES.get(hyperplane), pairs, CLASSES, rows(20), labels(20, 2));
  }

  @Test
  public void missingAndFarValuesAreCountedUnderThePlot() {
    double[][] rows = rows(100);
    rows[3][0] = Double.NaN;
    rows[4][1] = 1e6;
    JFreeChart chart = SectorPlot.of(HYPERPLANES.get(1), PAIRS, CLASSES, rows, labels(100, 2));
    assertEquals("Not drawn for a missing value: 1. Points beyond the frame: 1.", note(chart));
  }

  @Test
  public void thinningALargeSampleKeepsARareClass() {
    int[] labels = IntStream.range(0, 100_000).map(r -> r < 30 ? 1 : 0).toArray();
    JFreeChart chart = SectorPlot.of(HYPERPLANES.get(1), PAIRS, CLASSES, rows(100_000), labels);
    assertEquals("A random 2,030 of 100,000 are drawn.", note(chart));
  }

  @Test
  public void ofManyClassesOnlyTheSeparatedTwoHaveAColour() {
    List<String> classes = IntStream.range(0, 21).mapToObj(k -> "season " + k).toList();
    XYPlot plot =
        SectorPlot.of(HYPERPLANES.get(0), PAIRS, classes, rows(210), labels(210, 21)).getXYPlot();
    assertEquals(
        List.of("season 0", "season 1", "others"),
        IntStream.range(0, plot.getLegendItems().getItemCount())
            .mapToObj(k -> plot.getLegendItems().get(k).getLabel())
            .toList());
  }

  @Test
  public void noSectorsAndNoRowsStillDraw() {
    JFreeChart empty = SectorPlot.of(List.of(), PAIRS, CLASSES, rows(5), labels(5, 2));
    assertNotNull(empty.getXYPlot().getNoDataMessage());
    assertEquals(300, empty.createBufferedImage(300, 200).getWidth());
    JFreeChart noRows = SectorPlot.of(HYPERPLANES.get(0), PAIRS, CLASSES, rows(0), new int[0]);
    assertEquals(300, noRows.createBufferedImage(300, 200).getWidth());
  }
}
