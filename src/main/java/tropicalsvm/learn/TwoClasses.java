package tropicalsvm.learn;

import java.util.List;

/** The training rows of two classes, P and Q. The arrays are shared, and nobody writes to them. */
final class TwoClasses {
  final List<String> attributes;

  /** Finite values, or NaN where a value is missing. */
  final double[][] rows;

  final boolean[] inP;

  /** Positive weights. Each class has at least one row. */
  final double[] weights;

  TwoClasses(List<String> attributes, double[][] rows, boolean[] inP, double[] weights) {
    this.attributes = attributes;
    this.rows = rows;
    this.inP = inP;
    this.weights = weights;
  }
}
