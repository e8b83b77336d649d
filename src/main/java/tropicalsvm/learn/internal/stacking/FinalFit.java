package tropicalsvm.learn.internal.stacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.internal.ClassPair;
import tropicalsvm.learn.internal.Shares;
import tropicalsvm.learn.internal.coordinates.ColumnTable;
import tropicalsvm.learn.internal.coordinates.CoordinateFamily;
import tropicalsvm.learn.internal.coordinates.CoordinateMeaning;
import tropicalsvm.learn.internal.coordinates.Coordinates;
import tropicalsvm.learn.internal.fit.AdditiveModel;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.SingleHyperplane;
import tropicalsvm.learn.internal.floors.SoftFloors;
import tropicalsvm.learn.internal.linear.KernelRidge;
import tropicalsvm.learn.internal.model.BaseModel;
import tropicalsvm.learn.internal.model.Finding;
import tropicalsvm.learn.internal.model.GeneralSeparator;
import tropicalsvm.learn.internal.model.Interpretation;
import tropicalsvm.learn.internal.model.Region;
import tropicalsvm.learn.internal.stacking.Stacking.BaseLearner;

/** Fits the base learners to all rows of two classes, and finds how to read the result. */
final class FinalFit {

  /** As many as the sector plot chooses its plane from. */
  private static final int SUMMARY_ATTRIBUTES = 8;

  /** Each costs a sort of the rows, and the window needs no more to fill its table. */
  private static final int FINDINGS = 25;

  /** A fitted learner, with the regions of its hyperplane if it has one. */
  private record Fitted(Learner.Fit fit, List<Region> regions) {}

  private final Fold all;
  private final Coordinates coordinates;
  private final Settings settings;
  private final boolean interpreted;

  /** The same two classes among the rows that the learners were tried on. */
  private final Optional<Fold> tried;

  /**
   * Takes the two classes of a table.
   *
   * @param tried the cross-validation's table, if a learner needs it
   * @param interpreted whether anyone will ask which coordinates decide
   */
  FinalFit(
      ColumnTable table,
      Optional<ColumnTable> tried,
      ClassPair pair,
      Settings settings,
      boolean interpreted) {
    this.interpreted = interpreted;
    all = Fold.all(table.between(pair));
    this.tried = tried.map(rows -> Fold.all(rows.between(pair)));
    coordinates = table.coordinates;
    this.settings = settings;
  }

  /**
   * Returns the model.
   *
   * @param described whether it needs the parts that only its description uses
   */
  GeneralSeparator separator(Stacking stack, boolean described) {
    List<BaseLearner> baseLearners = stack.baseLearners();
    List<Fitted> fits = all.columns.workers.map(baseLearners.size(), k -> fit(baseLearners.get(k)));
    List<BaseModel> members = new ArrayList<>();
    double[] importance = new double[coordinates.width()];
    for (int k = 0; k < baseLearners.size(); k++) {
      BaseLearner base = baseLearners.get(k);
      members.add(
          new BaseModel(
              base.candidate().form(), fits.get(k).fit.rule(), base.weight(), base.accuracy()));
      Shares.add(importance, base.weight(), Shares.of(fits.get(k).fit.importance()));
    }
    List<Region> own = fits.stream().flatMap(fitted -> fitted.regions.stream()).toList();
    boolean onAttributes =
        !own.isEmpty()
            && own.stream()
                .flatMap(region -> region.sectors().stream())
                .allMatch(
                    sector -> sector.attribute() < coordinates.count(CoordinateFamily.ATTRIBUTE));
    boolean single =
        baseLearners.size() == 1 && baseLearners.get(0).candidate().form() == Form.SINGLE;
    Interpretation interpretation =
        new Interpretation(
            importance,
            described && !single ? findings(importance) : List.of(),
            described ? own : List.of(),
            described && !onAttributes ? summary(importance) : List.of());
    return new GeneralSeparator(
        members, stack.lean() * all.priorLogOdds(), interpretation, stack.outcome());
  }

  private Fitted fit(BaseLearner base) {
    List<Learner> learners = base.candidate().learners();
    if (learners.get(0) instanceof Learner.OfRule learner) {
      return new Fitted(
          learner.fit(
              learner instanceof KernelRidge ? tried.orElseThrow() : all, base.calibration()),
          List.of());
    }
    List<Learner.OfHyperplane> own =
        learners.stream().map(Learner.OfHyperplane.class::cast).toList();
    List<SingleHyperplane> fitted =
        all.columns.workers.map(
            own.size(),
            k -> own.get(k).fit(all).calibrated(base.calibration(), all.priorLogOdds()));
    SplittableRandom random = new SplittableRandom(settings.seed());
    List<AdditiveModel> models = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      models.add(
          base.candidate().form() == Form.SINGLE
              ? fitted.get(k).alone()
              : fitted.get(k).perturbed(own.get(k).slope(), random));
    }
    List<Region> regions = interpreted ? Region.of(all.columns, fitted.get(0)) : List.of();
    return new Fitted(
        new Learner.Fit(AdditiveModel.mean(models), Region.leads(regions, coordinates.width())),
        regions);
  }

  private List<Finding> findings(double[] importance) {
    int[] leading =
        Shares.ranking(importance).filter(k -> importance[k] > 0).limit(FINDINGS).toArray();
    return all
        .columns
        .workers
        .map(
            leading.length,
            k ->
                Finding.of(
                    all.columns,
                    leading[k],
                    coordinates.familyOf(leading[k]) == CoordinateFamily.CLADE))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns the one hyperplane on the leading attributes that separates the rows best. */
  private List<Region> summary(double[] importance) {
    double[] shares = CoordinateMeaning.sharesOfAttributes(coordinates, importance);
    double[] ofKept =
        Arrays.stream(coordinates.in(CoordinateFamily.ATTRIBUTE))
            .mapToDouble(k -> shares[coordinates.attributeOf(k)])
            .toArray();
    List<SoftFloors> learners =
        Candidates.unpooled(
            Shares.ranking(ofKept).limit(SUMMARY_ATTRIBUTES).toArray(), settings.algebra());
    return all
        .columns
        .workers
        .map(learners.size(), k -> Region.of(all.columns, learners.get(k).fit(all)))
        .stream()
        .max(
            Comparator.comparingDouble(regions -> regions.stream().mapToDouble(Region::lead).sum()))
        .orElseThrow();
  }
}
