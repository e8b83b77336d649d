package tropicalsvm.learn.internal.paper;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import tropicalsvm.geometry.Hyperplane;
import tropicalsvm.learn.SectorIndices;
import tropicalsvm.learn.internal.PlainData;

/**
 * A hyperplane with constant indices, which says in which of the {@link CellWeights} a row lies.
 */
final class CellLocator {

  /** A row's cell, its largest coordinate, and its distance, which is 0 within the tolerance. */
  record Place(int cell, double largest, double distance) {}

  final SectorIndices indices;
  final boolean minPlus;
  final double[] omega;

  /** The attributes at which ω is finite, often four among thousands, and ω at those alone. */
  private final int[] used;

  private final Hyperplane hyperplane;
  private final double tolerance;

  CellLocator(SectorIndices indices, boolean minPlus, double[] omega, double tolerance) {
    this.indices = indices;
    this.minPlus = minPlus;
    this.omega = omega;
    used =
        IntStream.range(0, omega.length)
            .filter(k -> omega[k] != Double.NEGATIVE_INFINITY)
            .toArray();
    hyperplane = new Hyperplane(Arrays.stream(used).mapToDouble(k -> omega[k]).toArray());
    this.tolerance = tolerance;
  }

  Place locate(double[] row) {
    double sign = minPlus ? -1 : 1;
    double[] x = new double[used.length];
    for (int k = 0; k < x.length; k++) {
      x[k] = sign * row[used[k]];
    }
    double largest = hyperplane.largest(x);
    double distance = hyperplane.distance(x);
    int cell =
        CellWeights.at(
            largest,
            tolerance,
            omega[indices.iP()] + sign * row[indices.iP()],
            omega[indices.jP()] + sign * row[indices.jP()],
            omega[indices.iQ()] + sign * row[indices.iQ()],
            omega[indices.jQ()] + sign * row[indices.jQ()]);
    return new Place(cell, largest, distance <= tolerance ? 0 : distance);
  }

  void write(DataOutput out) throws IOException {
    for (int index : IndexRoles.all(indices)) {
      out.writeInt(index);
    }
    out.writeBoolean(minPlus);
    PlainData.writeDoubles(omega, out);
    out.writeDouble(tolerance);
  }

  static CellLocator read(DataInput in) throws IOException {
    return new CellLocator(
        new SectorIndices(in.readInt(), in.readInt(), in.readInt(), in.readInt()),
        in.readBoolean(),
        PlainData.readDoubles(in),
        in.readDouble());
  }
}
