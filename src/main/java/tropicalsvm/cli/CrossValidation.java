package tropicalsvm.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.learn.Model;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.TropicalSVM;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.core.Instances;

/** Trains the tropical SVM and SMO on each fold, and the tropical SVM on all rows, in parallel. */
final class CrossValidation {
  private static final int MOST_SMO_ROWS = 5_000;

  /** Bounds SMO's rows squared times the attributes, which its time grows with. */
  private static final double MOST_SMO_WORK = 5e9;

  /** From here on a dot product costs more than keeping it. */
  private static final int WIDE = 100;

  /** The copies of its data that one training may make. */
  private static final int COPIES = 3;

  private final Dataset data;
  private final Instances instances;
  private final Folds folds;
  private final TropicalSVM whole;
  private final double[][] tropical;
  private final double[][] smo;

  private CrossValidation(Dataset data, Folds folds, TropicalSVM classifier) {
    this.data = data;
    this.folds = folds;
    instances = data.instances();
    whole = classifier;
    tropical = new double[instances.size()][];
    smo = new double[instances.size()][];
  }

  /** What the trainings gave. The model is that of all rows. */
  record Result(HeldOut tropical, HeldOut smo, Model model) {}

  static Result run(Dataset data, Folds folds, TropicalSVM classifier, Terminal terminal)
      throws Exception {
    CrossValidation run = new CrossValidation(data, folds, classifier);
    run.execute(run.tasks(), terminal);
    return new Result(
        new HeldOut(data, run.tropical), new HeldOut(data, run.smo), classifier.model());
  }

  private List<Callable<Object>> tasks() throws Exception {
    List<Callable<Object>> tasks = new ArrayList<>();
    tasks.add(() -> train(whole, data.members()));
    for (int fold = 0; fold < folds.count(); fold++) {
      Classifier copy = AbstractClassifier.makeCopy(whole);
      int[][] training = folds.trainingRows(fold);
      int[] test = folds.testRows(fold);
      tasks.add(() -> test(train(copy, training), test, tropical));
      tasks.add(() -> test(train(newSmo(), thinned(training)), test, smo));
    }
    return tasks;
  }

  /** Returns {@code SMO -M}: without it SMO's probabilities are 0 and 1, and have no ROC curve. */
  private SMO newSmo() {
    SMO smo = new SMO();
    smo.setBuildCalibrationModels(true);
    if (data.attributes().size() >= WIDE) {
      // A size of 0 keeps every product.
      ((PolyKernel) smo.getKernel()).setCacheSize(0);
    }
    return smo;
  }

  /** Returns how many rows SMO learns from at most, so that it does not hold up the answer. */
  static int mostSmoRows(Dataset data) {
    return (int) Math.min(MOST_SMO_ROWS, Math.sqrt(MOST_SMO_WORK / data.attributes().size()));
  }

  /** Takes evenly spaced rows from the large classes, and leaves the small ones whole. */
  private int[][] thinned(int[][] members) {
    int[] sizes = Arrays.stream(members).mapToInt(rows -> rows.length).toArray();
    int most = mostSmoRows(data);
    int cap = most;
    while (cap > 1 && sumUpTo(sizes, cap) > most) {
      cap--;
    }
    int[][] thinned = new int[members.length][];
    for (int label = 0; label < members.length; label++) {
      int[] rows = members[label];
      int kept = Math.min(rows.length, cap);
      thinned[label] =
          IntStream.range(0, kept).map(k -> rows[(int) ((long) k * rows.length / kept)]).toArray();
    }
    return thinned;
  }

  private static int sumUpTo(int[] sizes, int cap) {
    return Arrays.stream(sizes).map(size -> Math.min(size, cap)).sum();
  }

  /** Trains with weights that make the classes equal, and have a mean of 1. */
  private Classifier train(Classifier classifier, int[][] members) throws Exception {
    int size = Arrays.stream(members).mapToInt(rows -> rows.length).sum();
    Instances training = new Instances(instances, size);
    for (int[] rows : members) {
      double factor = size / (members.length * data.weightOf(rows));
      for (int row : rows) {
        training.add(instances.get(row));
        training.lastInstance().setWeight(factor * instances.get(row).weight());
      }
    }
    classifier.buildClassifier(training);
    return classifier;
  }

  private double[][] test(Classifier classifier, int[] rows, double[][] probabilities)
      throws Exception {
    for (int row : rows) {
      probabilities[row] = classifier.distributionForInstance(instances.get(row));
    }
    return probabilities;
  }

  /** Uses no executor: its queue allocates outside the tasks, where a full heap would go unseen. */
  private void execute(List<Callable<Object>> tasks, Terminal terminal) throws Exception {
    List<FutureTask<Object>> futures = tasks.stream().map(FutureTask::new).toList();
    try {
      for (int left = threads(); left > 0; left--) {
        // A task that another thread has begun returns at once.
        Iterator<FutureTask<Object>> own = futures.iterator();
        Thread thread =
            new Thread(
                () -> {
                  while (own.hasNext()) {
                    own.next().run();
                  }
                });
        thread.setDaemon(true);
        thread.start();
      }
      for (int done = 0; done < tasks.size(); done++) {
        terminal.progress("Cross-validating: " + done + " of " + tasks.size() + " models trained");
        futures.get(done).get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    } finally {
      for (int k = futures.size() - 1; k >= 0; k--) {
        futures.get(k).cancel(true);
      }
    }
  }

  /** Returns as many trainings at once as the heap holds. The tropical SVM uses any idle cores. */
  private int threads() {
    Runtime runtime = Runtime.getRuntime();
    long bytes = (long) instances.size() * instances.numAttributes() * Double.BYTES;
    // The data itself is held twice: as rows, and for Weka.
    long room = (runtime.maxMemory() / bytes - 2) / COPIES;
    int slots = whole.getNumExecutionSlots();
    return (int) Math.max(1, Math.min(room, slots == 0 ? runtime.availableProcessors() : slots));
  }
}
