package tropicalsvm.learn;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Labelled and weighted training rows. */
public final class Sample {
  private static final String MISMATCH =
      "A sample needs a class, and one label and one weight for each row.";

  final List<String> attributes;
  final List<String> classes;
  private final IntFunction<double[]> rows;
  final int[] labels;
  final double[] weights;

  /**
   * Wraps the arrays without copying them. Nothing writes to them, and the caller must not either.
   *
   * @param attributes the names of the columns
   * @param classes the names of the classes, which need not all have rows
   * @param rows one value for each attribute, NaN where it is missing
   * @param labels each row's index in {@code classes}
   * @param weights each row's weight; a row of weight 0 is ignored
   * @throws IllegalArgumentException if a label or a weight is out of range
   */
  public Sample(
      List<String> attributes,
      List<String> classes,
      double[][] rows,
      int[] labels,
      double[] weights) {
    this(attributes, classes, r -> rows[r], labels, weights);
    if (rows.length != labels.length) {
      throw new IllegalArgumentException(MISMATCH);
    }
  }

  /**
   * Takes rows that are made on demand. A training asks for each once, by its index, and perhaps
   * from several threads at a time.
   */
  public Sample(
      List<String> attributes,
      List<String> classes,
      IntFunction<double[]> rows,
      int[] labels,
      double[] weights) {
    this.attributes = List.copyOf(attributes);
    this.classes = List.copyOf(classes);
    this.rows = rows;
    this.labels = labels;
    this.weights = weights;
    if (classes.isEmpty() || weights.length != labels.length) {
      throw new IllegalArgumentException(MISMATCH);
    }
    for (int r = 0; r < labels.length; r++) {
      if (labels[r] < 0 || labels[r] >= classes.size()) {
        throw new IllegalArgumentException(
            row(r) + " has label " + labels[r] + ", which is no class.");
      }
      if (!(weights[r] >= 0 && Double.isFinite(weights[r]))) {
        throw new IllegalArgumentException(
            row(r) + " has weight " + weights[r] + "; give it a finite weight of 0 or more.");
      }
    }
  }

  private static String row(int index) {
    return "Row " + (index + 1);
  }

  /** Returns the sample with all rows made. It refuses the first that is infinite or misshapen. */
  Sample loaded(Workers workers) {
    double[][] made = new double[labels.length][];
    IntConsumer load =
        r -> {
          made[r] = rows.apply(r);
          checkValues(() -> row(r), made[r], attributes);
        };
    workers.runRanges(
        made.length, attributes.size(), (from, to) -> IntStream.range(from, to).forEach(load));
    return new Sample(attributes, classes, made, labels, weights);
  }

  static void checkValues(Supplier<String> row, double[] values, List<String> attributes) {
    if (values.length != attributes.size()) {
      throw new IllegalArgumentException(
          row.get()
              + " has "
              + values.length
              + " values for "
              + attributes.size()
              + " attributes.");
    }
    for (int k = 0; k < values.length; k++) {
      if (Double.isInfinite(values[k])) {
        throw new IllegalArgumentException(
            row.get()
                + " has an infinite value of '"
                + attributes.get(k)
                + "'; correct it, or mark it as missing (?).");
      }
    }
  }

  /** Returns the total weight of each class. */
  double[] classWeights() {
    double[] totals = new double[classes.size()];
    for (int r = 0; r < labels.length; r++) {
      totals[labels[r]] += weights[r];
    }
    return totals;
  }

  /** Returns the rows of two classes that have any weight, in their order here. */
  TwoClasses select(int p, int q) {
    int[] kept =
        IntStream.range(0, labels.length)
            .filter(r -> weights[r] > 0 && (labels[r] == p || labels[r] == q))
            .toArray();
    double[][] keptRows = new double[kept.length][];
    boolean[] inP = new boolean[kept.length];
    double[] keptWeights = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      keptRows[k] = rows.apply(kept[k]);
      inP[k] = labels[kept[k]] == p;
      keptWeights[k] = weights[kept[k]];
    }
    return new TwoClasses(attributes, keptRows, inP, keptWeights);
  }
}
