package tropicalsvm.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The tropical hyperplane of a normal vector ω: the points x where the largest coordinate of ω + x
 * occurs twice. Sector k holds the points where it is coordinate k.
 *
 * <p>A coordinate of ω or x may be minus infinity, the tropical zero, and NaN in x stands for it
 * too. Such a sector never wins.
 */
public final class Hyperplane {
  private final double[] omega;

  /** Creates the hyperplane of a copy of ω. */
  public Hyperplane(double[] omega) {
    if (!Arrays.stream(omega).allMatch(value -> value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("A normal vector cannot hold NaN or plus infinity.");
    }
    this.omega = omega.clone();
  }

  /** Returns a copy of the normal vector. */
  public double[] omega() {
    return omega.clone();
  }

  /**
   * Returns the closed sectors that hold x, in order: the coordinates of ω + x within the tolerance
   * of the largest. There is one if x is in an open sector, and more if it is on the hyperplane.
   */
  public int[] sectors(double[] x, double tolerance) {
    double largest = largest(x);
    return IntStream.range(0, omega.length)
        .filter(k -> largest - (omega[k] + x[k]) <= tolerance)
        .toArray();
  }

  /** Returns the largest coordinate of ω + x. */
  public double largest(double[] x) {
    check(x);
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < omega.length; k++) {
      if (omega[k] + x[k] > largest) {
        largest = omega[k] + x[k];
      }
    }
    return largest;
  }

  /**
   * Returns the tropical distance from x: the largest coordinate of ω + x minus the second largest.
   * It is infinite unless two coordinates are finite.
   */
  public double distance(double[] x) {
    check(x);
    double first = Double.NEGATIVE_INFINITY;
    double second = first;
    for (int k = 0; k < omega.length; k++) {
      double coordinate = omega[k] + x[k];
      if (coordinate > second) {
        second = Math.min(first, coordinate);
        first = Math.max(first, coordinate);
      }
    }
    return second == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : first - second;
  }

  private void check(double[] x) {
    if (x.length != omega.length) {
      throw new IllegalArgumentException(
          "The point has " + x.length + " coordinates, and the hyperplane " + omega.length + ".");
    }
  }
}
