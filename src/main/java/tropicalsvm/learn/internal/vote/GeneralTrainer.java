package tropicalsvm.learn.internal.vote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.Separator;
import tropicalsvm.learn.internal.TrainingOptions;
import tropicalsvm.learn.internal.TwoClasses;
import tropicalsvm.learn.internal.boost.Ensemble;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.Learner.Form;
import tropicalsvm.learn.internal.fit.SingleHyperplane;
import tropicalsvm.learn.internal.fit.Vote;
import tropicalsvm.learn.internal.floors.SoftFloors;

/** Trains the general hyperplane, the ensemble, or whichever of them cross-validation prefers. */
public final class GeneralTrainer {
  private static final int SUMMARY_ATTRIBUTES = 8;

  private final FloatColumns columns;
  private final TrainingOptions options;

  private GeneralTrainer(TwoClasses data, TrainingOptions options, Workers workers) {
    columns = new FloatColumns(data, workers);
    this.options = options;
  }

  /** Returns a separator for each pair of classes. */
  public static List<Separator> train(
      List<TwoClasses> pairs, TrainingOptions options, Workers workers) {
    return workers.map(
        pairs.size(), k -> new GeneralTrainer(pairs.get(k), options, workers).train());
  }

  private Separator train() {
    Race.Entry winner = Race.winner(columns, Learners.entries(columns, options));
    if (winner.members.get(0) instanceof Ensemble ensemble) {
      Ensemble.Fit fit = ensemble.fit(winner.calibration);
      return new GeneralSeparator(Form.BOOSTED, fit.vote, summary(fit.gains), fit.gains);
    }
    return fit(winner.members.stream().map(Learner.OfHyperplane.class::cast).toList(), winner);
  }

  /** Fits each member's hyperplane to all rows. The LP finishes the first. */
  private Separator fit(List<Learner.OfHyperplane> members, Race.Entry winner) {
    Fold all = Fold.all(columns);
    List<SingleHyperplane> fitted =
        columns.workers.map(
            members.size(), k -> members.get(k).fit(all).calibrated(winner.calibration));
    Finish.Result first = Finish.of(columns, fitted.get(0), options);
    SplittableRandom random = new SplittableRandom(options.seed());
    List<Vote> votes = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      SingleHyperplane hyperplane = k == 0 ? first.hyperplane() : fitted.get(k);
      votes.add(
          winner.form == Form.SINGLE
              ? hyperplane.alone()
              : hyperplane.shaken(members.get(k).slope(), random));
    }
    return new GeneralSeparator(
        winner.form, Vote.mean(votes), first.finish(), leads(first.finish()));
  }

  /** Shares each region's lead among its attributes. */
  private double[] leads(Finish finish) {
    double[] leads = new double[columns.width()];
    for (Region region : finish.regions()) {
      double leadPerShare = Math.max(0, region.lead()) / region.share();
      for (Sector sector : region.sectors()) {
        if (sector.attribute() != Sector.CONSTANT) {
          leads[sector.attribute()] += leadPerShare * sector.share();
        }
      }
    }
    return leads;
  }

  /**
   * Returns the one hyperplane on an ensemble's leading attributes that separates the rows best.
   */
  private Finish summary(double[] gains) {
    int[] leading =
        IntStream.range(0, gains.length)
            .boxed()
            .sorted(Comparator.comparingDouble(attribute -> -gains[attribute]))
            .limit(SUMMARY_ATTRIBUTES)
            .mapToInt(Integer::intValue)
            .toArray();
    List<SoftFloors> learners = Learners.unpooled(columns, leading, options.algebra());
    Fold all = Fold.all(columns);
    return columns
        .workers
        .map(learners.size(), k -> Finish.of(columns, learners.get(k).fit(all), options).finish())
        .stream()
        .max(
            Comparator.comparingDouble(
                finish -> finish.regions().stream().mapToDouble(Region::lead).sum()))
        .orElseThrow();
  }
}
