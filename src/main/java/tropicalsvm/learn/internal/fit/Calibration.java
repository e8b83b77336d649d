package tropicalsvm.learn.internal.fit;

import java.util.Arrays;
import tropicalsvm.learn.internal.LogisticLoss;
import tropicalsvm.learn.internal.coordinates.FloatColumns;

/**
 * Turns a learner's log-odds into factor · log-odds + shift, fitted on rows that it has not seen.
 *
 * <p>The shift is a multiple of the prior log-odds, and so 0 for classes of equal weight. A free
 * shift would add the noise of these few rows to every decision.
 */
public record Calibration(double factor, double shift) {
  public static final Calibration NONE = new Calibration(1, 0);

  private static final double MISLABELLED = 0.005;
  private static final double RIDGE = 2;
  private static final int MAX_STEPS = 20;

  /** Fits the log-odds of the given rows of the columns. */
  public static Calibration fit(
      FloatColumns columns, int[] rows, double[] logOdds, double priorLogOdds) {
    double stride = 1 / Math.sqrt(RIDGE + rows.length / 10.0);
    Lbfgs.Objective objective =
        (x, gradient) -> {
          Calibration tried = at(x, stride, priorLogOdds);
          LogisticLoss loss = new LogisticLoss(MISLABELLED);
          Arrays.setAll(gradient, k -> RIDGE * stride * stride * x[k]);
          for (int k = 0; k < rows.length; k++) {
            double derivative =
                loss.add(tried.of(logOdds[k]), rows[k] < columns.numP, columns.weights[rows[k]]);
            gradient[0] += stride * derivative * tried.factor * logOdds[k];
            gradient[1] += stride * derivative * priorLogOdds;
          }
          return loss.total() + RIDGE * stride * stride * (x[0] * x[0] + x[1] * x[1]) / 2;
        };
    return at(Lbfgs.minimise(objective, 2, MAX_STEPS, 1e-4 * rows.length), stride, priorLogOdds);
  }

  private static Calibration at(double[] x, double stride, double priorLogOdds) {
    return new Calibration(Math.exp(stride * x[0]), stride * x[1] * priorLogOdds);
  }

  /** Returns the calibrated log-odds. */
  public double of(double logOdds) {
    return factor * logOdds + shift;
  }
}
