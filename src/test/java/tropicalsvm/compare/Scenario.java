package tropicalsvm.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import tropicalsvm.learn.Sample;

/** The seeded simulations by which the p-value is judged. docs/compare.md has their results. */
public enum Scenario {
  SAME(1, g -> List.of(g.genes(0, 50, 0.3), g.genes(0, 50, 0.3))),
  SAME_EXACT(1, g -> List.of(g.genes(0, 50, 0), g.genes(0, 50, 0))),
  SAME_TINY(1, g -> List.of(g.genes(0, 8, 0.3), g.genes(0, 8, 0.3))),
  SAME_UNEQUAL(1, g -> List.of(g.genes(0, 300, 0.3), g.genes(0, 10, 0.3))),
  SAME_FIVE_SETS(1, g -> IntStream.range(0, 5).mapToObj(set -> g.genes(0, 25, 0.3)).toList()),
  SAME_WEIGHTED(1, g -> List.of(g.genes(0, 40, 0.3), g.genes(0, 120, 0.3))),
  SAME_TABLE(1, g -> List.of(table(g, 80), table(g, 30))),
  GAPS(1, g -> List.of(g.pruned(g.genes(0, 60, 0.3), 0.05), g.pruned(g.genes(0, 60, 0.3), 0.3))),
  GAPS_SLIGHT(
      3, g -> List.of(g.pruned(g.genes(0, 60, 0.1), 0.05), g.pruned(g.genes(0, 60, 0.1), 0.09))),
  GAPS_UNEQUAL(
      3, g -> List.of(g.pruned(g.genes(0, 200, 0.1), 0.05), g.pruned(g.genes(0, 20, 0.1), 0.3))),
  GAPS_THREE_SETS(
      3,
      g ->
          IntStream.range(0, 3)
              .mapToObj(set -> g.pruned(g.genes(0, 50, 0.1), 0.15 * set))
              .toList()),
  SLOW_100(1, g -> List.of(g.chain(100, 0.02, 0.02), g.chain(100, 0.02, 0.02))),
  SLOW_200(1, g -> List.of(g.chain(200, 0.02, 0.02), g.chain(200, 0.02, 0.02))),
  SLOW_500(1, g -> List.of(g.chain(500, 0.02, 0.02), g.chain(500, 0.02, 0.02))),
  STICKY(1, g -> List.of(g.sticky(g.genes(0, 100, 0.3), 0.8), g.sticky(g.genes(0, 100, 0.3), 0.8))),
  STICKY_SLIGHT(
      1, g -> List.of(g.sticky(g.genes(0, 100, 0.3), 0.2), g.sticky(g.genes(0, 100, 0.3), 0.2))),
  STICKY_ONE(1, g -> List.of(g.sticky(g.genes(0, 100, 0.3), 0.8), g.genes(0, 200, 0.3))),
  FASTER(1, g -> List.of(g.genes(0, 40, 0.5), g.genes(0, 40, 0.5, 1.35, 1))),
  LONGER_BRANCH(1, g -> List.of(g.genes(0, 60, 0.5), g.genes(0, 60, 0.5, 1, 1.6))),
  SPECIES_EXACT(0.06, g -> List.of(g.genes(0, 40, 0), g.genes(1, 40, 0))),
  SPECIES_EXACT_FEW(0.4, g -> List.of(g.genes(0, 8, 0), g.genes(1, 8, 0))),
  SPECIES_EXACT_MANY(0.04, g -> List.of(g.genes(0, 60, 0), g.genes(1, 60, 0))),
  SPECIES_NOISY(0.2, g -> List.of(g.genes(0, 40, 0.5), g.genes(1, 40, 0.5))),
  SPECIES_NOISY3(0.1, g -> List.of(g.genes(0, 60, 0.3), g.genes(1, 60, 0.3))),
  SPECIES_STICKY(
      1, g -> List.of(g.sticky(g.genes(0, 100, 0.3), 0.8), g.sticky(g.genes(1, 100, 0.3), 0.8))),
  SLOW_DIFFERENT(1, g -> List.of(g.chain(500, 0.08, 0.02), g.chain(500, 0.02, 0.08)));

  private final double depthRatio;

  @SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
  private final Function<GeneTrees, List<double[][]>> sets;

  Scenario(double depthRatio, Function<GeneTrees, List<double[][]>> sets) {
    this.depthRatio = depthRatio;
    this.sets = sets;
  }

  /** Returns skewed and correlated numbers that are no distances. */
  private static double[][] table(GeneTrees trees, int count) {
    double[][] rows = new double[count][trees.attributes().size()];
    for (double[] row : rows) {
      double common = trees.random().nextGaussian();
      Arrays.setAll(row, k -> Math.exp(common + trees.random().nextGaussian()));
    }
    return rows;
  }

  public Sample sample(long seed) {
    GeneTrees trees = new GeneTrees(seed, depthRatio);
    double[][][] rows = sets.apply(trees).toArray(double[][][]::new);
    if (this == SAME_TABLE) {
      return Samples.of(rows);
    }
    // The spans that ms writes are about exponential.
    return Samples.of(
        trees.attributes(),
        (set, row) -> this == SAME_WEIGHTED && set == 0 ? trees.random().nextExponential() : 1,
        rows);
  }
}
