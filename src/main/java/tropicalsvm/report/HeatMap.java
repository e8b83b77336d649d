package tropicalsvm.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYZDataset;

/** Taxon by taxon: how far each pair separates the classes, and what it weighs in the model. */
public final class HeatMap {
  /** The names of more would not be legible across a page. */
  public static final int MOST_TAXA = 90;

  /**
   * One pair of taxa.
   *
   * @param distance their mean distance, which orders the taxa
   * @param contrast from 0 to 1; of two classes, it is negative if the second has them closer
   * @param weight their share in the model's decisions
   */
  public record Cell(
      String first, String second, double distance, double contrast, double weight) {}

  private static final int LARGEST_SIDE = 840;
  private static final int LARGEST_CELL = 56;
  private static final int LEGEND_HEIGHT = 72;
  private static final int LEAST_WIDTH = 560;
  private static final int PADDING = 12;

  /** Dots of less than this part of the largest weight would be specks. */
  private static final double LEAST_DOT = 0.02;

  private final List<Cell> cells;
  private final List<String> classes;
  private final List<String> taxa;
  private final int side;
  private final Font font;
  private final int nameRoom;

  /** Takes one or more cells, among at most {@link #MOST_TAXA} taxa. */
  public HeatMap(List<Cell> cells, List<String> classes) {
    this.cells = List.copyOf(cells);
    this.classes = List.copyOf(classes);
    taxa = ordered(cells);
    int cell = Math.min(LARGEST_CELL, LARGEST_SIDE / taxa.size());
    side = cell * taxa.size();
    font = Style.FONT.deriveFont(Math.min(Style.FONT.getSize2D(), cell - 0.5f));
    nameRoom =
        PADDING
            + taxa.stream()
                .mapToInt(name -> Style.width(Style.shorten(name), font))
                .max()
                .orElse(0);
  }

  private static List<String> ordered(List<Cell> cells) {
    List<String> names =
        cells.stream().flatMap(cell -> Stream.of(cell.first(), cell.second())).distinct().toList();
    double[][] distances = new double[names.size()][names.size()];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, Double.NaN));
    for (Cell cell : cells) {
      int a = names.indexOf(cell.first());
      int b = names.indexOf(cell.second());
      distances[a][b] = cell.distance();
      distances[b][a] = cell.distance();
    }
    return TaxonOrder.of(distances).stream().map(names::get).toList();
  }

  /** Returns the width at which the cells are square and every name shows. */
  public int width() {
    return Math.max(LEAST_WIDTH, nameRoom + side + PADDING);
  }

  /** Returns the height that goes with {@link #width}. */
  public int height() {
    return LEGEND_HEIGHT + side + nameRoom;
  }

  /** Returns the chart. */
  public JFreeChart chart() {
    Shades shades = new Shades(classes.size() == 2);
    XYBlockRenderer blocks = new XYBlockRenderer();
    blocks.setPaintScale(shades);
    XYPlot plot = new XYPlot(dataset(), axis(true), axis(false), blocks);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    AxisSpace left = new AxisSpace();
    left.setLeft(nameRoom);
    left.setRight(width() - nameRoom - side);
    plot.setFixedRangeAxisSpace(left);
    AxisSpace below = new AxisSpace();
    below.setBottom(nameRoom);
    plot.setFixedDomainAxisSpace(below);
    addDots(plot);
    JFreeChart chart = Style.chart(plot);
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    chart.removeLegend();
    chart.addSubtitle(legend(shades));
    return chart;
  }

  private DefaultXYZDataset dataset() {
    int count = 2 * cells.size() + taxa.size();
    double[][] xyz = new double[3][count];
    int k = 0;
    for (Cell cell : cells) {
      int[] places = {taxa.indexOf(cell.first()), taxa.indexOf(cell.second())};
      for (int turn = 0; turn < 2; turn++, k++) {
        xyz[0][k] = places[turn];
        xyz[1][k] = places[1 - turn];
        xyz[2][k] = cell.contrast();
      }
    }
    for (int taxon = 0; taxon < taxa.size(); taxon++, k++) {
      xyz[0][k] = taxon;
      xyz[1][k] = taxon;
      xyz[2][k] = Double.NaN;
    }
    DefaultXYZDataset dataset = new DefaultXYZDataset();
    dataset.addSeries("pairs", xyz);
    return dataset;
  }

  private void addDots(XYPlot plot) {
    double most = cells.stream().mapToDouble(Cell::weight).max().orElse(0);
    double widest = taxa.size() > MOST_TAXA / 3 ? 0.95 : 0.5;
    for (Cell cell : cells) {
      if (cell.weight() > LEAST_DOT * most) {
        double size = widest * Math.sqrt(cell.weight() / most);
        double a = taxa.indexOf(cell.first()) - size / 2;
        double b = taxa.indexOf(cell.second()) - size / 2;
        for (Ellipse2D dot :
            List.of(
                new Ellipse2D.Double(a, b, size, size), new Ellipse2D.Double(b, a, size, size))) {
          plot.addAnnotation(
              new XYShapeAnnotation(dot, new BasicStroke(0.6f), Color.WHITE, Color.BLACK));
        }
      }
    }
  }

  private SymbolAxis axis(boolean horizontal) {
    SymbolAxis axis =
        new SymbolAxis(null, taxa.stream().map(Style::shorten).toArray(String[]::new));
    axis.setRange(-0.5, taxa.size() - 0.5);
    axis.setInverted(!horizontal);
    axis.setVerticalTickLabels(horizontal);
    axis.setAutoTickUnitSelection(false);
    axis.setGridBandsVisible(false);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    axis.setTickLabelFont(font);
    axis.setTickLabelPaint(Style.INK);
    axis.setTickLabelInsets(new RectangleInsets(4, 4, 4, 4));
    return axis;
  }

  private PaintScaleLegend legend(Shades shades) {
    NumberAxis axis =
        Style.axis(
            shades.signed()
                ? "← closer in %s    ·    closer in %s →"
                    .formatted(Style.shorten(classes.get(1)), Style.shorten(classes.get(0)))
                : "Difference between one set and the others");
    axis.setLabelFont(Style.SMALL);
    axis.setRange(shades.getLowerBound(), shades.getUpperBound());
    axis.setTickUnit(new NumberTickUnit(shades.signed() ? 0.5 : 0.25, Style.numbers("0%;0%")));
    PaintScaleLegend legend = new PaintScaleLegend(shades, axis);
    legend.setPosition(RectangleEdge.TOP);
    legend.setAxisLocation(AxisLocation.TOP_OR_LEFT);
    legend.setStripWidth(10);
    legend.setSubdivisionCount(40);
    double spare = Math.max(0, side - LEAST_WIDTH) / 2.0;
    legend.setMargin(2, nameRoom + spare, 10, width() - nameRoom - side + spare);
    return legend;
  }

  /** From white to the colour of the class that has the pair closer. */
  private record Shades(boolean signed) implements PaintScale {
    private static final Color UNSIGNED = new Color(0x6A51A3);
    private static final Color DIAGONAL = new Color(0xD9D9D9);

    @Override
    public double getLowerBound() {
      return signed ? -1 : 0;
    }

    @Override
    public double getUpperBound() {
      return 1;
    }

    @Override
    public Paint getPaint(double value) {
      if (Double.isNaN(value)) {
        return DIAGONAL;
      }
      Color full = signed ? Style.COLOURS.get(value > 0 ? 0 : 1) : UNSIGNED;
      double depth = Math.abs(value);
      return new Color(
          tint(full.getRed(), depth), tint(full.getGreen(), depth), tint(full.getBlue(), depth));
    }

    private static int tint(int channel, double depth) {
      return (int) Math.round(255 + depth * (channel - 255));
    }
  }
}
