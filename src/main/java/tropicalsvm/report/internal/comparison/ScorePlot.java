package tropicalsvm.report.internal.comparison;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import tropicalsvm.internal.Quantiles;
import tropicalsvm.internal.Words;
import tropicalsvm.report.internal.drawing.Figure;
import tropicalsvm.report.internal.drawing.Overlay;
import tropicalsvm.report.internal.drawing.Style;

/**
 * Probabilities in file order, a panel for each set. They are on the scale of log odds, where a
 * drift still shows after the model is sure.
 */
final class ScorePlot {
  /**
   * One set's rows, in order.
   *
   * @param order the axis, which may have other sets' rows on it too
   * @param places each row's place on it
   * @param cuts the places at which another model takes over
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only drawn.
  record Track(
      String name,
      Color colour,
      FileOrder order,
      int[] places,
      double[] probabilities,
      double[] cuts) {}

  /** A larger set is drawn as bands over bins, in place of a dot for each row. */
  static final int MOST_DOTS = 2000;

  static final int BINS = 200;

  /** The scale ends at odds within these, and at the lower unless the model is mostly surer. */
  private static final Range LAST_ODDS = new Range(999, 999_999);

  private static final int WIDTH = 1040;
  private static final int TITLE = 22;
  private static final int LEFT = 68;
  private static final int RIGHT = 14;

  /** Dots are drawn as a few translucent shapes: the file stays small, and crowds look darker. */
  private static final int LAYERS = 4;

  /** These and their complements, the plainest first. */
  private static final double[] TICKS = {0.5, 0.1, 0.01, 1e-3, 1e-4, 1e-6, 0.25, 0.4};

  private final List<Track> tracks;
  private final double guess;
  private final double lastLogOdds;
  private final Range range;
  private final int columns;
  private final int width;
  private final int height;

  /** Takes the probability that guessing would give. */
  ScorePlot(List<Track> tracks, double guess) {
    this.tracks = tracks;
    this.guess = guess;
    double[] odds =
        probabilities()
            .map(p -> Math.max(p, 1 - p) / Math.max(Math.min(p, 1 - p), Double.MIN_NORMAL))
            .toArray();
    lastLogOdds = Math.log(LAST_ODDS.constrain(Quantiles.of(odds).at(0.75)));
    columns = tracks.size() <= 3 ? 1 : tracks.size() <= 8 ? 2 : 3;
    width = (WIDTH - Figure.LABEL) / columns;
    height = columns == 1 ? 190 : 150;
    Range span = new Range(logOdds(guess) - 0.5, logOdds(guess) + 0.5);
    for (double probability : probabilities().toArray()) {
      span = Range.expandToInclude(span, placeOf(probability));
    }
    range = Range.expand(span, 0.06, 0.06);
  }

  private DoubleStream probabilities() {
    return tracks.stream().flatMapToDouble(track -> Arrays.stream(track.probabilities));
  }

  private static double logOdds(double probability) {
    return Math.log(probability / (1 - probability));
  }

  private double placeOf(double probability) {
    return Math.min(Math.max(logOdds(probability), -lastLogOdds), lastLogOdds);
  }

  /** Tells whether some probabilities lie beyond the scale, and are drawn at its end. */
  boolean isCutOff() {
    return probabilities().anyMatch(probability -> Math.abs(logOdds(probability)) > lastLogOdds);
  }

  /** Returns the panels, on one scale. */
  Figure figure(String xLabel, String yLabel) {
    return Figure.grid(tracks.stream().map(this::panel).toList(), columns)
        .withAxisLabels(xLabel, yLabel);
  }

  private Figure panel(Track track) {
    XYPlot plot =
        new XYPlot(
            null,
            track.order.axis(width - LEFT - RIGHT),
            Style.axis("", range, probabilityTicks()),
            null);
    AxisSpace space = new AxisSpace();
    space.setLeft(LEFT);
    plot.setFixedRangeAxisSpace(space);
    plot.setInsets(new RectangleInsets(TITLE, 0, 0, RIGHT));
    plot.addAnnotation(
        new Overlay((graphics, toPixels, area) -> paint(track, graphics, toPixels, area)));
    JFreeChart chart = Style.chart(plot);
    chart.removeLegend();
    Figure axes = Figure.of(chart, width, height);
    return new Figure(
        width,
        height,
        graphics -> {
          axes.draw(graphics);
          Style.title(graphics, track.name, track.colour, "", LEFT + 2, width - LEFT);
        });
  }

  /** Takes the plainest probabilities first, as far as they leave each other room. */
  private Map<Double, String> probabilityTicks() {
    Map<Double, String> ticks = new HashMap<>();
    for (double probability :
        Arrays.stream(TICKS).flatMap(p -> DoubleStream.of(p, 1 - p)).toArray()) {
      double at = logOdds(probability);
      if (Math.abs(at) < lastLogOdds + 0.01
          && ticks.keySet().stream()
              .allMatch(other -> Math.abs(other - at) > range.getLength() * 22 / height)) {
        ticks.put(at, Words.rounded(100 * probability, 6) + "%");
      }
    }
    return ticks;
  }

  private void paint(Track track, Graphics2D graphics, AffineTransform toPixels, Rectangle2D area) {
    graphics.setPaint(Style.FAINT);
    graphics.setStroke(new BasicStroke(1));
    for (double cut : track.cuts) {
      graphics.draw(
          toPixels.createTransformedShape(
              new Line2D.Double(cut, range.getLowerBound(), cut, range.getUpperBound())));
    }
    double[] scores = Arrays.stream(track.probabilities).map(this::placeOf).toArray();
    List<Trend> trends = Trend.of(track.places, scores, window(scores.length), BINS);
    if (scores.length <= MOST_DOTS) {
      paintDots(track, scores, graphics, toPixels);
    } else {
      graphics.setPaint(Style.translucent(track.colour, 0.3));
      for (Trend trend : trends) {
        graphics.fill(toPixels.createTransformedShape(trend.band(0.9)));
        graphics.fill(toPixels.createTransformedShape(trend.band(0.5)));
      }
    }
    double level = toPixels.transform(new Point2D.Double(0, logOdds(guess)), null).getY();
    graphics.setPaint(Style.SOFT_INK);
    graphics.setStroke(Style.dashes(1));
    graphics.draw(new Line2D.Double(area.getMinX(), level, area.getMaxX(), level));
    graphics.setPaint(Style.INK);
    graphics.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    trends.forEach(trend -> graphics.draw(toPixels.createTransformedShape(trend.median())));
  }

  private void paintDots(
      Track track, double[] scores, Graphics2D graphics, AffineTransform toPixels) {
    boolean isCrowded = tracks.stream().anyMatch(any -> any.places.length * columns > 400);
    float size = isCrowded ? 3.2f : 5;
    graphics.setPaint(Style.translucent(track.colour, 0.55));
    graphics.setStroke(new BasicStroke(size, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int layer = 0; layer < Math.min(LAYERS, scores.length); layer++) {
      Path2D dots = new Path2D.Double();
      for (int k = layer; k < scores.length; k += LAYERS) {
        Point2D at = toPixels.transform(new Point2D.Double(track.places[k], scores[k]), null);
        dots.moveTo(at.getX(), at.getY());
        dots.lineTo(at.getX() + 0.1, at.getY());
      }
      graphics.draw(dots);
    }
  }

  /** Returns how many neighbours the running median of that many rows takes. */
  private static int window(int rows) {
    return rows > MOST_DOTS ? (rows - 1) / BINS + 1 : (int) (1.5 * Math.sqrt(rows)) + 2;
  }
}
