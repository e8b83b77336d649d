package tropicalsvm.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import tropicalsvm.learn.Sector;

/**
 * The plane of up to three sectors of one hyperplane, with axes in the data's own units.
 *
 * <p>Three coordinates that count only up to a common constant make a plane. The third sector, the
 * base, is subtracted from the other two; where it is the constant sector, the axes are plain
 * attributes. Two attributes with no base are the axes as they stand. One attribute against the
 * constant sector needs one axis only, and the other counts the rows.
 */
final class Plane {
  /** One to three sectors: that of the horizontal axis, that of the vertical axis, the base. */
  private final List<Sector> sectors;

  /** Takes the three most telling sectors, but the third gives way so that two classes show. */
  Plane(List<Sector> mostTellingFirst) {
    List<Sector> taken =
        new ArrayList<>(mostTellingFirst.subList(0, Math.min(3, mostTellingFirst.size())));
    int label = taken.get(0).label();
    if (taken.stream().allMatch(sector -> sector.label() == label)) {
      mostTellingFirst.stream()
          .filter(sector -> sector.label() != label)
          .findFirst()
          .ifPresent(sector -> taken.set(taken.size() - 1, sector));
    }
    taken.sort((a, b) -> Boolean.compare(isConstant(a), isConstant(b)));
    sectors = List.copyOf(taken);
  }

  static boolean isConstant(Sector sector) {
    return sector.attribute() == Sector.CONSTANT;
  }

  List<Sector> sectors() {
    return sectors;
  }

  /** Returns whether the vertical axis only counts the rows. */
  boolean isLine() {
    return isConstant(sectors.get(1));
  }

  /** Returns a row's place on axis 0 or 1, which is NaN if it lacks a value. */
  double place(int axis, double[] row) {
    double value = row[sectors.get(axis).attribute()];
    return subtractsBase() ? value - factor(axis) * row[sectors.get(2).attribute()] : value;
  }

  /** Returns the place on an axis where all the sectors meet. */
  double apex(int axis) {
    double threshold = sectors.get(axis).threshold();
    return subtractsBase() ? threshold - factor(axis) * sectors.get(2).threshold() : threshold;
  }

  /** Returns the move along an axis that raises its sector's coordinate by 1. */
  double step(int axis) {
    Sector sector = sectors.get(axis);
    return sector.minPlus() ? -sector.unit() : sector.unit();
  }

  /** Returns the index in {@link #sectors} of the sector that holds a point of the plane. */
  int sectorAt(double x, double y) {
    double first = (x - apex(0)) / step(0);
    if (isLine()) {
      return first > 0 ? 0 : 1;
    }
    double second = (y - apex(1)) / step(1);
    if (sectors.size() == 3 && Math.max(first, second) <= 0) {
      return 2;
    }
    return first >= second ? 0 : 1;
  }

  /** Returns the directions, from the apex, of the rays that make the tropical line. */
  List<double[]> rays() {
    if (isLine()) {
      return List.of(new double[] {0, 1}, new double[] {0, -1});
    }
    double[] diagonal = {step(0), step(1)};
    return sectors.size() == 2
        ? List.of(diagonal, new double[] {-step(0), -step(1)})
        : List.of(diagonal, new double[] {-step(0), 0}, new double[] {0, -step(1)});
  }

  /** Takes a name for each of the {@link #sectors}. */
  String axisLabel(int axis, List<String> names) {
    String name = names.get(axis);
    if (!subtractsBase()) {
      return name;
    }
    double factor = factor(axis);
    String size =
        BigDecimal.valueOf(Math.abs(factor))
            .round(new MathContext(3))
            .stripTrailingZeros()
            .toPlainString();
    return name
        + (factor > 0 ? "  −  " : "  +  ")
        + (size.equals("1") ? "" : size + " × ")
        + names.get(2);
  }

  private boolean subtractsBase() {
    return sectors.size() == 3 && !isConstant(sectors.get(2));
  }

  private double factor(int axis) {
    return step(axis) / step(2);
  }
}
