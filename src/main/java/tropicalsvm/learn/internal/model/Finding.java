package tropicalsvm.learn.internal.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import tropicalsvm.internal.Sorting;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.coordinates.Spread;

/**
 * The threshold at which one coordinate alone best tells two classes apart.
 *
 * @param inP the share of class P that is above it, among the rows that have a value
 */
public record Finding(int coordinate, double threshold, double inP, double inQ) {
  /** Whether taxa are a clade at all is preferred while it has this much of the best contrast. */
  private static final double PLAIN_ENOUGH = 0.8;

  /**
   * Scans a column, and returns nothing unless a threshold parts some rows and both classes have
   * values.
   *
   * @param isClade whether a value of 0 means that the taxa are no clade
   */
  public static Optional<Finding> of(FloatColumns columns, int coordinate, boolean isClade) {
    float[] column = columns.column(coordinate, true);
    int[] rows =
        Sorting.byValue(
            column,
            IntStream.range(0, column.length).filter(row -> Float.isFinite(column[row])).toArray());
    double[] totals = new double[2];
    Arrays.stream(rows).forEach(row -> totals[row < columns.numP ? 0 : 1] += columns.weights[row]);
    Spread spread = columns.spread(coordinate);
    float none = (float) (-spread.centre() / spread.unit());
    double[] passed = new double[2];
    Finding best = null;
    double toBeat = -1;
    for (int k = 0; k + 1 < rows.length && totals[0] > 0 && totals[1] > 0; k++) {
      passed[rows[k] < columns.numP ? 0 : 1] += columns.weights[rows[k]];
      float low = column[rows[k]];
      float high = column[rows[k + 1]];
      double contrast = Math.abs(passed[0] / totals[0] - passed[1] / totals[1]);
      if (high > low && contrast > toBeat) {
        boolean plain = isClade && low == none;
        toBeat = plain ? contrast / PLAIN_ENOUGH : contrast;
        double threshold = plain ? 0 : spread.centre() + spread.unit() * (low / 2.0 + high / 2.0);
        best =
            new Finding(
                coordinate, threshold, 1 - passed[0] / totals[0], 1 - passed[1] / totals[1]);
      }
    }
    return Optional.ofNullable(best);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(coordinate);
    for (double value : new double[] {threshold, inP, inQ}) {
      out.writeDouble(value);
    }
  }

  static Finding read(DataInput in) throws IOException {
    return new Finding(in.readInt(), in.readDouble(), in.readDouble(), in.readDouble());
  }
}
