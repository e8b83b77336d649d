package tropicalsvm.learn.internal;

/** A sum of logistic losses that allows for a share of wrong labels, and so bounds each. */
public final class LogisticLoss {
  /** Beyond these log-odds the loss is flat to well within the fits' tolerance. */
  private static final double FLAT = 16;

  private final double mislabelled;
  private double total;

  /** Starts an empty sum, in which that share of the labels is taken to be wrong. */
  public LogisticLoss(double mislabelled) {
    this.mislabelled = mislabelled;
  }

  /** Returns the probability that goes with these log-odds. */
  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  /** Adds one row's loss, and returns its slope in the log-odds for P. */
  public double add(double logOdds, boolean inP, double weight) {
    double right = probability(Math.max(-FLAT, Math.min(FLAT, inP ? logOdds : -logOdds)));
    double likelihood = mislabelled + (1 - 2 * mislabelled) * right;
    total -= weight * Math.log(likelihood);
    double slope = weight * (1 - 2 * mislabelled) * right * (1 - right) / likelihood;
    return inP ? -slope : slope;
  }

  /** Returns the sum of the losses added so far. */
  public double total() {
    return total;
  }
}
