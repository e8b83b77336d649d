package tropicalsvm.learn.internal.stacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Workers;
import tropicalsvm.internal.tree.Phylogeny;
import tropicalsvm.learn.internal.LabelledRows;

/**
 * The rows that the default learns from, in the order of their classes, and the sample of them on
 * which it tries its learners.
 */
final class TrainingRows {

  /** In simulations of 2,000 to 20,000 trees, trying the learners on this many cost no accuracy. */
  private static final int MOST_TRIED = 3000;

  /** Rows of up to this many attributes are cheap, so twice as many are tried. */
  private static final int NARROW = 200;

  /** However many the classes, a pair of them needs rows enough to rank the learners. */
  private static final int FEWEST_TRIED_IN_CLASS = 400;

  /** A row that recurs more often is a common outcome, such as a topology, and not a copy. */
  private static final int MOST_COPIES = 8;

  /** Past about 100 taxa, making every distance only to find copies would take too long. */
  private static final int MOST_VALUES_IN_PRINT = 5000;

  private final LabelledRows rows;

  /** By class: its rows that have weight, in order. */
  final int[][] members;

  /** Evenly spaced rows of each class, which keep its weight. Copies of a row are one row. */
  final LabelledRows tried;

  /** Their number, with each copy counted. */
  final int numTried;

  /** Whether some rows are not among those tried. */
  final boolean sampled;

  /** Refuses the first row that is infinite or misshapen. */
  TrainingRows(LabelledRows rows, Workers workers) {
    this.rows = rows;
    if (rows.trees().isEmpty()) {
      workers.runRanges(
          rows.size(),
          rows.attributes.size(),
          (from, to) -> IntStream.range(from, to).forEach(rows::row));
    }
    members = rows.members();
    int most = mostInClass(rows, members);
    numTried = numTried(rows, members);
    sampled = numTried < size();
    double[] totals = rows.classWeights();
    List<List<int[]>> groups =
        workers.map(members.length, c -> copiesAmong(Folds.spaced(members[c], most), workers));
    IntStream.Builder kept = IntStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int c = 0; c < members.length; c++) {
      int[] some = Folds.spaced(members[c], most);
      double factor = some.length == members[c].length ? 1 : totals[c] / weightOf(some);
      for (int[] copies : groups.get(c)) {
        kept.add(copies[0]);
        weights.add(factor * weightOf(copies));
      }
    }
    tried = rows.subset(kept.build().toArray(), weights.build().toArray());
  }

  /** Returns how many of these rows the learners would be tried on, with each copy counted. */
  static int numTried(LabelledRows rows) {
    return numTried(rows, rows.members());
  }

  private static int numTried(LabelledRows rows, int[][] members) {
    int most = mostInClass(rows, members);
    return Arrays.stream(members).mapToInt(own -> Math.min(most, own.length)).sum();
  }

  /** Returns the size to which the large classes are cut, so that the small ones stay whole. */
  private static int mostInClass(LabelledRows rows, int[][] members) {
    int most = rows.attributes.size() <= NARROW ? 2 * MOST_TRIED : MOST_TRIED;
    return Math.max(FEWEST_TRIED_IN_CLASS, Folds.cap(members, most));
  }

  private double weightOf(int[] some) {
    double sum = 0;
    for (int r : some) {
      sum += rows.weights[r];
    }
    return sum;
  }

  /** Groups the copies that resampling makes. In two folds they would vouch for each other. */
  private List<int[]> copiesAmong(int[] some, Workers workers) {
    long[] prints = new long[some.length];
    workers.runRanges(
        some.length,
        rows.attributes.size(),
        (from, to) -> IntStream.range(from, to).forEach(k -> prints[k] = fingerprint(some[k])));
    Map<Long, List<Integer>> twins = new HashMap<>();
    for (int k = 0; k < some.length; k++) {
      twins.computeIfAbsent(prints[k], print -> new ArrayList<>()).add(some[k]);
    }
    List<int[]> groups = new ArrayList<>();
    for (int k = 0; k < some.length; k++) {
      List<Integer> same = Objects.requireNonNull(twins.get(prints[k]));
      if (same.size() == 1 || same.size() > Math.min(MOST_COPIES, some.length / 2)) {
        groups.add(new int[] {some[k]});
      } else if (same.get(0) == some[k]) {
        groups.add(same.stream().mapToInt(r -> r).toArray());
      }
    }
    return groups;
  }

  /** Returns a number that, in practice, only an equal row shares. */
  private long fingerprint(int row) {
    return fingerprint(
        rows.trees()
            .filter(trees -> rows.attributes.size() > MOST_VALUES_IN_PRINT)
            .map(trees -> someDistances(trees.tree(row)))
            .orElseGet(() -> rows.row(row)));
  }

  private static long fingerprint(double[] values) {
    long print = 0;
    for (double value : values) {
      print = Long.rotateLeft(print + Double.doubleToLongBits(value), 23) * 0x9e3779b97f4a7c15L;
    }
    return print;
  }

  /** Returns the distance from each taxon to the next. A large tree is known by these. */
  private static double[] someDistances(Phylogeny tree) {
    return tree.distances(
        IntStream.range(0, tree.numTaxa() - 1).toArray(),
        IntStream.range(1, tree.numTaxa()).toArray());
  }

  /** Returns all rows that have weight. */
  LabelledRows all() {
    int[] all = new int[size()];
    int next = 0;
    for (int[] own : members) {
      System.arraycopy(own, 0, all, next, own.length);
      next += own.length;
    }
    return rows.subset(all, Arrays.stream(all).mapToDouble(r -> rows.weights[r]).toArray());
  }

  /** Returns the number of rows that have weight. */
  int size() {
    return Arrays.stream(members).mapToInt(own -> own.length).sum();
  }
}
