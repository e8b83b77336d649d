package tropicalsvm.learn;

import java.util.List;
import java.util.function.IntFunction;
import tropicalsvm.learn.internal.LabelledRows;

/** Labelled and weighted training rows. */
public final class Sample {
  final LabelledRows rows;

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
      throw new IllegalArgumentException(LabelledRows.MISMATCH);
    }
  }

  /**
   * Takes rows that are made on demand. A training asks for them by index, perhaps more than once
   * and from several threads at a time.
   */
  public Sample(
      List<String> attributes,
      List<String> classes,
      IntFunction<double[]> rows,
      int[] labels,
      double[] weights) {
    this.rows = new LabelledRows(attributes, classes, rows, labels, weights);
  }
}
