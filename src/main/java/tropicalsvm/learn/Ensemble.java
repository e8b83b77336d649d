package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import tropicalsvm.learn.Boosting.Step;
import tropicalsvm.learn.SmallHyperplane.Term;

/**
 * A weighted vote of many small hyperplanes, for classes that are several clusters each. It is the
 * mean of independent runs of {@link Boosting}, stopped early if the race prefers that.
 */
final class Ensemble implements Learner {
  private static final int RUNS = 2;
  private static final int ROUNDS = 500;
  private static final double HANDICAP = 0.3;

  /** The log-odds of a score of 1, before calibration. */
  private static final double LOG_ODDS_AT_MARGIN = 4;

  private final FloatColumns columns;
  private final Algebra algebra;
  private final long seed;

  /** The number of rounds for each form. */
  private final int[] rounds;

  /** The vote, and each attribute's part in the loss that boosting removed. */
  static final class Fit {
    final Vote vote;
    final double[] gains;

    private Fit(Vote vote, double[] gains) {
      this.vote = vote;
      this.gains = gains;
    }
  }

  Ensemble(FloatColumns columns, Algebra algebra, long seed) {
    this.columns = columns;
    this.algebra = algebra;
    this.seed = seed;
    int most = (int) (ROUNDS * Math.pow(Math.max(1, Math.min(100, columns.size() / 200.0)), 0.25));
    rounds = new int[] {most / 6, most};
  }

  @Override
  public List<Form> forms() {
    return List.of(Form.BOOSTED, Form.BOOSTED);
  }

  @Override
  public double handicap() {
    return HANDICAP;
  }

  @Override
  public List<double[]> heldOutLogOdds(Fold fold) {
    Boosting boosting = start(fold, 0);
    List<double[]> logOdds = new ArrayList<>();
    int done = 0;
    for (int total : rounds) {
      boosting.run(total - done);
      done = total;
      logOdds.add(
          Arrays.stream(fold.heldOut)
              .mapToDouble(row -> LOG_ODDS_AT_MARGIN * boosting.scores[row])
              .toArray());
    }
    return logOdds;
  }

  private Boosting start(Fold fold, int run) {
    long stream = (seed * RUNS + run) * (Fold.COUNT + 1) + fold.number;
    return new Boosting(columns, fold, algebra, new SplittableRandom(stream));
  }

  Fit fit(int form, Calibration calibration, Workers workers) {
    Fold all = Fold.all(columns);
    List<Boosting> runs =
        workers.map(
            RUNS,
            run -> {
              Boosting boosting = start(all, run);
              boosting.run(rounds[form]);
              return boosting;
            });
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
