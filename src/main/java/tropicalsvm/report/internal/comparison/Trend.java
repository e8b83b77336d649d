package tropicalsvm.report.internal.comparison;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Quantiles;

/** The running quantiles of values along one stretch of an axis. */
final class Trend {
  /** A gap ends a stretch if it is this part of the whole, and this many times the mean gap. */
  private static final double WIDE_PART = 0.05;

  private static final double WIDE_STEPS = 8;

  private final int[] places;
  private final Quantiles[] near;

  private Trend(int[] allPlaces, double[] values, int window, int steps) {
    places = new int[steps + 1];
    near = new Quantiles[steps + 1];
    for (int step = 0; step <= steps; step++) {
      int row = Folds.start(values.length - 1, step, steps);
      places[step] = allPlaces[row];
      near[step] =
          Quantiles.of(
              Arrays.copyOfRange(
                  values,
                  Math.max(row - window / 2, 0),
                  Math.min(row + window / 2 + 1, values.length)));
    }
  }

  /**
   * Returns a trend for each stretch between wide gaps, so that none is drawn where no value is.
   *
   * @param window how many neighbouring values a quantile is taken of
   * @param steps about how many straight pieces all trends have together, at most
   */
  static List<Trend> of(int[] places, double[] values, int window, int steps) {
    int count = places.length;
    double wide = (places[count - 1] - places[0]) * Math.max(WIDE_PART, WIDE_STEPS / count);
    List<Trend> trends = new ArrayList<>();
    for (int from = 0, to = 1; to <= count; to++) {
      if (to == count || places[to] - places[to - 1] > wide) {
        int own = (int) ((long) Math.min(steps, count - 1) * (to - from) / count);
        trends.add(
            new Trend(
                Arrays.copyOfRange(places, from, to),
                Arrays.copyOfRange(values, from, to),
                window,
                Math.max(own, 1)));
        from = to;
      }
    }
    return trends;
  }

  Shape median() {
    return lineAt(0.5);
  }

  /** Returns the band that holds a share of the values, with as many above it as below. */
  Shape band(double share) {
    Path2D outline = lineAt(0.5 + share / 2);
    for (int step = places.length - 1; step >= 0; step--) {
      outline.lineTo(places[step], near[step].at(0.5 - share / 2));
    }
    return outline;
  }

  private Path2D lineAt(double share) {
    Path2D line = new Path2D.Double();
    line.moveTo(places[0], near[0].at(share));
    for (int step = 1; step < places.length; step++) {
      line.lineTo(places[step], near[step].at(share));
    }
    return line;
  }
}
