package tropicalsvm.learn.internal.linear;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.lp.Interruption;

/**
 * Fits a support vector machine with a squared hinge loss by coordinate ascent in its dual (Hsieh,
 * Chang, Lin, Keerthi and Sundararajan, ICML 2008). It gives the two classes equal weight, and
 * leaves their prior odds to be added.
 */
final class DualAscent {
  /** The log-odds of a score of 1, before calibration. */
  static final double LOG_ODDS_AT_MARGIN = 3;

  private static final int MAX_PASSES = 40;

  /** The fit ends with a pass whose steps gain less than this for each row. */
  private static final double TOLERANCE = 2e-4;

  /** A score that is linear in its unknowns, without a bias. The rows are those of a fold. */
  interface Score {
    double of(int row);

    /** Adds that multiple of a row's own score function. */
    void add(int row, float multiple);

    /** Returns what adding a multiple of 1 adds to that row's score. */
    double selfProduct(int row);
  }

  private DualAscent() {}

  /** Fits the score to those of the rows that the fold leaves, and returns the bias. */
  static double fit(Score score, Fold fold, IntStream candidates, double ridge, long seed) {
    int[] rows = candidates.filter(row -> fold.weights[row] > 0).toArray();
    int numP = fold.columns.numP;
    double[] totals = new double[2];
    Arrays.stream(rows).forEach(row -> totals[row < numP ? 0 : 1] += fold.weights[row]);
    double[] alpha = new double[fold.weights.length];
    double[] softness = new double[alpha.length];
    double[] curvature = new double[alpha.length];
    for (int row : rows) {
      softness[row] =
          ridge * 2 * totals[row < numP ? 0 : 1] / (rows.length * (double) fold.weights[row]);
      curvature[row] = score.selfProduct(row) + 1 + softness[row];
    }
    SplittableRandom random = new SplittableRandom(seed);
    double bias = 0;
    double gain = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MAX_PASSES && gain * ridge > TOLERANCE * rows.length; pass++) {
      gain = 0;
      for (int left = rows.length; left > 0; left--) {
        Interruption.check();
        int pick = random.nextInt(left);
        int row = rows[pick];
        rows[pick] = rows[left - 1];
        rows[left - 1] = row;
        int sign = row < numP ? 1 : -1;
        double shortfall = 1 - sign * (score.of(row) + bias) - softness[row] * alpha[row];
        double step = Math.max(-alpha[row], shortfall / curvature[row]);
        if (step != 0) {
          alpha[row] += step;
          bias += sign * step;
          score.add(row, (float) (sign * step));
          gain += step * step * curvature[row];
        }
      }
    }
    return bias;
  }
}
