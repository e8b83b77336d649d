package tropicalsvm.learn.internal.fit;

import java.util.List;
import java.util.Optional;
import tropicalsvm.learn.internal.vote.Race;

/** One way to fit two classes, which takes part in the {@link Race} once for each of its forms. */
public interface Learner {

  /** The forms that a model can take, the most readable first. */
  enum Form {
    /** One hyperplane. */
    SINGLE("SINGLE"),
    /** A vote of shaken copies of one hyperplane, or of a few. */
    SHAKEN("BLURRED"),
    /** A weighted vote of many small hyperplanes. */
    BOOSTED("BOOSTED");

    /** The name in saved models. */
    public final String savedName;

    Form(String savedName) {
      this.savedName = savedName;
    }
  }

  /** Fits the fold, and returns its held-out rows' log-odds under each of {@link #forms}. */
  List<double[]> heldOutLogOdds(Fold fold);

  /** Returns the forms that its fit can take. */
  List<Form> forms();

  /** Returns the head start that it gives the others, as a sum of squared errors. */
  double handicap();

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
}
