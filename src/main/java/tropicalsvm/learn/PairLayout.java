package tropicalsvm.learn;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The attributes that are distances between taxa, and the two taxa of each. */
final class PairLayout {
  private static final int ROWS_TO_CHECK = 20;

  /** How far rounded branch lengths may take a tree from the four-point condition. */
  private static final double ROUNDING = 0.02;

  final int numTaxa;

  /** By pair: its attribute, and its two taxa. */
  final int[] attributes;

  final int[] first;
  final int[] second;

  private PairLayout(int numTaxa, int[] attributes, int[] first, int[] second) {
    this.numTaxa = numTaxa;
    this.attributes = attributes;
    this.first = first;
    this.second = second;
  }

  /**
   * Finds the pairs by names such as {@code ant|bee}. Failing that, the attributes count as the
   * pairs (1,2), (1,3), …, (2,3), … if the rows are tree metrics in that order.
   */
  static Optional<PairLayout> of(List<String> names, double[][] rows) {
    return byName(names).or(() -> byPosition(names.size(), rows));
  }

  private static Optional<PairLayout> byName(List<String> names) {
    Map<String, Integer> taxa = new HashMap<>();
    int[] attributes = new int[names.size()];
    int[] first = new int[names.size()];
    int[] second = new int[names.size()];
    int count = 0;
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      int bar = name.indexOf('|');
      if (bar > 0 && bar == name.lastIndexOf('|')) {
        attributes[count] = k;
        first[count] = taxa.computeIfAbsent(name.substring(0, bar), taxon -> taxa.size());
        second[count] = taxa.computeIfAbsent(name.substring(bar + 1), taxon -> taxa.size());
        count += first[count] == second[count] ? 0 : 1;
      }
    }
    // A few scattered pairs say nothing of a tree, and a matrix of their taxa could be huge.
    long possible = taxa.size() * (taxa.size() - 1L) / 2;
    if (2 * count <= names.size() || 8L * count < possible) {
      return Optional.empty();
    }
    return Optional.of(
        new PairLayout(
            taxa.size(),
            Arrays.copyOf(attributes, count),
            Arrays.copyOf(first, count),
            Arrays.copyOf(second, count)));
  }

  private static Optional<PairLayout> byPosition(int numAttributes, double[][] rows) {
    int numTaxa = (int) Math.round((1 + Math.sqrt(1 + 8.0 * numAttributes)) / 2);
    if (numTaxa < 4 || numTaxa * (numTaxa - 1L) / 2 != numAttributes) {
      return Optional.empty();
    }
    int[] first = new int[numAttributes];
    int[] second = new int[numAttributes];
    int pair = 0;
    for (int a = 0; a < numTaxa; a++) {
      for (int b = a + 1; b < numTaxa; b++) {
        first[pair] = a;
        second[pair++] = b;
      }
    }
    PairLayout layout =
        new PairLayout(numTaxa, IntStream.range(0, numAttributes).toArray(), first, second);
    boolean trees =
        Arrays.stream(Spread.spaced(rows, ROWS_TO_CHECK)).allMatch(layout::looksLikeTree);
    return trees ? Optional.of(layout) : Optional.empty();
  }

  /** Tests the four-point condition on every four neighbouring taxa. Missing values pass. */
  private boolean looksLikeTree(double[] x) {
    for (int a = 0; a + 3 < numTaxa; a++) {
      double[] sums = {
        distance(x, a, a + 1) + distance(x, a + 2, a + 3),
        distance(x, a, a + 2) + distance(x, a + 1, a + 3),
        distance(x, a, a + 3) + distance(x, a + 1, a + 2)
      };
      Arrays.sort(sums);
      if (sums[2] - sums[1] > ROUNDING * sums[2]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a few of the rows are ultrametrics, as trees under a molecular clock are. */
  boolean areClockLike(double[][] rows) {
    return Arrays.stream(Spread.spaced(rows, 3)).allMatch(this::isUltrametric);
  }

  private boolean isUltrametric(double[] x) {
    double[] distances = Arrays.stream(attributes).mapToDouble(attribute -> x[attribute]).toArray();
    Linkage below = new Linkage(this, distances, true);
    return IntStream.range(0, distances.length)
        .noneMatch(pair -> below.heights[below.nodeOf[pair]] < (1 - ROUNDING) * distances[pair]);
  }

  private double distance(double[] x, int a, int b) {
    return x[(int) (a * (2L * numTaxa - a - 1) / 2) + b - a - 1];
  }
}
