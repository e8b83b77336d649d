package tropicalsvm.learn.internal.vote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.Folds;
import tropicalsvm.learn.internal.LogisticLoss;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.Calibration;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.Learner.Form;

/**
 * Chooses a learner and a form by the Brier score of calibrated out-of-fold predictions. Learners
 * that are clearly behind after the first folds run no more, and large samples need fewer folds.
 */
public final class Race {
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

  /** One form of one learner, or the mean of several's shaken votes, and how it has done. */
  static final class Entry {
    final List<Learner> members;
    final Form form;
    Calibration calibration = Calibration.NONE;
    private int numFolds;
    private double[] losses = {};
    private double score;

    private Entry(List<Learner> members, Form form) {
      this.members = members;
      this.form = form;
    }

    /** Returns an entry for each form of a learner. */
    static Stream<Entry> of(Learner learner) {
      return learner.forms().stream().map(form -> new Entry(List.of(learner), form));
    }

    /** Where learners are about as good as each other, their mean beats choosing one. */
    static Entry mean(List<? extends Learner> members) {
      return new Entry(List.copyOf(members), Form.SHAKEN);
    }
  }

  /** One learner's fit of one fold. */
  private record Run(Learner learner, Fold fold) {}

  private final FloatColumns columns;
  private final double priorLogOdds;
  private final List<Entry> entries;
  private final List<Fold> folds = new ArrayList<>();

  /** The held-out rows' log-odds, by the learner's forms. */
  private final Map<Run, List<double[]>> results = new HashMap<>();

  private Race(FloatColumns columns, List<Entry> entries) {
    this.columns = columns;
    this.entries = new ArrayList<>(entries);
    priorLogOdds = Fold.all(columns).priorLogOdds();
  }

  /** Returns the best entry, or the best sequel of one. */
  static Entry winner(FloatColumns columns, List<Entry> entries) {
    Race race = new Race(columns, entries);
    int firstFolds = Math.min(FOLDS_IN_FIRST_HEAT, race.foldsFor(ROWS_FOR_FIRST_HEAT));
    race.heat(firstFolds);
    race.entries.addAll(
        0, race.learners().flatMap(one -> one.sequel().stream()).flatMap(Entry::of).toList());
    race.heat(firstFolds);
    race.heat(race.foldsFor(ROWS_FOR_RESULT));
    return race.leader();
  }

  private Stream<Learner> learners() {
    return entries.stream().flatMap(entry -> entry.members.stream()).distinct();
  }

  private int foldsFor(int rows) {
    return Math.min(Folds.COUNT, (rows * Folds.COUNT - 1) / columns.size() + 1);
  }

  /** Brings every entry up to that many folds, and drops those that are then out of reach. */
  private void heat(int numFolds) {
    while (folds.size() < numFolds) {
      folds.add(new Fold(columns, folds.size()));
    }
    List<Run> runs =
        learners()
            .flatMap(learner -> folds.stream().map(fold -> new Run(learner, fold)))
            .filter(run -> !results.containsKey(run))
            .toList();
    List<List<double[]>> logOdds =
        columns.workers.map(runs.size(), k -> runs.get(k).learner.heldOutLogOdds(runs.get(k).fold));
    IntStream.range(0, runs.size()).forEach(k -> results.put(runs.get(k), logOdds.get(k)));
    int[] heldOut = folds.stream().flatMapToInt(fold -> Arrays.stream(fold.heldOut)).toArray();
    List<Entry> behind = entries.stream().filter(entry -> entry.numFolds < numFolds).toList();
    columns.workers.runRanges(
        behind.size(),
        (long) CELLS_PER_JUDGED_ROW * heldOut.length,
        (from, to) -> behind.subList(from, to).forEach(entry -> judge(entry, heldOut)));
    Entry leader = leader();
    entries.removeIf(entry -> isOutOfReach(entry, leader));
  }

  private double[] logOddsOf(Entry entry, int numRows) {
    double[] mean = new double[numRows];
    for (Learner member : entry.members) {
      int row = 0;
      for (Fold fold : folds) {
        List<double[]> byForm = Objects.requireNonNull(results.get(new Run(member, fold)));
        for (double logOdds : byForm.get(member.forms().indexOf(entry.form))) {
          mean[row++] += logOdds / entry.members.size();
        }
      }
    }
    return mean;
  }

  private void judge(Entry entry, int[] heldOut) {
    entry.numFolds = folds.size();
    double[] logOdds = logOddsOf(entry, heldOut.length);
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
        entry.members.get(0).handicap()
            * (Math.min(1, sum) + Math.pow(FEW_ROWS / columns.size(), 2));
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
