package tropicalsvm.learn.internal.coordinates;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.PlainData;

/**
 * The x in ω + x, for a block of attributes that share one ω: the smallest of their values,
 * negated, in min-plus, and the largest in max-plus.
 *
 * <p>A logarithmic coordinate compares distances by ratio rather than by difference. The logarithm
 * keeps order, so its sectors are those of a linear coordinate with another unit: see {@link
 * #sector}.
 */
public final class Coordinate {
  /** The coordinate that is 0 for every tree. */
  public static final Coordinate CONSTANT = new Coordinate(new int[0], false, false, 0, 1);

  public final int[] attributes;
  private final boolean minPlus;
  public final boolean logarithmic;

  /** Below 0 if the coordinate is logarithmic, so that a distance of 0 has a logarithm. */
  private final double origin;

  private final double unit;

  /** Creates the coordinate (value − origin) / unit of these attributes, or its logarithm. */
  public Coordinate(
      int[] attributes, boolean minPlus, boolean logarithmic, double origin, double unit) {
    this.attributes = attributes;
    this.minPlus = minPlus;
    this.logarithmic = logarithmic;
    this.origin = origin;
    this.unit = unit;
  }

  public boolean isConstant() {
    return attributes.length == 0;
  }

  /** Returns the coordinate of x, or the tropical zero, minus infinity, if all of it is missing. */
  public double of(double[] x) {
    return isConstant() ? 0 : ofExtreme(extreme(x));
  }

  /** Returns the coordinate of a row, given its value among the {@link #extremes}. */
  public double of(FloatColumns columns, float extreme) {
    if (isConstant()) {
      return 0;
    }
    Spread spread = columns.spread(attributes[0]);
    return ofExtreme(spread.centre() + spread.unit() * extreme);
  }

  /** Returns the column that holds a row's extreme, or {@link Sector#CONSTANT} if none does. */
  public int extremeColumn(FloatColumns columns, int row) {
    int best = Sector.CONSTANT;
    float largest = Float.NEGATIVE_INFINITY;
    // A clock-like tree has many equal distances, and its rows take turns among them.
    for (int k = 0; k < attributes.length; k++) {
      int attribute = attributes[(k + row) % attributes.length];
      float value = (minPlus ? -1 : 1) * columns.column(attribute, minPlus)[row];
      if (value > largest) {
        largest = value;
        best = attribute;
      }
    }
    return best;
  }

  /** Returns each row's extreme among the block's columns, and 0 for the constant. */
  public float[] extremes(FloatColumns columns) {
    return isConstant() ? new float[columns.size()] : columns.extremes(attributes, minPlus);
  }

  private double ofExtreme(double extreme) {
    if (Double.isInfinite(extreme)) {
      return Double.NEGATIVE_INFINITY;
    }
    double value =
        logarithmic ? Math.log((Math.max(extreme, 0) - origin) / unit) : (extreme - origin) / unit;
    return minPlus ? -value : value;
  }

  /** Returns the block's smallest value in min-plus and its largest in max-plus. */
  private double extreme(double[] x) {
    double sign = minPlus ? -1 : 1;
    double largest = Double.NEGATIVE_INFINITY;
    for (int attribute : attributes) {
      double value = sign * x[attribute];
      // Not Math.max: a comparison with NaN is false, which passes over a missing value.
      if (value > largest) {
        largest = value;
      }
    }
    return sign * largest;
  }

  /**
   * Returns one attribute's sector in the data's units, if its ω is that much above the constant's.
   */
  public Sector sector(int attribute, double omega, int label, double share) {
    double crossing = minPlus ? omega : -omega;
    double above = unit * (logarithmic ? Math.exp(crossing) : crossing);
    return new Sector(attribute, minPlus, origin + above, logarithmic ? above : unit, label, share);
  }

  /** Writes the coordinate as plain data. */
  public void write(DataOutput out) throws IOException {
    PlainData.writeInts(attributes, out);
    out.writeBoolean(minPlus);
    out.writeBoolean(logarithmic);
    out.writeDouble(origin);
    out.writeDouble(unit);
  }

  /** Reads what {@link #write} wrote. */
  public static Coordinate read(DataInput in) throws IOException {
    return new Coordinate(
        PlainData.readInts(in),
        in.readBoolean(),
        in.readBoolean(),
        in.readDouble(),
        in.readDouble());
  }
}
