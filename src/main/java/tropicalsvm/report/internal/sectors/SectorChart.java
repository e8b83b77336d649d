package tropicalsvm.report.internal.sectors;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import tropicalsvm.learn.Sector;
import tropicalsvm.report.internal.drawing.Style;

/** Rows, coloured by class, in a plane of sectors with the tropical line drawn through them. */
public final class SectorChart {
  /**
   * One row to draw.
   *
   * @param values gives its value of an attribute, NaN where it is missing
   * @param label its class, negative where that is unknown
   * @param hollow whether it is drawn as an outline, because its place misleads
   */
  public record Row(IntToDoubleFunction values, int label, boolean hollow) {}

  /** The unit of distances as the trees give them. */
  public static final String BRANCH_LENGTH = "in units of branch length";

  /** More markers than this only hide each other. */
  private static final int MOST_POINTS = 4000;

  /** Stands for the classes beyond the last colour, and for rows without a class. */
  private static final int OTHER = -1;

  /** A row's place, and the index of its class's colour or {@link #OTHER}. */
  private record Point(double x, double y, int colour, boolean hollow) {}

  private final Plane plane;
  private final PlaneWords words;
  private final List<String> classes;

  /** The classes that have a colour, in the colours' order. */
  private final List<Integer> coloured;

  private final List<String> notes = new ArrayList<>();

  private SectorChart(Plane plane, PlaneWords words, List<String> classes) {
    this.plane = plane;
    this.words = words;
    this.classes = classes;
    coloured =
        IntStream.concat(
                plane.sectors().stream().mapToInt(Sector::label),
                IntStream.range(0, classes.size()))
            .distinct()
            .limit(classes.size() <= Style.COLOURS.size() ? classes.size() : 2)
            .sorted()
            .boxed()
            .toList();
  }

  /**
   * Returns the chart, with notes beneath it on what it leaves out.
   *
   * @param unit what the attributes are measured in, if they are distances between taxa
   * @param hollowNote says what a hollow marker means, and has a place for their number
   */
  public static JFreeChart of(
      Plane plane,
      List<String> attributes,
      String unit,
      List<String> classes,
      List<Row> rows,
      String hollowNote) {
    SectorChart chart = new SectorChart(plane, new PlaneWords(plane, attributes, unit), classes);
    chart.note(rows.stream().filter(Row::hollow).count(), hollowNote);
    return chart.draw(rows);
  }

  private JFreeChart draw(List<Row> rows) {
    List<Point> points = points(rows);
    double[] xs = points.stream().mapToDouble(Point::x).toArray();
    double[] ys = points.stream().mapToDouble(Point::y).toArray();
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries("trees", new double[][] {xs, ys});

    NumberAxis xAxis = axis(words.axis(0), xs, plane.apex(0));
    NumberAxis yAxis =
        plane.isLine()
            ? axis("Place in its class", ys, Double.NaN)
            : axis(words.axis(1), ys, plane.apex(1));
    note(
        points.stream()
            .filter(p -> !xAxis.getRange().contains(p.x()) || !yAxis.getRange().contains(p.y()))
            .count(),
        "Points beyond the frame: %,d.");

    XYPlot plot = new XYPlot(dataset, xAxis, yAxis, new Markers(points));
    List<SectorRegions.Look> looks =
        IntStream.range(0, plane.sectors().size()).mapToObj(this::look).toList();
    plot.getRenderer().addAnnotation(new SectorRegions(plane, looks, xs, ys), Layer.BACKGROUND);
    plot.setFixedLegendItems(legend(points));
    JFreeChart chart = Style.chart(plot);
    if (!notes.isEmpty()) {
      chart.addSubtitle(footnote(String.join(" ", notes)));
    }
    if (plane.isAdjusted()) {
      chart.addSubtitle(footnote(words.adjustment()));
    }
    return chart;
  }

  private static TextTitle footnote(String text) {
    TextTitle note = new TextTitle(text, Style.SMALL);
    note.setPaint(Style.INK);
    note.setPosition(RectangleEdge.BOTTOM);
    note.setTextAlignment(HorizontalAlignment.LEFT);
    return note;
  }

  /** Returns the points to draw, shuffled so that no class covers another. */
  private List<Point> points(List<Row> rows) {
    List<Point> points = new ArrayList<>();
    int[] seen = new int[classes.size() + 1];
    for (Row row : rows) {
      int number = ++seen[Math.max(row.label(), -1) + 1];
      double x = plane.place(0, row.values());
      double y = plane.isLine() ? number : plane.place(1, row.values());
      if (Double.isFinite(x) && Double.isFinite(y)) {
        points.add(new Point(x, y, coloured.indexOf(row.label()), row.hollow()));
      }
    }
    note(rows.size() - points.size(), "Not drawn for a missing value: %,d.");
    Collections.shuffle(points, new Random(1));
    if (points.size() > MOST_POINTS) {
      int all = points.size();
      // A cap on each class, rather than on the whole, keeps a rare class in sight.
      int cap = MOST_POINTS / (int) points.stream().mapToInt(Point::colour).distinct().count();
      int[] kept = new int[coloured.size() + 1];
      List<Point> thinned = new ArrayList<>();
      for (Point point : points) {
        if (kept[point.colour() + 1]++ < cap) {
          thinned.add(point);
        }
      }
      Collections.shuffle(thinned, new Random(1));
      points = thinned;
      notes.add(String.format(Locale.ROOT, "A random %,d of %,d are drawn.", points.size(), all));
    }
    points.sort(Comparator.comparing(point -> point.colour() != OTHER));
    return points;
  }

  private void note(long count, String format) {
    if (count > 0) {
      notes.add(String.format(Locale.ROOT, format, count));
    }
  }

  /** Returns an axis over the apex and the values, except for the few that lie far out. */
  private static NumberAxis axis(String label, double[] values, double apex) {
    double[] sorted = values.length == 0 ? new double[1] : values.clone();
    Arrays.sort(sorted);
    int tail = sorted.length / 50;
    double bulk = sorted[sorted.length - 1 - tail] - sorted[tail];
    double allowance = bulk > 0 ? bulk / 2 : Double.POSITIVE_INFINITY;
    double[] near =
        Arrays.stream(sorted)
            .filter(v -> v >= sorted[tail] - allowance && v <= sorted[tail] + bulk + allowance)
            .toArray();
    Range range = new Range(near[0], near[near.length - 1]);
    if (!Double.isNaN(apex)) {
      // Room on both sides of the apex keeps every sector in view.
      double room = 0.12 * Range.expandToInclude(range, apex).getLength();
      range = Range.combine(range, new Range(apex - room, apex + room));
    }
    double margin =
        range.getLength() > 0
            ? 0.06 * range.getLength()
            : Math.max(Math.abs(range.getLowerBound()), 1) / 10;
    NumberAxis axis = Style.axis(label);
    axis.setRange(range.getLowerBound() - margin, range.getUpperBound() + margin);
    return axis;
  }

  private SectorRegions.Look look(int index) {
    Sector sector = plane.sectors().get(index);
    return new SectorRegions.Look(
        words.sector(index),
        Style.shorten(classes.get(sector.label())),
        colour(coloured.indexOf(sector.label())));
  }

  private static Color colour(int index) {
    return index == OTHER ? Color.LIGHT_GRAY : Style.COLOURS.get(index);
  }

  private LegendItemCollection legend(List<Point> points) {
    LegendItemCollection items = new LegendItemCollection();
    for (int k = 0; k < coloured.size(); k++) {
      int colour = k;
      int label = coloured.get(k);
      if (points.stream().anyMatch(point -> point.colour() == colour)
          || plane.sectors().stream().anyMatch(sector -> sector.label() == label)) {
        String name = Style.shorten(classes.get(label));
        items.add(new LegendItem(name, null, null, null, Style.marker(k, 4.5f), colour(k)));
      }
    }
    if (points.stream().anyMatch(point -> point.colour() == OTHER)) {
      items.add(new LegendItem("others", null, null, null, Style.marker(0, 4.5f), colour(OTHER)));
    }
    return items;
  }

  /** Gives each point of the one series its own class's colour and shape. */
  @SuppressWarnings("serial") // Charts are drawn, never saved.
  private static final class Markers extends XYLineAndShapeRenderer {
    private final List<Point> points;

    Markers(List<Point> points) {
      super(false, true);
      this.points = points;
      setDrawOutlines(false);
      setDefaultCreateEntities(false);
    }

    @Override
    public Paint getItemPaint(int series, int item) {
      Point point = points.get(item);
      return Style.translucent(
          colour(point.colour()), point.hollow() ? 1 : isCrowded() ? 0.5 : 0.75);
    }

    @Override
    public Shape getItemShape(int series, int item) {
      Point point = points.get(item);
      Shape marker = Style.marker(Math.max(point.colour(), 0), isCrowded() ? 2.2f : 3.4f);
      return point.hollow() ? new BasicStroke(0.8f).createStrokedShape(marker) : marker;
    }

    private boolean isCrowded() {
      return points.size() > MOST_POINTS / 4;
    }
  }
}
