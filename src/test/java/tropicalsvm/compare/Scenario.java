package tropicalsvm.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.Evidence;
import tropicalsvm.compare.internal.sets.Sampling;
import tropicalsvm.learn.Sample;

/**
 * The seeded simulations by which the p-value is judged. {@link #main} measures the table in
 * docs/reference/significance.md, and {@link PValueTest} a few repeats of it.
 */
public enum Scenario {
  SAME(2, 1, (trees, set) -> trees.genes(0, 50, 0.3)),
  SAME_EXACT(2, 1, (trees, set) -> trees.genes(0, 50, 0)),
  SAME_TINY(2, 1, (trees, set) -> trees.genes(0, 8, 0.3)),
  SAME_UNEQUAL(2, 1, (trees, set) -> trees.genes(0, set == 0 ? 200 : 10, 0.3)),
  SAME_FOUR_SETS(4, 1, (trees, set) -> trees.genes(0, 20, 0.3)),
  SAME_WEIGHTED(2, 1, (trees, set) -> trees.genes(0, set == 0 ? 30 : 90, 0.3)),
  SAME_TABLE(2, 1, (trees, set) -> table(trees, set == 0 ? 60 : 30)),
  GAPS(2, 1, (trees, set) -> trees.pruned(trees.genes(0, 60, 0.3), set == 0 ? 0.05 : 0.3)),
  GAPS_SLIGHT(2, 3, (trees, set) -> trees.pruned(trees.genes(0, 60, 0.1), set == 0 ? 0.05 : 0.09)),
  GAPS_THREE_SETS(3, 3, (trees, set) -> trees.pruned(trees.genes(0, 40, 0.1), 0.15 * set)),
  SLOW_CLADE(2, 1, (trees, set) -> trees.chain(200, 0.02, 0.02)),
  SLOW_CLADE_SHORT(2, 1, (trees, set) -> trees.chain(100, 0.02, 0.02)),
  WIDE_SLOW_CLADES(2, 1, (trees, set) -> trees.chainOfSeveral(200, 4, 0.02)),
  DRIFTING_RATE(2, 1, (trees, set) -> trees.drifting(trees.genes(0, 200, 0.1), 0.4, 0.95)),
  FAINT_DRIFT(2, 1, (trees, set) -> trees.drifting(trees.genes(0, 200, 0.3), 0.25, 0.9)),
  STICKY(2, 1, (trees, set) -> trees.sticky(trees.genes(0, 100, 0.3), 0.8)),
  STICKY_SLIGHT(2, 1, (trees, set) -> trees.sticky(trees.genes(0, 60, 0.3), 0.2)),
  WIDE(2, 3, (trees, set) -> trees.genes(0, 30, 0.3)),
  WIDE_UNEQUAL_GAPS(
      2, 3, (trees, set) -> trees.pruned(trees.genes(0, set == 0 ? 60 : 6, 0.3), 0.5)),
  PAIRED_SAME(2, 1, (trees, set) -> trees.sameGenes(60, 1)),
  LINKED_COPIES(2, 1, (trees, set) -> GeneTrees.copies(trees.genes(0, 25, 0.3), 4)),
  FAST_GENES_LACK_TAXA(
      2,
      1,
      (trees, set) ->
          set == 0 ? trees.genes(0, 60, 0.5) : trees.prunedIfFast(trees.genes(0, 60, 0.5))),
  SHORT_LOCI(2, 3, (trees, set) -> trees.shortLoci(100, set == 0 ? 1 : 3, 1)),
  WIDE_SHORT_LOCI(2, 10, (trees, set) -> trees.shortLoci(60, set == 0 ? 1 : 3, 1)),
  PAIRED_LONGER(2, 1, (trees, set) -> trees.sameGenes(60, set == 0 ? 1 : 1.15)),
  FASTER(2, 1, (trees, set) -> trees.genes(0, 40, 0.5, set == 0 ? 1 : 1.35, 1)),
  LONGER_BRANCH(2, 1, (trees, set) -> trees.genes(0, 60, 0.5, 1, set == 0 ? 1 : 1.6)),
  SLOW_CLADE_UNEVEN(
      2, 1, (trees, set) -> set == 0 ? trees.chain(100, 0.2, 0.05) : trees.chain(100, 0.05, 0.2)),
  SPECIES_EXACT(2, 0.06, (trees, set) -> trees.genes(set, 40, 0)),
  SPECIES_FEW(2, 0.4, (trees, set) -> trees.genes(set, 8, 0)),
  SPECIES_NOISY(2, 0.2, (trees, set) -> trees.genes(set, 40, 0.5)),
  SPECIES_STICKY(2, 1, (trees, set) -> trees.sticky(trees.genes(set, 100, 0.3), 0.8));

  /** No constant was chosen on the seeds from here to 100,000. */
  static final int FRESH_SEED = 1001;

  private final int numSets;
  private final double depthRatio;
  private final BiFunction<GeneTrees, Integer, double[][]> rowsOfSet;

  Scenario(int numSets, double depthRatio, BiFunction<GeneTrees, Integer, double[][]> rowsOfSet) {
    this.numSets = numSets;
    this.depthRatio = depthRatio;
    this.rowsOfSet = rowsOfSet;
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
    GeneTrees trees =
        name().startsWith("WIDE")
            ? new GeneTrees(seed, depthRatio, 40)
            : new GeneTrees(seed, depthRatio);
    double[][][] rows = new double[numSets][][];
    Arrays.setAll(rows, set -> rowsOfSet.apply(trees, set));
    if (this == SAME_TABLE) {
      return Samples.of(rows);
    }
    // The spans that ms writes are about exponential.
    return Samples.of(
        trees.attributes(),
        (set, row) -> this == SAME_WEIGHTED && set == 0 ? trees.random().nextExponential() : 1,
        rows);
  }

  private Sampling sampling(int[] labels) {
    if (this == LINKED_COPIES) {
      return Sampling.AS_READ.linkedBy(
          "locus",
          IntStream.range(0, labels.length).mapToObj(r -> labels[r] + "/" + r % 25).toList());
    }
    return name().startsWith("PAIRED") ? Sampling.AS_READ.paired() : Sampling.AS_READ;
  }

  Evidence evidence(int seed) {
    Sample sample = sample(seed);
    return Rates.evidence(sample, sampling(sample.labels()));
  }

  /** Tests the samples of that many seeds from the first on. */
  Rates rates(int firstSeed, int repeats) {
    return Rates.of(
        IntStream.range(firstSeed, firstSeed + repeats).parallel().mapToObj(this::evidence));
  }

  /**
   * Prints how often the sets are called different. It takes the number of repeats, and then any
   * scenarios.
   */
  public static void main(String[] words) {
    int repeats = Integer.parseInt(words[0]);
    List<Scenario> named = Arrays.stream(words).skip(1).map(Scenario::valueOf).toList();
    for (Scenario scenario : named.isEmpty() ? List.of(values()) : named) {
      System.out.printf("%-20s %s%n", scenario, scenario.rates(FRESH_SEED, repeats));
    }
  }
}
