package tropicalsvm.report.internal.comparison;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import tropicalsvm.internal.Quantiles;
import tropicalsvm.internal.Words;
import tropicalsvm.report.internal.drawing.Figure;
import tropicalsvm.report.internal.drawing.Overlay;
import tropicalsvm.report.internal.drawing.Style;

/** A histogram of the trees' sizes for each set, one above the other on one axis. */
final class SizePlot {
  /** One set's sizes, the weight of each, and the median that the comparison gives. */
  @SuppressWarnings("ArrayRecordComponent") // It is only drawn.
  record Sizes(String name, Color colour, double[] values, double[] weights, double median) {}

  private static final int WIDTH = 700;
  private static final int AXIS_HEIGHT = 76;

  /** The axis spans all but this share of each set at either end, and half as much again. */
  private static final double TAIL = 0.02;

  /** Sizes that reach this many times the lowest median go on a logarithmic axis. */
  private static final double WIDE_RATIO = 4;

  /** The part of its row that the highest bar of a set fills. */
  private static final double HIGHEST_BAR = 0.72;

  private final List<Sizes> sets;
  private final boolean isLogarithmic;
  private final Range range;
  private final int bins;

  /** Takes sets that each have at least one size. */
  SizePlot(List<Sizes> sets) {
    this.sets = sets;
    List<Quantiles> quantiles = sets.stream().map(set -> Quantiles.of(set.values)).toList();
    double low = quantiles.stream().mapToDouble(set -> set.at(TAIL)).min().orElseThrow();
    double high = quantiles.stream().mapToDouble(set -> set.at(1 - TAIL)).max().orElseThrow();
    double middle = quantiles.stream().mapToDouble(Quantiles::median).min().orElseThrow();
    isLogarithmic = low > 0 && high > WIDE_RATIO * middle;
    Range bulk = new Range(placeOf(low), placeOf(high));
    Range reach = Range.expand(bulk, 0.25, 0.25);
    for (Sizes set : sets) {
      for (double value : set.values) {
        bulk = reach.contains(placeOf(value)) ? Range.expandToInclude(bulk, placeOf(value)) : bulk;
      }
    }
    // Sizes that differ only by rounding still get an axis.
    double margin =
        Math.max(
            0.03 * bulk.getLength(), isLogarithmic ? 0 : high == 0 ? 1 : 1e-3 * Math.abs(high));
    range = new Range(bulk.getLowerBound() - margin, bulk.getUpperBound() + margin);
    int fewest = sets.stream().mapToInt(set -> set.values.length).min().orElseThrow();
    bins = (int) Math.min(Math.max(2.5 * Math.sqrt(fewest), 15), 70);
  }

  private double placeOf(double size) {
    return isLogarithmic ? Math.log10(size) : size;
  }

  /** Returns the number of sizes that lie too far out to be drawn. */
  long beyondTheAxis() {
    return sets.stream()
        .flatMapToDouble(set -> Arrays.stream(set.values))
        .filter(size -> !Double.isNaN(size) && !range.contains(placeOf(size)))
        .count();
  }

  Figure figure(String unit) {
    Map<Double, String> names = new HashMap<>();
    for (int k = 0; k < sets.size(); k++) {
      names.put(baseOf(k) + HIGHEST_BAR / 2, Style.shorten(sets.get(k).name));
    }
    NumberAxis rows = Style.axis("", new Range(0, sets.size()), names);
    rows.setTickMarksVisible(false);
    XYPlot plot = new XYPlot(null, sizeAxis(unit), rows, null);
    plot.addAnnotation(
        new Overlay(
            (graphics, toPixels, area) -> {
              for (int k = 0; k < sets.size(); k++) {
                paint(k, graphics, toPixels);
              }
            }));
    JFreeChart chart = Style.chart(plot);
    chart.removeLegend();
    plot.setOutlineVisible(false);
    int row = sets.size() <= 3 ? 90 : sets.size() <= 6 ? 60 : 44;
    return Figure.of(chart, WIDTH, AXIS_HEIGHT + row * sets.size());
  }

  private double baseOf(int set) {
    return sets.size() - 1.0 - set;
  }

  private NumberAxis sizeAxis(String unit) {
    String label = "Size of the tree: the mean distance between its taxa\n" + unit;
    if (!isLogarithmic) {
      NumberAxis axis = Style.axis(label);
      axis.setRange(range);
      return axis;
    }
    Map<Double, String> ticks = new HashMap<>();
    int[] steps = range.getLength() < 3 ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) (range.getLength() / 8) + 1;
    for (int power = (int) Math.floor(range.getLowerBound());
        power < range.getUpperBound();
        power += stride) {
      for (int step : steps) {
        double size = step * Math.pow(10, power);
        ticks.put(placeOf(size), Words.rounded(size, 1));
      }
    }
    return Style.axis(label + ", on a logarithmic scale", range, ticks);
  }

  /** Returns the weight of a set in each bin. */
  double[] histogram(int index) {
    Sizes set = sets.get(index);
    double[] heights = new double[bins];
    for (int k = 0; k < set.values.length; k++) {
      double place = placeOf(set.values[k]);
      if (range.contains(place)) {
        int bin = (int) (bins * (place - range.getLowerBound()) / range.getLength());
        heights[Math.min(bin, bins - 1)] += set.weights[k];
      }
    }
    return heights;
  }

  private void paint(int index, Graphics2D graphics, AffineTransform toPixels) {
    Sizes set = sets.get(index);
    double[] heights = histogram(index);
    double highest = Math.max(Arrays.stream(heights).max().orElseThrow(), Double.MIN_NORMAL);
    double base = baseOf(index);
    Path2D outline = new Path2D.Double();
    outline.moveTo(range.getLowerBound(), base);
    for (int bin = 0; bin < bins; bin++) {
      double top = base + HIGHEST_BAR * heights[bin] / highest;
      outline.lineTo(range.getLowerBound() + range.getLength() * bin / bins, top);
      outline.lineTo(range.getLowerBound() + range.getLength() * (bin + 1) / bins, top);
    }
    outline.lineTo(range.getUpperBound(), base);
    outline.closePath();
    Shape bars = toPixels.createTransformedShape(outline);
    graphics.setPaint(Style.tint(set.colour, 0.35));
    graphics.fill(bars);
    graphics.setPaint(set.colour);
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(bars);
    double median = placeOf(set.median);
    if (range.contains(median)) {
      Point2D foot = toPixels.transform(new Point2D.Double(median, base), null);
      Point2D head = toPixels.transform(new Point2D.Double(median, base + HIGHEST_BAR), null);
      graphics.setPaint(Style.INK);
      graphics.setStroke(new BasicStroke(1.5f));
      graphics.draw(new Line2D.Double(foot, head));
      graphics.setFont(Style.SMALL.deriveFont(11f));
      double along = (median - range.getLowerBound()) / range.getLength();
      Style.write(
          graphics,
          Words.rounded(set.median, 3),
          head.getX(),
          head.getY() - 6,
          along < 0.05 ? 0 : along > 0.95 ? 1 : 0.5);
    }
  }
}
