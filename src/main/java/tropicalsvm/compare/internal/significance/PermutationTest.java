package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.significance.Family.Statistic;
import tropicalsvm.internal.Workers;

/**
 * Tests many columns at once, by Westfall and Young's method of the smallest p-value.
 *
 * <p>A column's z is the difference of one set from the rest, in standard errors that allow for
 * {@link Dependence}. The permutations tell how large a z the search of all columns finds by
 * chance. Below their resolution, a p-value is an upper bound from {@link Tails#ofPermutations}.
 */
public final class PermutationTest {
  /** Below this p-value, a difference counts as found. */
  public static final double SIGNIFICANCE = 0.05;

  /** The permutations add up floats, so this little below a statistic is a tie with it. */
  private static final double TIE = 1e-4;

  private final Blocks blocks;
  private final Dependence dependence;
  private final IdentityHashMap<Family, Tested> tested = new IdentityHashMap<>();

  /** A family's z² by column and set, and by column the largest without allowing for dependence. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Tested(List<double[]> squares, double[] plainSquares, Permutations permuted) {
    double largest(int column) {
      return Arrays.stream(squares.get(column)).max().orElseThrow();
    }
  }

  PermutationTest(Tester tester, List<Family> families) {
    blocks = tester.blocks();
    Workers workers = tester.workers();
    List<List<double[]>> sums =
        families.stream()
            .map(family -> workers.map(family.size(), k -> blocks.sums(family.column().apply(k))))
            .toList();
    dependence =
        new Dependence(
            blocks, tester.averages(), sums.stream().flatMap(List::stream).toList(), workers);
    for (int f = 0; f < families.size(); f++) {
      List<double[]> columns = sums.get(f);
      tested.put(
          families.get(f),
          new Tested(
              workers.map(columns.size(), k -> dependence.squares(columns.get(k))),
              columns.stream().mapToDouble(this::plainSquare).toArray(),
              new Permutations(tester, columns)));
    }
  }

  private double plainSquare(double[] sums) {
    return blocks
        .sets()
        .indices()
        .mapToDouble(set -> Math.pow(blocks.total(sums, set), 2) / blocks.permutedVariance(set))
        .max()
        .orElseThrow();
  }

  private Tested tested(Family family) {
    return Objects.requireNonNull(tested.get(family));
  }

  /** Returns the p-value of one column, adjusted for the search of its family. */
  public double pValue(Family family, int column) {
    Tested result = tested(family);
    double square = result.largest(column);
    long reached =
        Arrays.stream(result.permuted.largest).filter(s -> s >= square * (1 - TIE)).count();
    return finished(reached, bound(family, square));
  }

  /** Returns the p-value of the hypothesis that the sets differ in none of the statistics. */
  public double pValue(List<Statistic> statistics) {
    List<Statistic> used = statistics.stream().filter(s -> s.family().size() > 0).toList();
    double shares = used.stream().mapToDouble(Statistic::share).sum();
    // The sets as they are come last.
    double[] smallest = new double[Permutations.COUNT + 1];
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    double bound = 1;
    for (Statistic statistic : used) {
      double[] values = valuesOf(statistic);
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      Arrays.setAll(
          smallest, k -> Math.min(smallest[k], reaching(sorted, values[k]) / statistic.share()));
      if (!statistic.isSum()) {
        double own = bound(statistic.family(), values[Permutations.COUNT]);
        bound = Math.min(bound, own * shares / statistic.share());
      }
    }
    double observed = smallest[Permutations.COUNT];
    return finished(Arrays.stream(smallest).filter(p -> p <= observed).count() - 1, bound);
  }

  /** Returns a statistic in each permutation, and last in the sets as they are. */
  private double[] valuesOf(Statistic statistic) {
    Tested result = tested(statistic.family());
    double[] values =
        Arrays.copyOf(
            statistic.isSum() ? result.permuted.sum : result.permuted.largest,
            Permutations.COUNT + 1);
    values[Permutations.COUNT] =
        result.squares.stream()
            .flatMapToDouble(Arrays::stream)
            .reduce(0, statistic.isSum() ? Double::sum : Math::max);
    return values;
  }

  /** Returns how many of the sorted values reach a value. */
  private static int reaching(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value * (1 - TIE) - Dependence.ROUNDING) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return sorted.length - low;
  }

  private double bound(Family family, double square) {
    int numSets = blocks.sets().count();
    return family.size()
        * IntStream.range(0, numSets == 2 ? 1 : numSets)
            .mapToDouble(set -> Tails.ofPermutations(square, blocks.count(set), blocks.count()))
            .sum();
  }

  private double finished(long reached, double bound) {
    return Math.max(
        blocks.leastPValue(), Math.min(bound, (reached + 1.0) / (Permutations.COUNT + 1)));
  }

  /** Returns how far a column sets one set apart, as a z² that counts all blocks as independent. */
  public double contrast(Family family, int column) {
    return tested(family).plainSquares[column];
  }

  /** Returns the joint test of some statistics, and lets go of the columns. */
  public Evidence evidence(List<Statistic> statistics) {
    return new Evidence(pValue(statistics), dependence);
  }
}
