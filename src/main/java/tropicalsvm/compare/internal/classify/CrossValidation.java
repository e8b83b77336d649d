package tropicalsvm.compare.internal.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Variant;
import tropicalsvm.learn.internal.pairwise.PairwiseModel;
import tropicalsvm.learn.internal.pairwise.PairwiseTrainer;
import tropicalsvm.learn.internal.stacking.Ablation;
import tropicalsvm.lp.Interruption;

/** Trains the tropical SVM and a baseline on each fold, and the tropical SVM on all rows. */
public final class CrossValidation {
  /** The cells for each row and taxon that a training of trees may hold, and those for each row. */
  private static final int CELLS_PER_TAXON = 16;

  private static final int CELLS_BESIDE = 5_000;

  /** The copies of a table that a training may make. */
  private static final int COPIES = 3;

  private final Sets sets;
  private final BlockFolds folds;
  private final Settings settings;
  private final Workers workers;

  /**
   * What the trainings gave.
   *
   * @param model that of all rows
   * @param triedRows how many of them its learners were tried on, before they were fitted to all
   */
  public record Result(
      PairwiseModel model,
      int triedRows,
      HeldOut tropical,
      Optional<HeldOut> baseline,
      BaselineSample baselineSample) {}

  /** Prepares the trainings, all of which share the workers. */
  public CrossValidation(Sets sets, BlockFolds folds, Settings settings, Workers workers) {
    this.sets = sets;
    this.folds = folds;
    this.settings = settings;
    this.workers = workers;
  }

  /** Trains and tests all models. */
  public Result run(Optional<Baseline> baseline, Consumer<String> progress) {
    AtomicReference<PairwiseModel> whole = new AtomicReference<>();
    double[][] tropical = new double[sets.numRows()][];
    double[][] other = new double[sets.numRows()][];
    BaselineSample sample = new BaselineSample(sets, folds);
    List<Runnable> tasks = new ArrayList<>();
    tasks.add(() -> whole.set(train(sets.members(), Ablation.NONE)));
    // Threads that run the same code before it is compiled slow each other down. So the baselines
    // run beside the first training, and the other trainings find its code compiled.
    int[] all = IntStream.range(0, folds.count()).toArray();
    for (int fold : all) {
      baseline.ifPresent(trainer -> tasks.add(() -> test(fold, trainer, sample, other)));
    }
    for (int fold : all) {
      tasks.add(() -> test(fold, tropical));
    }
    runAll(tasks, progress);
    return new Result(
        Objects.requireNonNull(whole.get()),
        PairwiseTrainer.triedRows(sets.rows(), settings),
        new HeldOut(sets, tropical),
        baseline.map(trainer -> new HeldOut(sets, other)),
        sample);
  }

  private PairwiseModel train(int[][] members, Ablation ablation) {
    return PairwiseTrainer.train(sets.balanced(members), settings, workers, ablation);
  }

  private void test(int fold, double[][] probabilities) {
    PairwiseModel model = train(folds.trainingRows(fold), Ablation.WITHOUT_INTERPRETATION);
    int[] rows = folds.testRows(fold);
    workers.runRanges(
        rows.length,
        Sets.CELLS_PER_ROW,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            probabilities[rows[k]] = model.distribution(sets.rows(), rows[k]);
          }
        });
  }

  private void test(int fold, Baseline baseline, BaselineSample sample, double[][] probabilities) {
    UnaryOperator<double[]> model = baseline.train(sample.of(folds.trainingRows(fold)));
    IntFunction<double[]> reader = sample.reader();
    for (int row : folds.testRows(fold)) {
      Interruption.check();
      probabilities[row] = model.apply(reader.apply(row));
    }
  }

  /** Runs as many tasks at once as the heap holds. Idle workers help inside those. */
  private void runAll(List<Runnable> tasks, Consumer<String> progress) {
    AtomicInteger done = new AtomicInteger();
    Runnable tell =
        () -> {
          synchronized (done) {
            progress.accept(
                "Cross-validating: %s of %s models trained"
                    .formatted(done.getAndIncrement(), tasks.size()));
          }
        };
    tell.run();
    int atOnce = trainingsAtOnce(tasks.size());
    for (int first = 0; first < tasks.size(); first += atOnce) {
      List<Runnable> round = tasks.subList(first, Math.min(first + atOnce, tasks.size()));
      workers.run(
          round.size(),
          k -> {
            round.get(k).run();
            tell.run();
          });
    }
  }

  /** The trainings get half of the heap, and the sample has the rest. */
  private int trainingsAtOnce(int most) {
    long ofTable = (long) COPIES * Double.BYTES * sets.attributes().size();
    long ofRow =
        sets.layout()
            .filter(layout -> !holdsAllDistances())
            .map(layout -> (long) Float.BYTES * (CELLS_BESIDE + CELLS_PER_TAXON * layout.numTaxa()))
            .orElse(ofTable);
    long room = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, ofRow * sets.numRows());
    return (int) Math.max(1, Math.min(room, most));
  }

  private boolean holdsAllDistances() {
    return settings.variant() != Variant.AUTO;
  }
}
