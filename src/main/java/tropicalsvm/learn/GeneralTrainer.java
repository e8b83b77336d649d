package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.learn.Learner.Form;
import tropicalsvm.learn.SoftFloors.Pooling;

/** Trains the general hyperplane, the ensemble, or whichever of them cross-validation prefers. */
final class GeneralTrainer {
  private static final int SUMMARY_ATTRIBUTES = 8;
  private static final double CELLS_EPSILON = 0.5;
  private static final double CELLS_RIDGE = 4;
  private static final double CELLS_HANDICAP = 0.2;
  private static final double NODES_EPSILON = 0.05;
  private static final double NODES_RIDGE = 2;
  private static final double NODES_HANDICAP = 0;
  private static final double UNPOOLED_SLOPE = 3;
  private static final double UNPOOLED_RIDGE = 0.3;
  private static final double UNPOOLED_HANDICAP = 0.3;
  private static final double ENSEMBLE_HANDICAP = 0.3;

  private final FloatColumns columns;
  private final Settings settings;
  private final Workers workers;

  private GeneralTrainer(TwoClasses data, Settings settings, Workers workers) {
    columns = new FloatColumns(data, workers);
    this.settings = settings;
    this.workers = workers;
  }

  static List<Separator> train(List<TwoClasses> pairs, Settings settings, Workers workers) {
    return workers.map(
        pairs.size(), k -> new GeneralTrainer(pairs.get(k), settings, workers).train());
  }

  private Separator train() {

    List<Learner> learners =
        new ArrayList<>(
            List.of(
                Ensemble.brief(columns, settings.algebra(), settings.seed(), ENSEMBLE_HANDICAP)));
    learners.addAll(unpooled(IntStream.range(0, columns.width()).toArray()));
    if (settings.algebra() != Algebra.MAX) {
      columns.layout.ifPresent(layout -> learners.addAll(pooled(layout)));
    }
    Race.Entry winner = Race.winner(columns, learners, this::allows, workers);
    if (winner.learner instanceof Learner.OfHyperplane learner) {
      SingleHyperplane fitted = learner.fit(Fold.all(columns)).calibrated(winner.calibration);
      Finish.Result result = Finish.of(columns, fitted, settings, workers);
      Vote vote =
          winner.form == Form.SINGLE
              ? result.hyperplane().alone()
              : result.hyperplane().blurred(learner.slope(), new SplittableRandom(settings.seed()));
      return new GeneralSeparator(winner.form, vote, result.finish(), leads(result.finish()));
    }
    Ensemble.Fit fit = ((Ensemble) winner.learner).fit(winner.calibration, workers);
    return new GeneralSeparator(Form.BOOSTED, fit.vote, summary(fit.gains), fit.gains);
  }

  private boolean allows(Form form) {
    return switch (settings.variant()) {
      case GENERAL -> form == Form.SINGLE;
      case ENSEMBLE -> form == Form.BOOSTED;
      default -> true;
    };
  }

  private List<Learner> pooled(PairLayout layout) {
    List<Learner> learners = new ArrayList<>();
    Spread distances = columns.spread(layout.attributes[0]);
    if (distances.centre() > 0) {
      Scale wide = Scale.logarithmic(distances, CELLS_EPSILON, 3);
      learners.add(
          new SoftFloors(
              columns, layout.attributes, wide, Pooling.CELLS, CELLS_RIDGE, CELLS_HANDICAP));
      for (int squarings = 3; squarings <= 4; squarings++) {
        Scale scale = Scale.logarithmic(distances, NODES_EPSILON, squarings);
        learners.add(
            new SoftFloors(
                columns, layout.attributes, scale, Pooling.NODES, NODES_RIDGE, NODES_HANDICAP));
      }
    }
    learners.addAll(HardFloors.both(columns, layout, workers));
    return learners;
  }

  private List<SoftFloors> unpooled(int[] attributes) {
    List<SoftFloors> learners = new ArrayList<>();
    for (Algebra algebra : List.of(Algebra.MIN, Algebra.MAX)) {
      if (settings.algebra() == Algebra.AUTO || settings.algebra() == algebra) {
        Scale scale = Scale.linear(algebra == Algebra.MIN, UNPOOLED_SLOPE);
        learners.add(
            new SoftFloors(
                columns, attributes, scale, Pooling.NONE, UNPOOLED_RIDGE, UNPOOLED_HANDICAP));
      }
    }
    return learners;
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
    List<SoftFloors> learners = unpooled(leading);
    Fold all = Fold.all(columns);
    return workers
        .map(
            learners.size(),
            k -> Finish.of(columns, learners.get(k).fit(all), settings, workers).finish())
        .stream()
        .max(
            Comparator.comparingDouble(
                finish -> finish.regions().stream().mapToDouble(Region::lead).sum()))
        .orElseThrow();
  }
}
