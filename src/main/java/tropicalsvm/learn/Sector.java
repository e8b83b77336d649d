package tropicalsvm.learn;

/**
 * One sector of a fitted hyperplane, in the data's own units.
 *
 * <p>A tree lies in the sector of its hyperplane whose {@link #coordinate} is largest. In min-plus
 * that is the distance that falls furthest below its threshold; in max-plus, the one that rises
 * furthest above it.
 *
 * @param attribute the attribute's index from 0, or {@link #CONSTANT}
 * @param minPlus whether small values enter the sector, rather than large ones
 * @param threshold the value at which the coordinate is 0
 * @param unit the change in the attribute that moves the coordinate by 1
 * @param label the index of the class that the sector stands for
 * @param share the share of the training weight that lies in the sector
 */
public record Sector(
    int attribute, boolean minPlus, double threshold, double unit, int label, double share) {

  /** The sector of the trees that pass no threshold. Its coordinate is always 0. */
  public static final int CONSTANT = -1;

  /** Returns ω + x for this sector. A missing value gives the tropical zero, minus infinity. */
  public double coordinate(double[] x) {
    if (attribute == CONSTANT) {
      return 0;
    }
    double excess = (x[attribute] - threshold) / unit;
    if (Double.isNaN(excess)) {
      return Double.NEGATIVE_INFINITY;
    }
    return minPlus ? -excess : excess;
  }
}
