package tropicalsvm.learn.internal.coordinates;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Sorting;
import tropicalsvm.internal.Workers;
import tropicalsvm.internal.tree.PairLayout;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.lp.Interruption;

/**
 * Ranks the pairs of taxa by how far the classes' floors under their distance lie apart. Under a
 * clock a floor is the smallest distance, and otherwise a soft minimum on a logarithmic scale.
 */
final class PairScreening {
  /** The most distances to look at, over all classes. */
  private static final long CELLS = 100_000_000;

  /** Of a class, however wide the trees: a floor of fewer would be mostly noise. */
  private static final int FEWEST_ROWS = 20;

  /** Each class's rows are read in this many parts, side by side. */
  private static final int PARTS = 2;

  /** What is added to each distance, as a share of the tree's mean, so that 0 has a logarithm. */
  private static final double EPSILON = 0.05;

  private final LabelledRows rows;
  private final PairLayout layout;
  private final boolean clockLike;

  PairScreening(LabelledRows rows, PairLayout layout, boolean clockLike) {
    this.rows = rows;
    this.layout = layout;
    this.clockLike = clockLike;
  }

  /** Returns all pairs, the most telling first, as these rows of each class show them. */
  int[] ranking(int[][] members, Workers workers) {
    int numPairs = layout.attributes.length;
    int most = (int) Math.max(FEWEST_ROWS, CELLS / numPairs / members.length);
    double[] lowest = filled(Double.POSITIVE_INFINITY);
    double[] highest = filled(Double.NEGATIVE_INFINITY);
    double epsilon =
        LogScale.below(
                EPSILON,
                Arrays.stream(members)
                    .flatMapToInt(own -> Arrays.stream(Folds.spaced(own, 3)))
                    .mapToDouble(r -> rows.branches(r).size()))
            .knee();
    for (int[] own : members) {
      int[] some = Folds.spaced(own, most);
      List<Floors> parts =
          workers.map(PARTS, k -> new Floors(Folds.block(some, k, PARTS), epsilon));
      for (int pair = 0; pair < numPairs; pair++) {
        double floor = floor(parts, pair);
        // A comparison with NaN is false, which passes over a class that lacks the pair.
        lowest[pair] = floor < lowest[pair] ? floor : lowest[pair];
        highest[pair] = floor > highest[pair] ? floor : highest[pair];
      }
    }
    float[] overlaps = new float[numPairs];
    for (int pair = 0; pair < numPairs; pair++) {
      overlaps[pair] = (float) Math.min(0, lowest[pair] - highest[pair]);
    }
    return Sorting.byValue(overlaps, IntStream.range(0, numPairs).toArray());
  }

  private double[] filled(double value) {
    double[] values = new double[layout.attributes.length];
    Arrays.fill(values, value);
    return values;
  }

  /** Returns NaN if no row has the pair. */
  private double floor(List<Floors> parts, int pair) {
    double largest = 0;
    double sum = 0;
    int count = 0;
    for (Floors part : parts) {
      largest = Math.max(largest, part.nearness[pair]);
      sum += part.nearness[pair];
      count += part.counts[pair];
    }
    if (count == 0) {
      return Double.NaN;
    }
    // A floor of few rows is mostly chance, and must not lead the ranking.
    return clockLike ? 1 / largest : count < FEWEST_ROWS / 2 ? Double.NaN : -Math.log(sum / count);
  }

  /** By pair: the largest of some rows' ε / (distance + ε), or the sum of its squares. */
  private final class Floors {
    final double[] nearness = filled(0);
    final int[] counts = new int[nearness.length];

    Floors(int[] some, double epsilon) {
      for (int r : some) {
        Interruption.check();
        add(rows.row(r), epsilon);
      }
    }

    private void add(double[] row, double epsilon) {
      for (int pair = 0; pair < nearness.length; pair++) {
        double distance = row[layout.attributes[pair]];
        if (distance >= 0) {
          double near = epsilon / (distance + epsilon);
          if (!clockLike) {
            nearness[pair] += near * near;
          } else if (near > nearness[pair]) {
            nearness[pair] = near;
          }
          counts[pair]++;
        }
      }
    }
  }
}
