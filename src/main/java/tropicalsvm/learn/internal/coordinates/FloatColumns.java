package tropicalsvm.learn.internal.coordinates;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import tropicalsvm.internal.Workers;
import tropicalsvm.internal.branches.PairLayout;
import tropicalsvm.learn.internal.TwoClasses;
import tropicalsvm.lp.Interruption;

/**
 * Two classes' rows as standardised columns of floats, P's rows first, so that the learners' loops
 * are flat. Distances between taxa share one origin and unit; any other attribute has its own.
 */
public final class FloatColumns {
  private static final int ROWS_FOR_SPREAD = 100;
  private static final int PAIRS_FOR_SPREAD = 16;

  /**
   * However many rows there are, a task fills several columns: a row's neighbours share a cache
   * line.
   */
  private static final int MOST_ROWS_COUNTED = 12_000;

  private static final int TILE = 64;

  /** In units from the origin. Anything further out is wild, and must not overflow a float. */
  private static final double FURTHEST = 1e6;

  /** The threads on which the learners may work through these columns. */
  public final Workers workers;

  public final double[][] rows;
  public final int numP;

  /** The rows' weights, with a mean of 1. */
  public final float[] weights;

  public final Optional<PairLayout> layout;
  private final Spread[] spreads;

  /** With +∞ for a missing value, which then never is a minimum. */
  private final float[][] forMin;

  /** With −∞ for a missing value. A complete column is the same array as in {@link #forMin}. */
  private final float[][] forMax;

  /** Standardises and transposes the rows. */
  public FloatColumns(TwoClasses data, Workers workers) {
    this.workers = workers;
    int size = data.rows.length;
    int[] order =
        IntStream.concat(
                IntStream.range(0, size).filter(i -> data.inP[i]),
                IntStream.range(0, size).filter(i -> !data.inP[i]))
            .toArray();
    rows = new double[size][];
    weights = new float[size];
    double meanWeight = Arrays.stream(data.weights).map(weight -> weight / size).sum();
    int count = 0;
    for (int i = 0; i < size; i++) {
      rows[i] = data.rows[order[i]];
      weights[i] = (float) Math.max(data.weights[order[i]] / meanWeight, 1e-12);
      count += data.inP[i] ? 1 : 0;
    }
    numP = count;
    layout = PairLayout.ofTable(data.attributes, Spread.spaced(rows, 20));
    int width = data.attributes.size();
    spreads = new Spread[width];
    forMin = new float[width][];
    forMax = new float[width][];
    double[][] few = Spread.spaced(rows, ROWS_FOR_SPREAD);
    layout.ifPresent(pairs -> shareSpread(pairs.attributes, few));
    workers.runRanges(width, Math.min(size, MOST_ROWS_COUNTED), (from, to) -> fill(from, to, few));
  }

  private void shareSpread(int[] attributes, double[][] few) {
    int[] some = new int[Math.min(PAIRS_FOR_SPREAD, attributes.length)];
    Arrays.setAll(some, k -> attributes[k * attributes.length / some.length]);
    Spread common = Spread.of(few, rows, some);
    Arrays.stream(attributes).forEach(attribute -> spreads[attribute] = common);
  }

  private void fill(int from, int to, double[][] few) {
    for (int k = from; k < to; k++) {
      if (spreads[k] == null) {
        spreads[k] = Spread.of(few, rows, new int[] {k});
      }
      forMin[k] = new float[rows.length];
    }
    for (int start = 0; start < rows.length; start += TILE) {
      Interruption.check();
      for (int k = from; k < to; k++) {
        transpose(k, start, Math.min(rows.length, start + TILE));
      }
    }
    for (int k = from; k < to; k++) {
      settleMissing(k);
    }
  }

  private void transpose(int attribute, int from, int to) {
    float[] column = forMin[attribute];
    double centre = spreads[attribute].centre();
    double unit = spreads[attribute].unit();
    for (int i = from; i < to; i++) {
      column[i] = (float) ((rows[i][attribute] - centre) / unit);
    }
  }

  private void settleMissing(int attribute) {
    float[] column = forMin[attribute];
    float[] twin = column;
    for (int i = 0; i < column.length; i++) {
      if (Math.abs(column[i]) <= FURTHEST) {
        continue;
      }
      if (Float.isNaN(column[i])) {
        twin = twin == column ? column.clone() : twin;
        twin[i] = Float.NEGATIVE_INFINITY;
        column[i] = Float.POSITIVE_INFINITY;
      } else {
        column[i] = (float) Math.copySign(FURTHEST, column[i]);
        twin[i] = column[i];
      }
    }
    forMax[attribute] = twin;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.length;
  }

  /** Returns the number of columns. */
  public int width() {
    return spreads.length;
  }

  /** Returns a column, in which a missing value is the algebra's tropical zero. */
  public float[] column(int attribute, boolean minPlus) {
    return minPlus ? forMin[attribute] : forMax[attribute];
  }

  /**
   * Returns each row's smallest value of the attributes in min-plus, or its largest in max-plus.
   */
  public float[] extremes(int[] attributes, boolean minPlus) {
    float[] extremes = column(attributes[0], minPlus).clone();
    for (int k = 1; k < attributes.length; k++) {
      if (minPlus) {
        Floats.keepSmaller(extremes, forMin[attributes[k]]);
      } else {
        Floats.keepLarger(extremes, 1, forMax[attributes[k]], 0);
      }
    }
    return extremes;
  }

  /** Tells whether no row lacks the attribute. */
  public boolean isComplete(int attribute) {
    return forMin[attribute] == forMax[attribute];
  }

  /** Returns the origin and the unit of an attribute's column. */
  public Spread spread(int attribute) {
    return spreads[attribute];
  }

  /** Returns the coordinate that, in a model, stands for ± {@link #extremes}. */
  public Coordinate linearCoordinate(int[] attributes, boolean minPlus) {
    Spread spread = spreads[attributes[0]];
    return new Coordinate(attributes, minPlus, false, spread.centre(), spread.unit());
  }
}
