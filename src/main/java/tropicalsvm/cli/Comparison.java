package tropicalsvm.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.learn.Model;
import weka.classifiers.functions.TropicalSVM;

/** What {@code compare} finds, for the text, the JSON and the report to tell. */
final class Comparison {
  static final double SIGNIFICANCE = 0.05;

  /** Fewer cannot be both trained on and tested. */
  private static final int FEWEST_ROWS = 2;

  private static final int MOST_PAIRS = 10;

  /** A pair with less than this part of the first one's weight decides nothing. */
  private static final double LEAST_WEIGHT = 0.05;

  final Dataset data;
  final int[][] members;
  final Folds folds;
  final HeldOut tropical;
  final HeldOut smo;
  final double pValue;

  /** The model of all rows. */
  final Model model;

  /** Each attribute's share in the model's decisions. */
  final double[] importance;

  /** The attributes that decide, the most important first. */
  final List<Cut> pairs;

  private Comparison(Dataset data, Folds folds, CrossValidation.Result result) {
    this.data = data;
    this.folds = folds;
    members = data.members();
    tropical = result.tropical();
    smo = result.smo();
    model = result.model();
    pValue =
        tropical.pValue(
            IntStream.range(0, members.length).mapToDouble(this::effectiveSize).toArray());
    importance = model.importance();
    double least = LEAST_WEIGHT * Arrays.stream(importance).max().orElse(0);
    pairs =
        IntStream.range(0, importance.length)
            .filter(a -> importance[a] > least)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -importance[a]))
            .limit(MOST_PAIRS)
            .map(this::cut)
            .toList();
  }

  /** Compares the classes of data that has two or more, and trains the classifier on all of it. */
  static Comparison of(Dataset all, TropicalSVM classifier, Terminal terminal) throws Exception {
    Dataset data = all.classified();
    int[][] members = data.members();
    for (int label = 0; label < members.length; label++) {
      if (members[label].length < FEWEST_ROWS) {
        throw new IOException(
            "%s: the class %s has only one tree, and cross-validation needs two; add trees, or leave the class out"
                .formatted(
                    data.rows().get(members[label][0]).file(),
                    Words.quoted(data.classes().get(label))));
      }
    }
    Folds folds = new Folds(data);
    return new Comparison(data, folds, CrossValidation.run(data, folds, classifier, terminal));
  }

  boolean differ() {
    return pValue < SIGNIFICANCE;
  }

  /** Returns how many independent rows those of a class are worth. */
  double effectiveSize(int label) {
    double total = data.weightOf(members[label]);
    double squares =
        Arrays.stream(members[label])
            .mapToDouble(r -> Math.pow(data.rows().get(r).weight() / total, 2))
            .sum();
    return Math.max(1, 1 / (squares * folds.autocorrelationTime(label)));
  }

  boolean smoIsThinned() {
    return IntStream.range(0, folds.count())
        .map(fold -> Arrays.stream(folds.trainingRows(fold)).mapToInt(rows -> rows.length).sum())
        .anyMatch(size -> size > CrossValidation.mostSmoRows(data));
  }

  Cut cut(int attribute) {
    return Cut.of(data, members, attribute);
  }

  /** Returns the rows that their held-out model found least like their own class, in that order. */
  List<Integer> strays(int count) {
    int[] labels = data.labels();
    return IntStream.range(0, labels.length)
        .boxed()
        .sorted(Comparator.comparingDouble(r -> tropical.probability(r, labels[r])))
        .limit(count)
        .toList();
  }
}
