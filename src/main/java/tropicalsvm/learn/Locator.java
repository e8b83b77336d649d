package tropicalsvm.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import tropicalsvm.geometry.Hyperplane;

/** A hyperplane with constant indices, which says in which of the {@link Cells} a row lies. */
final class Locator {

  /** A row's cell, its largest coordinate, and its distance, which is 0 within the tolerance. */
  record Place(int cell, double largest, double distance) {}

  final SectorIndices indices;
  final boolean minPlus;
  final double[] omega;
  private final Hyperplane hyperplane;
  private final double tolerance;

  Locator(SectorIndices indices, boolean minPlus, double[] omega, double tolerance) {
    this.indices = indices;
    this.minPlus = minPlus;
    this.omega = omega;
    this.hyperplane = new Hyperplane(omega);
    this.tolerance = tolerance;
  }

  Place locate(double[] row) {
    double[] x = minPlus ? Arrays.stream(row).map(value -> -value).toArray() : row;
    double largest = hyperplane.largest(x);
    double distance = hyperplane.distance(x);
    int cell =
        Cells.at(
            largest,
            tolerance,
            omega[indices.iP()] + x[indices.iP()],
            omega[indices.jP()] + x[indices.jP()],
            omega[indices.iQ()] + x[indices.iQ()],
            omega[indices.jQ()] + x[indices.jQ()]);
    return new Place(cell, largest, distance <= tolerance ? 0 : distance);
  }

  void write(DataOutput out) throws IOException {
    for (int index : indices.toArray()) {
      out.writeInt(index);
    }
    out.writeBoolean(minPlus);
    PlainData.writeDoubles(omega, out);
    out.writeDouble(tolerance);
  }

  static Locator read(DataInput in) throws IOException {
    return new Locator(
        new SectorIndices(in.readInt(), in.readInt(), in.readInt(), in.readInt()),
        in.readBoolean(),
        PlainData.readDoubles(in),
        in.readDouble());
  }
}
