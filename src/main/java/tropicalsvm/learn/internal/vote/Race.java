package tropicalsvm.learn.internal.vote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.Folds;
import tropicalsvm.learn.internal.ClassPair;
import tropicalsvm.learn.internal.coordinates.ColumnTable;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.HeldOutRows;
import tropicalsvm.learn.internal.fit.Learner;

/**
 * Tries the entries on folds, and judges them by the Brier score of their calibrated held-out
 * predictions. Those that are clearly behind after the first folds run no more, and large samples
 * need fewer folds. Several pairs of classes pool their held-out rows, and so need fewer still.
 */
final class Race {
  private static final int ROWS_FOR_FIRST_HEAT = 300;
  private static final int ROWS_FOR_RESULT = 1000;
  private static final int FOLDS_IN_FIRST_HEAT = 2;
  private static final double TELLING_ERRORS = 8;

  /** Calibrating a row takes about as long as reading this many cells. */
  private static final int CELLS_PER_JUDGED_ROW = 150;

  /** An entry stays in the race while it trails by less than these standard errors plus CLOSE. */
  private static final double STANDARD_ERRORS = 1.5;

  private static final double CLOSE = 0.5;

  /** One fold of one pair of classes: its held-out rows, and their log-odds by learner and form. */
  private static final class Trial {
    final Map<Learner, List<double[]>> logOdds = new HashMap<>();
    HeldOutRows rows = HeldOutRows.join(List.of());
  }

  private final ColumnTable table;

  /** Scattered, so that the first few are a fair sample. */
  private final List<ClassPair> pairs;

  private final int numFolds;
  private final double pairSize;

  /** Those of a lone pair, which its learners may keep things about from heat to heat. */
  private final Optional<FloatColumns> loneColumns;

  private final List<Trial> trials = new ArrayList<>();

  /** All entries of the last heat, the best first. */
  private List<Standing> ranked = List.of();

  /** The entries that are still in, the best first, and the rows that they were judged on. */
  List<Standing> standings = List.of();

  HeldOutRows rows = HeldOutRows.join(List.of());

  /** Runs the race on the first folds, at most that many, of these pairs of a table's classes. */
  Race(ColumnTable table, List<ClassPair> pairs, int numFolds, List<Entry> entries) {
    this.table = table;
    this.pairs = new ArrayList<>(pairs);
    Collections.shuffle(this.pairs, new Random(pairs.size()));
    this.numFolds = numFolds;
    pairSize =
        pairs.stream()
            .mapToInt(pair -> table.rowsOf(pair.p()).length + table.rowsOf(pair.q()).length)
            .average()
            .orElseThrow();
    loneColumns = pairs.size() == 1 ? Optional.of(table.between(pairs.get(0))) : Optional.empty();
    int first = Math.min(FOLDS_IN_FIRST_HEAT * pairs.size(), trialsFor(ROWS_FOR_FIRST_HEAT));
    heat(entries, first);
    // Among many classes most pairs are easy, and tell nothing about the learners.
    while (first < pairs.size() && standings.get(0).errors < TELLING_ERRORS) {
      first = Math.min(2 * first, pairs.size());
      heat(entries, first);
    }
    List<Entry> left = Stream.concat(sequels(), stillIn(entries).stream()).toList();
    heat(left, first);
    heat(stillIn(left), Math.max(pairs.size(), trialsFor(ROWS_FOR_RESULT)));
  }

  /**
   * Returns the slow learners that are worth a try. On trees, their quick forms must have kept up
   * with the best but the likeness, which is done when they have only begun.
   */
  private Stream<Entry> sequels() {
    List<Standing> peers =
        ranked.stream().filter(one -> one.entry.form() != Form.LIKENESS).toList();
    return (table.coordinates.pairs().isPresent() ? withinReach(peers) : peers)
        .stream().flatMap(one -> one.entry.sequel());
  }

  private int trialsFor(int numRows) {
    return (int) Math.min(numFolds * pairs.size(), Math.ceil(numRows * Folds.COUNT / pairSize));
  }

  /** Brings the entries up to that many trials, and keeps the standings of those within reach. */
  private void heat(List<Entry> entries, int numTrials) {
    Map<Entry, Standing> judged = new HashMap<>();
    if (trials.size() == numTrials) {
      standings.forEach(standing -> judged.put(standing.entry, standing));
    }
    while (trials.size() < numTrials) {
      trials.add(new Trial());
    }
    List<Learner> learners =
        entries.stream().flatMap(entry -> entry.learners().stream()).distinct().toList();
    table.workers.run(Math.min(numTrials, pairs.size()), pair -> run(pair, learners));
    rows = HeldOutRows.join(trials.stream().map(trial -> trial.rows).toList());
    Standing[] all = new Standing[entries.size()];
    table.workers.runRanges(
        all.length,
        (long) CELLS_PER_JUDGED_ROW * rows.size(),
        (from, to) ->
            IntStream.range(from, to)
                .forEach(
                    k ->
                        all[k] =
                            Objects.requireNonNullElseGet(
                                judged.get(entries.get(k)), () -> judge(entries.get(k)))));
    ranked = Stream.of(all).sorted(Comparator.comparingDouble(standing -> standing.score)).toList();
    standings = withinReach(ranked);
  }

  private List<Entry> stillIn(List<Entry> entries) {
    return entries.stream()
        .filter(entry -> standings.stream().anyMatch(standing -> standing.entry.equals(entry)))
        .toList();
  }

  /**
   * Runs what is missing of one pair's trials. The pairs take turns at the trials. They start at
   * one of only two folds, since each fold costs the likeness a fit to all classes.
   */
  private void run(int pair, List<Learner> learners) {
    FloatColumns columns = loneColumns.orElseGet(() -> table.between(pairs.get(pair)));
    Map<Trial, Fold> folds = new LinkedHashMap<>();
    for (int k = pair; k < trials.size(); k += pairs.size()) {
      Fold fold = new Fold(columns, (pair % 2 + k / pairs.size()) % numFolds);
      folds.put(trials.get(k), fold);
      trials.get(k).rows = HeldOutRows.of(fold);
    }
    record Run(Learner learner, Trial trial, Fold fold) {}
    List<Run> runs = new ArrayList<>();
    learners.forEach(
        learner -> folds.forEach((trial, fold) -> runs.add(new Run(learner, trial, fold))));
    runs.removeIf(run -> run.trial.logOdds.containsKey(run.learner));
    List<List<double[]>> logOdds =
        table.workers.map(runs.size(), k -> runs.get(k).learner.heldOutLogOdds(runs.get(k).fold));
    IntStream.range(0, runs.size())
        .forEach(k -> runs.get(k).trial.logOdds.put(runs.get(k).learner, logOdds.get(k)));
  }

  private Standing judge(Entry entry) {
    double[] mean = new double[rows.size()];
    for (Learner learner : entry.learners()) {
      int row = 0;
      for (Trial trial : trials) {
        for (double logOdds :
            Objects.requireNonNull(trial.logOdds.get(learner))
                .get(learner.forms().indexOf(entry.form()))) {
          mean[row++] += logOdds / entry.learners().size();
        }
      }
    }
    return new Standing(entry, rows, mean, pairSize);
  }

  /**
   * The best sum stays in any case: it is quick, and it gives the vote a second learner to weigh.
   */
  private static List<Standing> withinReach(List<Standing> ranked) {
    Standing leader = ranked.get(0);
    Optional<Standing> sum =
        ranked.stream().filter(standing -> standing.entry.form() == Form.SUM).findFirst();
    return ranked.stream()
        .filter(
            one ->
                one.score - leader.score <= STANDARD_ERRORS * one.doubtBeside(leader) + CLOSE
                    || sum.equals(Optional.of(one)))
        .toList();
  }
}
