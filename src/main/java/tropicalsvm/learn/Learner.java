package tropicalsvm.learn;

import java.util.List;
import java.util.Optional;

/** One way to fit two classes, which takes part in the {@link Race} once for each of its forms. */
interface Learner {

  /** The forms that a model can take, the most readable first. The names are in saved models. */
  enum Form {
    /** One hyperplane. */
    SINGLE,
    /** A vote of shaken copies of one hyperplane, or of a few. */
    BLURRED,
    /** A weighted vote of many small hyperplanes. */
    BOOSTED
  }

  /** Fits the fold, and returns its held-out rows' log-odds under each of {@link #forms}. */
  List<double[]> heldOutLogOdds(Fold fold);

  List<Form> forms();

  /** Returns the head start that it gives the others, as a sum of squared errors. */
  double handicap();

  /** Returns a slower learner of the same kind, which is worth a try only if this one keeps up. */
  default Optional<Learner> sequel() {
    return Optional.empty();
  }

  /** A learner whose fit is one hyperplane. */
  interface OfHyperplane extends Learner {
    SingleHyperplane fit(Fold fold);

    /** Returns the slope at which the fit smoothed its maxima. */
    double slope();
  }
}
