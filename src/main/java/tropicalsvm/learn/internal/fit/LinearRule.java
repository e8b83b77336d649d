package tropicalsvm.learn.internal.fit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.PlainData;

/** A weighted sum of some of a row's values, which in tropical terms is one monomial. */
public final class LinearRule implements Rule {
  private final int[] indices;
  private final float[] weights;
  private final double bias;

  private LinearRule(int[] indices, float[] weights, double bias) {
    this.indices = indices;
    this.weights = weights;
    this.bias = bias;
  }

  /** Returns the rule bias + factor · Σ weights[k] · x[start + k]. */
  public static LinearRule of(int start, float[] weights, double factor, double bias) {
    int[] used = IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
    float[] scaled = new float[used.length];
    for (int k = 0; k < used.length; k++) {
      scaled[k] = (float) (factor * weights[used[k]]);
    }
    return new LinearRule(Arrays.stream(used).map(k -> start + k).toArray(), scaled, bias);
  }

  /** Returns the number of values in the sum. */
  public int size() {
    return indices.length;
  }

  @Override
  public double logOdds(double[] x) {
    double sum = bias;
    for (int k = 0; k < indices.length; k++) {
      sum += weights[k] * x[indices[k]];
    }
    return sum;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    PlainData.writeInts(indices, out);
    PlainData.writeFloats(weights, out);
    out.writeDouble(bias);
  }

  /** Reads what {@link #write} wrote. */
  public static LinearRule read(DataInput in) throws IOException {
    return new LinearRule(PlainData.readInts(in), PlainData.readFloats(in), in.readDouble());
  }
}
