package tropicalsvm.learn.internal.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import tropicalsvm.internal.Folds;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.boost.Boosting.Step;
import tropicalsvm.learn.internal.boost.SmallHyperplane.Term;
import tropicalsvm.learn.internal.coordinates.Coordinate;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.Calibration;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.Vote;
import tropicalsvm.learn.internal.fit.Voter;

/**
 * A weighted vote of many small hyperplanes, for classes that are several clusters each. It is the
 * mean of independent runs of {@link Boosting}, stopped early if the race prefers that.
 */
public final class Ensemble implements Learner {
  private static final int RUNS = 2;

  /** For up to 200 rows. The rounds then grow with the fourth root, up to 20,000 rows. */
  private static final int ROUNDS = 1000;

  private static final int BRIEF_ROUNDS = 60;

  /** The log-odds of a score of 1, before calibration. */
  private static final double LOG_ODDS_AT_MARGIN = 4;

  private final FloatColumns columns;
  private final Algebra algebra;
  private final long seed;

  private final double handicap;
  private final boolean brief;

  /** The vote, and each attribute's part in the loss that boosting removed. */
  public static final class Fit {
    public final Vote vote;
    public final double[] gains;

    private Fit(Vote vote, double[] gains) {
      this.vote = vote;
      this.gains = gains;
    }
  }

  private Ensemble(
      FloatColumns columns, Algebra algebra, long seed, double handicap, boolean brief) {
    this.columns = columns;
    this.algebra = algebra;
    this.seed = seed;
    this.handicap = handicap;
    this.brief = brief;
  }

  /** Returns the ensemble that stops early. Its sequel runs to the end. */
  public static Ensemble brief(FloatColumns columns, Algebra algebra, long seed, double handicap) {
    return new Ensemble(columns, algebra, seed, handicap, true);
  }

  @Override
  public Optional<Learner> sequel() {
    return brief
        ? Optional.of(new Ensemble(columns, algebra, seed, handicap, false))
        : Optional.empty();
  }

  @Override
  public List<Form> forms() {
    return List.of(Form.BOOSTED);
  }

  @Override
  public double handicap() {
    return handicap;
  }

  @Override
  public List<double[]> heldOutLogOdds(Fold fold) {
    float[] scores = boost(fold, 0).scores;
    return List.of(
        Arrays.stream(fold.heldOut).mapToDouble(row -> LOG_ODDS_AT_MARGIN * scores[row]).toArray());
  }

  /** Returns one of the independent runs on a fold. */
  public Boosting boost(Fold fold, int run) {
    long stream = (seed * RUNS + run) * (Folds.COUNT + 1) + fold.number;
    Boosting boosting = new Boosting(columns, fold, algebra, new SplittableRandom(stream));
    double growth = Math.pow(Math.max(1, Math.min(100, columns.size() / 200.0)), 0.25);
    boosting.run((int) (growth * (brief ? BRIEF_ROUNDS : ROUNDS)));
    return boosting;
  }

  /** Boosts on all rows. */
  public Fit fit(Calibration calibration) {
    Fold all = Fold.all(columns);
    return merge(columns.workers.map(RUNS, run -> boost(all, run)), calibration);
  }

  /** Returns the mean of the runs as one calibrated vote. */
  public Fit merge(List<Boosting> runs, Calibration calibration) {
    double scale = calibration.factor() * LOG_ODDS_AT_MARGIN / runs.size();
    Coordinates coordinates = new Coordinates();
    List<Voter> voters = new ArrayList<>();
    double[] gains = new double[columns.width()];
    double bias = calibration.shift();
    for (Boosting run : runs) {
      bias += scale * run.start;
      for (Step step : run.steps) {
        bias += scale * step.intercept();
        if (step.slope() != 0) {
          voters.add(voter(step.hyperplane(), scale * step.slope(), coordinates));
          credit(step, gains);
        }
      }
    }
    return new Fit(new Vote(List.copyOf(coordinates.list), List.copyOf(voters), bias), gains);
  }

  private static void credit(Step step, double[] gains) {
    List<Term> terms = step.hyperplane().terms();
    int count = 0;
    for (Term term : terms) {
      count += term.attribute() == Sector.CONSTANT ? 0 : 1;
    }
    for (Term term : terms) {
      if (term.attribute() != Sector.CONSTANT) {
        gains[term.attribute()] += step.gain() / count;
      }
    }
  }

  /** A slope below 0 means that the hyperplane's two sides stand for each other's class. */
  private static Voter voter(SmallHyperplane hyperplane, double slope, Coordinates coordinates) {
    List<Term> terms = new ArrayList<>(hyperplane.terms());
    terms.sort(Comparator.comparing(term -> term.forP() != (slope > 0)));
    int[] indices = new int[terms.size()];
    double[] omega = new double[terms.size()];
    int numP = 0;
    for (int k = 0; k < indices.length; k++) {
      Term term = terms.get(k);
      indices[k] = coordinates.indexOf(term.attribute(), hyperplane.minPlus());
      omega[k] = term.omega();
      numP += term.forP() == (slope > 0) ? 1 : 0;
    }
    double width = hyperplane.width();
    return new Voter(indices, omega, numP, Math.abs(slope) / width, width);
  }

  /** The coordinates in use, each once. */
  private final class Coordinates {
    final List<Coordinate> list = new ArrayList<>(List.of(Coordinate.CONSTANT));
    private final Map<Integer, Integer> indices = new HashMap<>();

    int indexOf(int attribute, boolean minPlus) {
      if (attribute == Sector.CONSTANT) {
        return 0;
      }
      return indices.computeIfAbsent(
          minPlus ? ~attribute : attribute,
          key -> {
            list.add(columns.linearCoordinate(new int[] {attribute}, minPlus));
            return list.size() - 1;
          });
    }
  }
}
