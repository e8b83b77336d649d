package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import tropicalsvm.learn.Learner.Form;

/**
 * Chooses a learner and a form by the Brier score of calibrated out-of-fold predictions. Learners
 * that are clearly behind after the first folds run no more, and large samples need fewer folds.
 */
final class Race {
  private static final int ROWS_FOR_FIRST_HEAT = 300;
  private static final int ROWS_FOR_RESULT = 1000;
  private static final int FOLDS_IN_FIRST_HEAT = 2;

  /** Calibrating a row takes about as long as reading this many cells. */
  private static final int CELLS_PER_JUDGED_ROW = 15;

  /** An entry stays in the race while it trails by less than these standard errors plus CLOSE. */
  private static final double STANDARD_ERRORS = 1.5;

  private static final double CLOSE = 0.5;

  /** Handicaps double at this many rows, since a few trees favour a wrong learner so easily. */
  private static final double FEW_ROWS = 20;

  /** A vote is harder to read than one hyperplane, so its sum of squared errors counts as more. */
  private static final double VOTE_FACTOR = 1.01;

  private static final double VOTE_HANDICAP = 0.05;

  /** One form of one learner, and how it has done so far. */
  static final class Entry {
    final Learner learner;
    final Form form;
    Calibration calibration = Calibration.NONE;

    /** By fold: the held-out rows' log-odds. */
    private final List<double[]> logOdds = new ArrayList<>();

    private double[] losses = {};
    private double score;

    private Entry(Learner learner, Form form) {
      this.learner = learner;
      this.form = form;
    }
  }

  /** One learner's fit of one fold. */
  private record Run(Learner learner, Fold fold) {}

  private final FloatColumns columns;
  private final Predicate<Form> allowed;
  private final double priorLogOdds;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Fold> folds = new ArrayList<>();

  private Race(FloatColumns columns, Predicate<Form> allowed) {
    this.columns = columns;
    this.allowed = allowed;
    priorLogOdds = Fold.all(columns).priorLogOdds();
  }

  /** Returns the best of the learners' allowed forms. Slow learners should come first. */
  static Entry winner(FloatColumns columns, List<Learner> learners, Predicate<Form> allowed) {
    Race race = new Race(columns, allowed);
    int firstFolds = Math.min(FOLDS_IN_FIRST_HEAT, race.foldsFor(ROWS_FOR_FIRST_HEAT));
    race.enter(learners);
    race.heat(firstFolds);
    race.enter(race.learners().stream().flatMap(learner -> learner.sequel().stream()).toList());
    race.heat(firstFolds);
    race.heat(race.foldsFor(ROWS_FOR_RESULT));
    return race.leader();
  }

  private void enter(List<Learner> learners) {
    List<Entry> added = new ArrayList<>();
    for (Learner learner : learners) {
      learner.forms().stream().filter(allowed).forEach(form -> added.add(new Entry(learner, form)));
    }
    entries.addAll(0, added);
  }

  private List<Learner> learners() {
    return entries.stream().map(entry -> entry.learner).distinct().toList();
  }

  private int foldsFor(int rows) {
    return Math.min(Fold.COUNT, (rows * Fold.COUNT - 1) / columns.size() + 1);
  }

  /** Brings every entry up to that many folds, and drops those that are then out of reach. */
  private void heat(int numFolds) {
    while (folds.size() < numFolds) {
      folds.add(new Fold(columns, folds.size()));
    }
    List<Entry> behind = entries.stream().filter(entry -> entry.logOdds.size() < numFolds).toList();
    List<Run> runs =
        behind.stream()
            .flatMap(
                entry ->
                    folds.stream()
                        .skip(entry.logOdds.size())
                        .map(fold -> new Run(entry.learner, fold)))
            .distinct()
            .toList();
    List<List<double[]>> results =
        columns.workers.map(runs.size(), k -> runs.get(k).learner.heldOutLogOdds(runs.get(k).fold));
    for (int k = 0; k < runs.size(); k++) {
      for (Entry entry : behind) {
        if (entry.learner.equals(runs.get(k).learner)) {
          entry.logOdds.add(results.get(k).get(entry.learner.forms().indexOf(entry.form)));
        }
      }
    }
    int[] heldOut = folds.stream().flatMapToInt(fold -> Arrays.stream(fold.heldOut)).toArray();
    columns.workers.runRanges(
        behind.size(),
        CELLS_PER_JUDGED_ROW * heldOut.length + 1,
        (from, to) -> behind.subList(from, to).forEach(entry -> judge(entry, heldOut)));
    Entry leader = leader();
    entries.removeIf(entry -> isOutOfReach(entry, leader));
  }

  private void judge(Entry entry, int[] heldOut) {
    double[] logOdds = entry.logOdds.stream().flatMapToDouble(Arrays::stream).toArray();
    entry.calibration = Calibration.fit(columns, heldOut, logOdds, priorLogOdds);
    entry.losses = new double[heldOut.length];
    double sum = 0;
    for (int k = 0; k < heldOut.length; k++) {
      double error =
          LogisticLoss.probability(entry.calibration.of(logOdds[k]))
              - (heldOut[k] < columns.numP ? 1 : 0);
      entry.losses[k] = columns.weights[heldOut[k]] * error * error;
      sum += entry.losses[k];
    }
    // A handicap is a guess at what suits gene trees, and gives way to a run without errors.
    double handicap =
        entry.learner.handicap() * (Math.min(1, sum) + Math.pow(FEW_ROWS / columns.size(), 2));
    entry.score =
        entry.form == Form.SINGLE
            ? handicap + sum - clearance(logOdds, heldOut)
            : handicap + VOTE_FACTOR * sum + VOTE_HANDICAP;
  }

  /**
   * Returns how far the closest row is on its right side, as a share of how far the median row is,
   * or 0 if a row is wrong. Of hyperplanes that make no error, the one with room to spare is
   * safest.
   */
  private double clearance(double[] logOdds, int[] heldOut) {
    double[] leads = new double[heldOut.length];
    Arrays.setAll(leads, k -> heldOut[k] < columns.numP ? logOdds[k] : -logOdds[k]);
    Arrays.sort(leads);
    return leads.length > 0 && leads[0] > 0 ? leads[0] / leads[leads.length / 2] : 0;
  }

  private Entry leader() {
    return entries.stream().min(Comparator.comparingDouble(entry -> entry.score)).orElseThrow();
  }

  /** Compares the gap with its standard error, from the two entries' losses on the same rows. */
  private static boolean isOutOfReach(Entry entry, Entry leader) {
    double squares = 0;
    for (int k = 0; k < entry.losses.length; k++) {
      double difference = entry.losses[k] - leader.losses[k];
      squares += difference * difference;
    }
    return entry.score - leader.score > STANDARD_ERRORS * Math.sqrt(squares) + CLOSE;
  }
}
