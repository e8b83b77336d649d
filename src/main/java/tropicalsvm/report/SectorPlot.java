package tropicalsvm.report;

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

/**
 * The trees, coloured by class, in the plane of a hyperplane's three most telling sectors, with the
 * tropical line drawn through them.
 */
public final class SectorPlot {
  /** More markers than this only hide each other. */
  private static final int MOST_POINTS = 4000;

  /** Longer names would not fit on an axis, so letters stand for them. */
  private static final int LONGEST_NAME = 24;

  private static final List<String> LETTERS = List.of("A", "B", "C");

  /** Stands for the classes beyond the last colour, and for rows without a class. */
  private static final int OTHER = -1;

  /** A tree's place, and the index of its class's colour or {@link #OTHER}. */
  private record Point(double x, double y, int colour) {}

  private final Plane plane;

  /** What the plot calls the attribute of each of the plane's sectors. */
  private final List<String> names;

  private final List<String> classes;

  /** The classes that have a colour, in the colours' order. */
  private final List<Integer> coloured;

  /** The lines that say what the letters stand for, if there are letters. */
  private final List<String> key;

  private final List<String> notes = new ArrayList<>();

  private SectorPlot(Plane plane, List<String> attributes, List<String> classes) {
    this.plane = plane;
    List<String> full =
        plane.sectors().stream()
            .filter(sector -> !Plane.isConstant(sector))
            .map(sector -> attributes.get(sector.attribute()))
            .toList();
    boolean lettered = full.stream().anyMatch(name -> name.length() > LONGEST_NAME);
    names = lettered ? LETTERS : full;
    key =
        IntStream.range(0, lettered ? full.size() : 0)
            .mapToObj(k -> LETTERS.get(k) + " = " + full.get(k))
            .toList();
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
   * Returns the chart. With fewer than two sectors it holds only a sentence that says so.
   *
   * @param sectors one hyperplane's sectors, the most telling first
   * @param attributes the names of the rows' columns
   * @param classes the names of the classes
   * @param rows one value for each attribute, NaN where it is missing
   * @param labels each row's index in {@code classes}, negative where it is unknown
   */
  public static JFreeChart of(
      List<Sector> sectors,
      List<String> attributes,
      List<String> classes,
      double[][] rows,
      int[] labels) {
    if (sectors.size() < 2) {
      XYPlot empty = new XYPlot();
      empty.setNoDataMessage("The model has no two sectors to draw a line between.");
      return Style.chart(empty);
    }
    return new SectorPlot(new Plane(sectors), attributes, classes).draw(rows, labels);
  }

  private JFreeChart draw(double[][] rows, int[] labels) {
    List<Point> points = points(rows, labels);
    double[] xs = points.stream().mapToDouble(Point::x).toArray();
    double[] ys = points.stream().mapToDouble(Point::y).toArray();
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries("trees", new double[][] {xs, ys});

    NumberAxis xAxis = axis(plane.axisLabel(0, names), xs, plane.apex(0));
    NumberAxis yAxis =
        plane.isLine()
            ? axis("Place in its class", ys, Double.NaN)
            : axis(plane.axisLabel(1, names), ys, plane.apex(1));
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
    if (!key.isEmpty()) {
      chart.addSubtitle(footnote(String.join("\n", key)));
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
  private List<Point> points(double[][] rows, int[] labels) {
    List<Point> points = new ArrayList<>();
    int[] seen = new int[classes.size() + 1];
    for (int r = 0; r < rows.length; r++) {
      int number = ++seen[Math.max(labels[r], -1) + 1];
      double x = plane.place(0, rows[r]);
      double y = plane.isLine() ? number : plane.place(1, rows[r]);
      if (Double.isFinite(x) && Double.isFinite(y)) {
        points.add(new Point(x, y, coloured.indexOf(labels[r])));
      }
    }
    note(rows.length - points.size(), "Not drawn for a missing value: %,d.");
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
    String name =
        Plane.isConstant(sector)
            ? "no threshold passed"
            : names.get(index) + (sector.minPlus() ? " small" : " large");
    return new SectorRegions.Look(
        name + "\n→ " + Style.shorten(classes.get(sector.label())),
        colour(coloured.indexOf(sector.label())));
  }

  private static Color colour(int index) {
    return index == OTHER ? Color.LIGHT_GRAY : Style.COLOURS.get(index);
  }

  private LegendItemCollection legend(List<Point> points) {
    LegendItemCollection items = new LegendItemCollection();
    for (int k = 0; k < coloured.size(); k++) {
      String name = Style.shorten(classes.get(coloured.get(k)));
      items.add(new LegendItem(name, null, null, null, Style.marker(k, 4.5f), colour(k)));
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
      return Style.translucent(colour(points.get(item).colour()), isCrowded() ? 0.5 : 0.75);
    }

    @Override
    public Shape getItemShape(int series, int item) {
      return Style.marker(Math.max(points.get(item).colour(), 0), isCrowded() ? 2.2f : 3.4f);
    }

    private boolean isCrowded() {
      return points.size() > MOST_POINTS / 4;
    }
  }
}
