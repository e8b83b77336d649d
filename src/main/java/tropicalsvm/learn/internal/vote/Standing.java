package tropicalsvm.learn.internal.vote;

import java.util.Arrays;
import tropicalsvm.learn.internal.fit.Calibration;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.HeldOutRows;

/** How an entry has done on the held-out rows. */
final class Standing {
  /** In squared errors. It decides where there are too few trees for the folds to do so. */
  private static final double HANDICAP = 0.7;

  /** The handicap doubles at this many rows, since a few trees favour a wrong learner so easily. */
  private static final double FEW_ROWS = 20;

  final Entry entry;
  final Calibration calibration;

  /** By held-out row, once calibrated. */
  final double[] logOdds;

  private final double[] losses;

  /** The sum of squared errors, and that with the handicap and the clearance. Less is better. */
  final double errors;

  final double score;

  /**
   * Judges an entry's log-odds.
   *
   * @param pairSize the number of rows in a pair of classes
   */
  Standing(Entry entry, HeldOutRows rows, double[] raw, double pairSize) {
    this.entry = entry;
    calibration = Calibration.fit(rows, raw);
    logOdds = calibration.of(rows, raw);
    losses = rows.losses(logOdds);
    errors = Arrays.stream(losses).sum();
    // A handicap is a guess at what suits gene trees, and gives way to a run without errors.
    double handicap =
        (entry.favoured() ? 0 : HANDICAP)
            * (Math.min(1, errors) + Math.pow(FEW_ROWS / pairSize, 2));
    score =
        handicap + (entry.form() == Form.SINGLE ? errors - clearance(rows, raw) : ofVote(errors));
  }

  /** A vote is harder to read than one hyperplane, so its errors count as a little more. */
  static double ofVote(double errors) {
    return 1.01 * errors + 0.05;
  }

  /**
   * Returns how far the closest row is on its right side, as a share of how far the median row is,
   * or 0 if a row is wrong. Of hyperplanes that make no error, the one with room to spare is
   * safest.
   */
  private static double clearance(HeldOutRows rows, double[] logOdds) {
    double[] leads = rows.leads(logOdds);
    Arrays.sort(leads);
    return leads.length > 0 && leads[0] > 0 ? leads[0] / leads[leads.length / 2] : 0;
  }

  /** Returns the standard error of its errors less those of another on the same rows. */
  double doubtBeside(Standing other) {
    double squares = 0;
    for (int k = 0; k < losses.length; k++) {
      squares += (losses[k] - other.losses[k]) * (losses[k] - other.losses[k]);
    }
    return Math.sqrt(squares);
  }
}
