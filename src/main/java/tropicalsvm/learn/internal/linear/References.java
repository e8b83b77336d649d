package tropicalsvm.learn.internal.linear;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import tropicalsvm.internal.Floats;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.internal.PlainData;

/**
 * The terms of some training rows, and the kernel between a row and each of them. That is the
 * rational quadratic kernel (1 + γ · d² / 8)⁻⁸ of their Euclidean distance d, which is close to
 * e^(−γ · d²) and takes no exponential.
 */
final class References {

  /** The power 8 is near enough to a Gaussian. Saved models depend on it. */
  private static final int SQUARINGS = 3;

  private static final int POWER = 1 << SQUARINGS;

  /** By term, and then by reference. */
  private final List<float[]> columns;

  private final float[] squaredNorms;
  private final float gamma;

  private References(List<float[]> columns, float gamma) {
    this.columns = columns;
    this.gamma = gamma;
    squaredNorms = new float[columns.get(0).length];
    columns.forEach(column -> Floats.addSquares(squaredNorms, column));
  }

  /** Takes rows of at least one term. */
  static References of(List<float[]> rows, double gamma, Workers workers) {
    float[][] columns = new float[rows.get(0).length][rows.size()];
    workers.runRanges(
        columns.length,
        4L * rows.size(),
        (from, to) -> {
          for (int j = 0; j < rows.size(); j++) {
            float[] row = rows.get(j);
            for (int k = from; k < to; k++) {
              columns[k][j] = row[k];
            }
          }
        });
    return new References(List.of(columns), (float) gamma);
  }

  /** Returns the kernel of a row with each, from 0 to 1. */
  float[] kernelsOf(float[] row) {
    return kernelsOf(new float[][] {row}, squaredNorms.length)[0];
  }

  /**
   * Returns the same for a few rows, but right only for that many of the first references. The rows
   * share one pass over the columns, which are too many for a cache.
   */
  float[][] kernelsOf(float[][] rows, int count) {
    float[][] values = new float[rows.length][];
    Arrays.setAll(values, r -> squaredNorms.clone());
    int inFours = columns.size() / 4 * 4;
    for (int k = 0; k < inFours; k += 4) {
      for (int r = 0; r < rows.length; r++) {
        addFour(values[r], count, rows[r], k);
      }
    }
    Arrays.setAll(values, r -> finished(values[r], count, rows[r], inFours));
    return values;
  }

  /** Adds the terms from one on, and turns the sums into the kernel. */
  private float[] finished(float[] values, int count, float[] row, int from) {
    for (int k = from; k < row.length; k++) {
      Floats.add(values, -2 * row[k], columns.get(k), 0, count);
    }
    float offset = (float) (1 + gamma / POWER * Floats.dot(row, row, 0, row.length));
    Floats.setClamped(values, gamma / POWER, values, offset, 1, Float.MAX_VALUE);
    Floats.invert(values);
    for (int squaring = 0; squaring < SQUARINGS; squaring++) {
      Floats.square(values);
    }
    return values;
  }

  /** Four terms a pass, since the time goes into reading and writing the values. */
  private void addFour(float[] values, int count, float[] row, int k) {
    float[] a = columns.get(k);
    float[] b = columns.get(k + 1);
    float[] c = columns.get(k + 2);
    float[] d = columns.get(k + 3);
    float ofA = 2 * row[k];
    float ofB = 2 * row[k + 1];
    float ofC = 2 * row[k + 2];
    float ofD = 2 * row[k + 3];
    for (int j = 0; j < count; j++) {
      values[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
    }
  }

  /** Writes the references as plain data. */
  void write(DataOutput out) throws IOException {
    PlainData.writeList(columns, PlainData::writeFloats, out);
    out.writeFloat(gamma);
  }

  /** Reads what {@link #write} wrote. */
  static References read(DataInput in) throws IOException {
    return new References(PlainData.readList(PlainData::readFloats, in), in.readFloat());
  }
}
