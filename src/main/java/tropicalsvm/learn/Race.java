package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tropicalsvm.learn.Learner.Form;

/**
 * Chooses a learner and a form by the Brier score of calibrated out-of-fold predictions. Learners
 * that are clearly behind after the first folds run no more, and large samples need fewer folds.
 */
final class Race {
  private static final int ROWS_FOR_FIRST_HEAT = 300;
  private static final int ROWS_FOR_RESULT = 1000;
  private static final int FOLDS_IN_FIRST_HEAT = 2;

  /** An entry stays in the race while it trails by less than these standard errors plus CLOSE. */
  private static final double STANDARD_ERRORS = 1.5;

  private static final double CLOSE = 0.5;

  /** A vote is harder to read than one hyperplane, so its sum of squared errors counts as more. */
  private static final double VOTE_FACTOR = 1.01;

  private static final double VOTE_HANDICAP = 0.05;

  /** One form of one learner, and how it has done so far. */
  static final class Entry {
    final Learner learner;
    final int formIndex;
    Calibration calibration = Calibration.NONE;
    private double[] logOdds = {};
    private double[] losses = {};
    private double score;

    private Entry(Learner learner, int formIndex) {
      this.learner = learner;
      this.formIndex = formIndex;
    }

    Form form() {
      return learner.forms().get(formIndex);
    }
  }

  private final FloatColumns columns;
  private final Workers workers;
  private final double priorLogOdds;
  private List<Entry> entries = new ArrayList<>();
  private int[] heldOut = {};
  private int nextFold;

  private Race(FloatColumns columns, Workers workers) {
    this.columns = columns;
    this.workers = workers;
    priorLogOdds = Fold.all(columns).priorLogOdds();
  }

  /** Returns the best of the learners' allowed forms. The slowest learner should come first. */
  static Entry winner(
      FloatColumns columns, List<Learner> learners, Predicate<Form> allowed, Workers workers) {
    Race race = new Race(columns, workers);
    for (Learner learner : learners) {
      IntStream.range(0, learner.forms().size())
          .mapToObj(formIndex -> new Entry(learner, formIndex))
          .filter(entry -> allowed.test(entry.form()))
          .forEach(race.entries::add);
    }
    race.heat(Math.min(FOLDS_IN_FIRST_HEAT, race.foldsFor(ROWS_FOR_FIRST_HEAT)));
    Entry leader = race.leader();
    race.entries = race.entries.stream().filter(entry -> mayCatchUp(entry, leader)).toList();
    race.heat(race.foldsFor(ROWS_FOR_RESULT));
    return race.leader();
  }

  private int foldsFor(int rows) {
    return Math.min(Fold.COUNT, (rows * Fold.COUNT - 1) / columns.size() + 1);
  }

  /** Runs the folds up to that number for every entry that is left. */
  private void heat(int endFold) {
    List<Fold> folds =
        IntStream.range(nextFold, endFold)
            .mapToObj(number -> new Fold(columns, number))
            .filter(fold -> fold.heldOut.length > 0)
            .toList();
    if (folds.isEmpty() && nextFold > 0) {
      return;
    }
    nextFold = endFold;
    List<Learner> learners = entries.stream().map(entry -> entry.learner).distinct().toList();
    List<List<double[]>> results =
        workers.map(
            learners.size() * folds.size(),
            task ->
                learners.get(task / folds.size()).heldOutLogOdds(folds.get(task % folds.size())));
    heldOut =
        IntStream.concat(
                Arrays.stream(heldOut),
                folds.stream().flatMapToInt(fold -> Arrays.stream(fold.heldOut)))
            .toArray();
    workers.run(
        entries.size(),
        e -> {
          int first = learners.indexOf(entries.get(e).learner) * folds.size();
          judge(entries.get(e), results.subList(first, first + folds.size()));
        });
  }

  private void judge(Entry entry, List<List<double[]>> newFolds) {
    int filled = entry.logOdds.length;
    entry.logOdds = Arrays.copyOf(entry.logOdds, heldOut.length);
    for (List<double[]> byForm : newFolds) {
      double[] logOdds = byForm.get(entry.formIndex);
      System.arraycopy(logOdds, 0, entry.logOdds, filled, logOdds.length);
      filled += logOdds.length;
    }
    entry.calibration = Calibration.fit(columns, heldOut, entry.logOdds, priorLogOdds);
    entry.losses = new double[heldOut.length];
    double sum = 0;
    for (int k = 0; k < heldOut.length; k++) {
      double error =
          LogisticLoss.probability(entry.calibration.of(entry.logOdds[k]))
              - (heldOut[k] < columns.numP ? 1 : 0);
      entry.losses[k] = columns.weights[heldOut[k]] * error * error;
      sum += entry.losses[k];
    }
    entry.score =
        entry.learner.handicap()
            + (entry.form() == Form.SINGLE ? sum : VOTE_FACTOR * sum + VOTE_HANDICAP);
  }

  private Entry leader() {
    return entries.stream().min(Comparator.comparingDouble(entry -> entry.score)).orElseThrow();
  }

  /** Compares the gap with its standard error, from the two entries' losses on the same rows. */
  private static boolean mayCatchUp(Entry entry, Entry leader) {
    double squares = 0;
    for (int k = 0; k < entry.losses.length; k++) {
      double difference = entry.losses[k] - leader.losses[k];
      squares += difference * difference;
    }
    return entry.score - leader.score <= STANDARD_ERRORS * Math.sqrt(squares) + CLOSE;
  }
}
