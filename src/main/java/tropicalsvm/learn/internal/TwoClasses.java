package tropicalsvm.learn.internal;

import java.util.List;

/** The training rows of two classes, P and Q. The arrays are shared, and nobody writes to them. */
public final class TwoClasses {
  public final List<String> attributes;

  /** Finite values, or NaN where a value is missing. */
  public final double[][] rows;

  public final boolean[] inP;

  /** Positive weights. Each class has at least one row. */
  public final double[] weights;

  /** Keeps the arrays, which have one entry for each row. */
  public TwoClasses(List<String> attributes, double[][] rows, boolean[] inP, double[] weights) {
    this.attributes = attributes;
    this.rows = rows;
    this.inP = inP;
    this.weights = weights;
  }

  /** Returns the total weight of class P, or of Q. */
  public double weightOf(boolean classP) {
    double total = 0;
    for (int r = 0; r < rows.length; r++) {
      total += inP[r] == classP ? weights[r] : 0;
    }
    return total;
  }

  /** Returns the weight that counts as one row: 1, unless the rows are lighter on average. */
  public double rowWeight() {
    return Math.min(1, (weightOf(true) + weightOf(false)) / rows.length);
  }

  /** Returns the weighted geometric mean of the rows' positive, finite sizes, or 1 if none is. */
  public double typical(double[] sizes) {
    double logs = 0;
    double weight = 0;
    for (int r = 0; r < rows.length; r++) {
      if (sizes[r] > 0 && Double.isFinite(sizes[r])) {
        logs += weights[r] * Math.log(sizes[r]);
        weight += weights[r];
      }
    }
    return weight == 0 ? 1 : Math.exp(logs / weight);
  }
}
