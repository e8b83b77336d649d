package tropicalsvm.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Operations on points, each an array of finite coordinates. Every method throws {@link
 * IllegalArgumentException} on other input, or on points of different dimensions.
 */
public final class Points {
  private Points() {}

  /** Returns the tropical distance: the largest coordinate of v − w minus the smallest. */
  public static double distance(double[] v, double[] w) {
    double[] difference = sortedDifference(v, w);
    return difference[difference.length - 1] - difference[0];
  }

  /** Returns the tropical linear combination a ⊙ v ⊞ b ⊙ w. A scalar may be minus infinity. */
  public static double[] combine(double a, double[] v, double b, double[] w) {
    check(v, w);
    double[] sum = new double[v.length];
    Arrays.setAll(sum, k -> Math.max(a + v[k], b + w[k]));
    return sum;
  }

  /**
   * Returns the corners of the tropical line segment from v to w, both ends included, each with a
   * first coordinate of 0. The segment is straight between them.
   */
  public static List<double[]> segment(double[] v, double[] w) {
    List<double[]> corners = new ArrayList<>();
    // In v ⊞ b ⊙ w, coordinate k passes from v to w when b reaches v_k − w_k.
    for (double b : Arrays.stream(sortedDifference(v, w)).map(t -> t + 0.0).distinct().toArray()) {
      double[] corner = combine(0, v, b, w);
      corners.add(Arrays.stream(corner).map(coordinate -> coordinate - corner[0]).toArray());
    }
    return corners;
  }

  /** Returns whether x is within that tropical distance of the vertices' tropical convex hull. */
  public static boolean isInHull(double[] x, List<double[]> vertices, double tolerance) {
    // The nearest point of the hull combines the vertices, each raised until it touches x.
    double[] nearest = new double[x.length];
    double scalar = Double.NEGATIVE_INFINITY;
    for (double[] vertex : vertices) {
      nearest = combine(scalar, nearest, sortedDifference(x, vertex)[0], vertex);
      scalar = 0;
    }
    return !vertices.isEmpty() && distance(x, nearest) <= tolerance;
  }

  /**
   * Returns whether the two largest distances among any three leaves differ by at most the
   * tolerance, which is the three-point condition.
   *
   * @param distances between leaves (1, 2), (1, 3), …, (2, 3), …
   */
  public static boolean isUltrametric(double[] distances, double tolerance) {
    check(distances, distances);
    int leaves = (int) Math.ceil(Math.sqrt(2.0 * distances.length));
    if (position(leaves - 2, leaves - 1, leaves) != distances.length - 1) {
      throw new IllegalArgumentException(
          "No number of leaves has " + distances.length + " pairs; give N(N − 1)/2 distances.");
    }
    for (int i = 0; i < leaves; i++) {
      for (int j = i + 1; j < leaves; j++) {
        double ij = distances[position(i, j, leaves)];
        for (int k = j + 1; k < leaves; k++) {
          double ik = distances[position(i, k, leaves)];
          double jk = distances[position(j, k, leaves)];
          double middle = Math.max(Math.min(ik, jk), Math.min(ij, Math.max(ik, jk)));
          if (Math.max(ij, Math.max(ik, jk)) - middle > tolerance) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static int position(int i, int j, int leaves) {
    return i * (2 * leaves - i - 1) / 2 + j - i - 1;
  }

  private static double[] sortedDifference(double[] v, double[] w) {
    check(v, w);
    double[] difference = new double[v.length];
    Arrays.setAll(difference, k -> v[k] - w[k]);
    Arrays.sort(difference);
    return difference;
  }

  private static void check(double[] v, double[] w) {
    if (v.length != w.length || v.length == 0) {
      throw new IllegalArgumentException(
          "The points have %d and %d coordinates; give them the same number, at least 1."
              .formatted(v.length, w.length));
    }
    for (int k = 0; k < v.length; k++) {
      if (!Double.isFinite(v[k]) || !Double.isFinite(w[k])) {
        throw new IllegalArgumentException("Coordinate " + k + " of a point is not finite.");
      }
    }
  }
}
