package tropicalsvm.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import tropicalsvm.report.internal.drawing.Overlay;
import tropicalsvm.report.internal.drawing.Style;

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

  private static final int LARGEST_SIDE = 900;
  private static final int USUAL_CELL = 32;
  private static final int LEAST_SIDE = 300;
  private static final int LEGEND_HEIGHT = 72;
  private static final int LONGEST_LEGEND = 480;
  private static final int PADDING = 12;
  private static final int SHADES = 20;

  /** Dots of less than this part of the largest weight would be specks. */
  private static final double LEAST_DOT = 0.02;

  /** A model that spreads its weight over more pairs would hide the colours under dots. */
  private static final int MOST_DOTS = 150;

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
    int cell = Math.min(Math.max(USUAL_CELL * taxa.size(), LEAST_SIDE), LARGEST_SIDE) / taxa.size();
    side = cell * taxa.size();
    font = Style.FONT.deriveFont(Math.min(Style.FONT.getSize2D(), cell));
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
    return left() + side + overhang();
  }

  /** Returns the height that goes with {@link #width}. */
  public int height() {
    return LEGEND_HEIGHT + side + nameRoom;
  }

  /** Returns the chart. */
  public JFreeChart chart() {
    Shades shades = new Shades(classes.size() == 2);
    XYPlot plot = new XYPlot(null, new Names(), new Names(), null);
    plot.getRangeAxis().setInverted(true);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    AxisSpace left = new AxisSpace();
    left.setLeft(left());
    left.setRight(overhang());
    plot.setFixedRangeAxisSpace(left);
    AxisSpace below = new AxisSpace();
    below.setBottom(nameRoom);
    plot.setFixedDomainAxisSpace(below);
    addSquares(plot, shades);
    addDots(plot);
    JFreeChart chart = Style.chart(plot);
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    chart.removeLegend();
    chart.addSubtitle(legend(shades));
    return chart;
  }

  /** Draws all squares of one shade as one shape, which keeps the picture's file small. */
  private void addSquares(XYPlot plot, Shades shades) {
    Map<Paint, Path2D> squares = new LinkedHashMap<>();
    for (Cell cell : cells) {
      int a = taxa.indexOf(cell.first());
      int b = taxa.indexOf(cell.second());
      Path2D shape =
          squares.computeIfAbsent(shades.getPaint(cell.contrast()), shade -> new Path2D.Double());
      addSquare(shape, a, b);
      addSquare(shape, b, a);
    }
    Path2D diagonal = new Path2D.Double();
    for (int taxon = 0; taxon < taxa.size(); taxon++) {
      addSquare(diagonal, taxon, taxon);
    }
    squares.put(Style.FAINT, diagonal);
    plot.addAnnotation(
        new Overlay(
            (graphics, toPixels, area) ->
                squares.forEach(
                    (shade, shape) -> {
                      graphics.setPaint(shade);
                      graphics.fill(toPixels.createTransformedShape(shape));
                    })));
  }

  private static void addSquare(Path2D shape, int x, int y) {
    shape.moveTo(x - 0.5, y - 0.5);
    shape.lineTo(x + 0.5, y - 0.5);
    shape.lineTo(x + 0.5, y + 0.5);
    shape.lineTo(x - 0.5, y + 0.5);
    shape.closePath();
  }

  private void addDots(XYPlot plot) {
    double most = cells.stream().mapToDouble(Cell::weight).max().orElse(0);
    double widest = taxa.size() > MOST_TAXA / 3 ? 0.95 : 0.45;
    List<Cell> heaviest =
        cells.stream()
            .filter(cell -> cell.weight() > LEAST_DOT * most)
            .sorted(Comparator.comparingDouble(cell -> -cell.weight()))
            .limit(MOST_DOTS)
            .toList();
    Path2D dots = new Path2D.Double();
    for (Cell cell : heaviest) {
      double size = widest * Math.sqrt(cell.weight() / most);
      double a = taxa.indexOf(cell.first()) - size / 2;
      double b = taxa.indexOf(cell.second()) - size / 2;
      dots.append(new Ellipse2D.Double(a, b, size, size), false);
      dots.append(new Ellipse2D.Double(b, a, size, size), false);
    }
    plot.addAnnotation(
        new XYShapeAnnotation(dots, new BasicStroke(0.6f), Color.WHITE, Color.BLACK));
  }

  private PaintScaleLegend legend(Shades shades) {
    NumberAxis axis = Style.axis(legendLabel());
    axis.setLabelFont(Style.SMALL);
    axis.setRange(shades.getLowerBound(), shades.getUpperBound());
    DecimalFormat sizes = Style.numbers("0%");
    sizes.setNegativePrefix("");
    axis.setTickUnit(new NumberTickUnit(shades.signed() ? 0.5 : 0.25, sizes));
    PaintScaleLegend legend = new PaintScaleLegend(shades, axis);
    legend.setPosition(RectangleEdge.TOP);
    legend.setAxisLocation(AxisLocation.TOP_OR_LEFT);
    legend.setStripWidth(10);
    legend.setSubdivisionCount(2 * SHADES);
    double spare = Math.max(0, side - LONGEST_LEGEND) / 2.0;
    legend.setMargin(2, left() + spare, 10, width() - left() - side + spare);
    return legend;
  }

  private String legendLabel() {
    return classes.size() == 2
        ? "← closer in %s  |  closer in %s →"
            .formatted(Style.shorten(classes.get(1)), Style.shorten(classes.get(0)))
        : "Difference between one set and the others";
  }

  /** Returns how far the legend's label may reach beyond each side of the squares. */
  private int overhang() {
    return PADDING + Math.max(PADDING, (Style.width(legendLabel(), Style.SMALL) - side) / 2);
  }

  private int left() {
    return Math.max(nameRoom, overhang());
  }

  /**
   * An axis with every taxon's name. The library's own skips some, and turns others into shapes.
   */
  @SuppressWarnings("serial") // Charts are drawn, never saved.
  private final class Names extends NumberAxis {
    Names() {
      setRange(-0.5, taxa.size() - 0.5);
    }

    @Override
    protected AxisState drawTickMarksAndLabels(
        Graphics2D graphics,
        double cursor,
        Rectangle2D plotArea,
        Rectangle2D area,
        RectangleEdge edge) {
      AffineTransform upright = graphics.getTransform();
      graphics.setFont(font);
      graphics.setPaint(Style.INK);
      for (int k = 0; k < taxa.size(); k++) {
        double place = valueToJava2D(k, area, edge);
        if (RectangleEdge.isTopOrBottom(edge)) {
          graphics.translate(place, cursor);
          graphics.rotate(-Math.PI / 2);
        } else {
          graphics.translate(cursor, place);
        }
        String name = Style.shorten(taxa.get(k));
        graphics.drawString(name, -Style.width(name, font) - PADDING / 3f, font.getSize2D() / 3);
        graphics.setTransform(upright);
      }
      return new AxisState(cursor);
    }
  }

  /** From white to the colour of the class that has the pair closer. */
  private record Shades(boolean signed) implements PaintScale {
    private static final Color UNSIGNED = new Color(0x6A51A3);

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
      Color full = signed ? Style.COLOURS.get(value > 0 ? 0 : 1) : UNSIGNED;
      return Style.tint(full, (double) Math.round(SHADES * Math.abs(value)) / SHADES);
    }
  }
}
