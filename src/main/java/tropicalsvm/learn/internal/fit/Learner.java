package tropicalsvm.learn.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One way to fit two classes. The same learner serves every fold of every pair of classes. */
public interface Learner {
  /** Returns the forms that its fit can take. */
  List<Form> forms();

  /** Fits the fold, and returns its held-out rows' log-odds under each of {@link #forms}. */
  List<double[]> heldOutLogOdds(Fold fold);

  /** Returns the coordinates that it may look at. */
  IntStream coordinates();

  /** Returns a slower learner of the same kind, which is worth a try only if this one keeps up. */
  default Optional<Learner> sequel() {
    return Optional.empty();
  }

  /** A learner whose fit is one hyperplane. */
  interface OfHyperplane extends Learner {
    /** Returns the hyperplane of the rows that the fold leaves. */
    SingleHyperplane fit(Fold fold);

    /** Returns the slope at which the fit smoothed its maxima. */
    double slope();
  }

  /** A learner whose fit has one form, and no sectors to read. */
  interface OfRule extends Learner {
    /** Returns the calibrated rule of the rows that the fold leaves. */
    Fit fit(Fold fold, Calibration calibration);
  }

  /**
   * A fitted rule.
   *
   * @param importance each coordinate's part in its decisions, on any scale
   */
  @SuppressWarnings("ArrayRecordComponent") // Fits are never compared.
  record Fit(Rule rule, double[] importance) {}
}
