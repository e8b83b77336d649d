package tropicalsvm.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.KeyNumbers;
import tropicalsvm.internal.Quantiles;
import tropicalsvm.internal.Workers;

/**
 * The greedy, or extended majority-rule, consensus of some trees (Bryant 2003): the commonest
 * clades that fit together, with their median lengths. A clade's share counts only the trees that
 * can show it, as in the comparison.
 */
public final class Consensus {
  /** A rarer clade says nothing about its set. */
  public static final double LEAST_SHARE = 0.05;

  /** A tree has under one clade a taxon, so this leaves each about three rivals. */
  private static final int CANDIDATES_PER_TAXON = 4;

  /**
   * So many complete trees propose the clades, which are then counted in all. One with the least
   * share is expected in ten of them.
   */
  private static final int PROPOSING_TREES = 200;

  /** Trees added to those that can show a clade, so that 2 of 2 ranks behind 90 of 100. */
  private static final int DOUBT = 2;

  /** A clade, the trees that have it, and the trees that could. */
  private record Count(BitSet side, double having, int showing) {
    double share() {
      return having / showing;
    }
  }

  private final List<Branches> trees;

  /** The same with one leaf a taxon. They propose and measure the clades, but do not count them. */
  private final List<Branches> draws;

  private final BitSet taxa = new BitSet();

  private Consensus(List<Branches> trees) {
    this.trees = trees;
    draws = PooledLeaves.draws(trees);
    trees.forEach(tree -> taxa.or(tree.taxa()));
  }

  /**
   * Returns the consensus of one set, on the taxa that any of its trees has. Each clade's support
   * is its share. The root is not real: it lies near the midpoint, and larger clades come first.
   *
   * @param trees these count the same, and have two taxa or more between them
   */
  public static Phylogeny of(List<Branches> trees) {
    return of(trees, new BitSet());
  }

  /** Returns the consensus of one set, rooted beside an outgroup unless that is empty. */
  public static Phylogeny of(List<Branches> trees, BitSet outgroup) {
    return Rooting.alike(trees.get(0).numTaxa(), List.of(splits(trees, List.of())), outgroup)
        .get(0);
  }

  /**
   * Returns the consensus of each set, all rooted and turned alike.
   *
   * @param proposed clades to consider beside the commonest
   * @param outgroup the taxa beside which the root lies, or none
   */
  public static List<Phylogeny> ofEach(
      List<List<Branches>> sets, List<BitSet> proposed, BitSet outgroup, Workers workers) {
    return Rooting.alike(
        sets.get(0).get(0).numTaxa(),
        workers.map(sets.size(), k -> splits(sets.get(k), proposed)),
        outgroup);
  }

  /** Returns all branches of the consensus, the terminal ones included. */
  private static List<Split> splits(List<Branches> trees, List<BitSet> proposed) {
    Consensus consensus = new Consensus(trees);
    if (consensus.taxa.cardinality() == 2) {
      // The one branch is the terminal branch of both.
      double length = Quantiles.of(trees.stream().mapToDouble(Branches::size).toArray()).median();
      return consensus.taxa.stream()
          .mapToObj(taxon -> new Split(TaxonSets.of(taxon), 1, Math.max(length, 0)))
          .toList();
    }
    return consensus.measured(
        consensus.compatible(consensus.counted(consensus.candidates(proposed))));
  }

  private List<BitSet> candidates(List<BitSet> proposed) {
    int numTaxa = taxa.cardinality();
    double present = trees.stream().mapToInt(Branches::numLeaves).average().orElseThrow() / numTaxa;
    // It takes four taxa to show a branch, so gaps soon call for more trees.
    int needed = (int) (PROPOSING_TREES / Math.pow(present, 4));
    List<Branches> proposing =
        Arrays.stream(Folds.spaced(draws.size(), needed)).mapToObj(draws::get).toList();
    return Stream.concat(
            proposed.stream(), CommonClades.of(proposing, CANDIDATES_PER_TAXON * numTaxa).stream())
        .map(side -> TaxonSets.splitAmong(taxa, side))
        .filter(side -> side.cardinality() > 1 && side.cardinality() < numTaxa - 1)
        .distinct()
        .toList();
  }

  private List<Count> counted(List<BitSet> sides) {
    CladeWeights index = new CladeWeights(sides);
    double[] having = new double[sides.size()];
    int[] showing = new int[sides.size()];
    for (Branches tree : trees) {
      double[] weights = index.having(tree);
      for (int k = 0; k < weights.length; k++) {
        having[k] += weights[k] > 0 ? weights[k] : 0;
        showing[k] += Double.isNaN(weights[k]) ? 0 : 1;
      }
    }
    return IntStream.range(0, sides.size())
        .mapToObj(k -> new Count(sides.get(k), having[k], showing[k]))
        .filter(count -> count.share() >= LEAST_SHARE)
        .sorted(Comparator.comparingDouble(count -> -count.having / (count.showing + DOUBT)))
        .toList();
  }

  /** No side has the first taxon, so two of them fit in one tree if they are apart or nested. */
  private List<Count> compatible(List<Count> commonestFirst) {
    List<Count> taken = new ArrayList<>();
    for (Count count : commonestFirst) {
      BitSet side = count.side;
      if (taken.stream()
          .map(Count::side)
          .allMatch(
              other ->
                  !side.intersects(other)
                      || TaxonSets.contains(other, side)
                      || TaxonSets.contains(side, other))) {
        taken.add(count);
      }
    }
    return taken;
  }

  /**
   * Adds the terminal branches and the lengths. Where a tree lacks a taxon, one of its branches
   * spans several of the consensus. It then counts, in equal parts, only if no tree shows better.
   */
  private List<Split> measured(List<Count> inner) {
    List<BitSet> innerSides = inner.stream().map(Count::side).toList();
    int[] leaves = taxa.stream().toArray();
    List<BitSet> sides =
        Stream.concat(innerSides.stream(), Arrays.stream(leaves).mapToObj(TaxonSets::of)).toList();
    long[] keys = sides.stream().mapToLong(Consensus::keyOf).toArray();
    CladeIndex index = new CladeIndex(innerSides);
    double[][] own = new double[sides.size()][draws.size()];
    double[][] parts = new double[sides.size()][draws.size()];
    for (int t = 0; t < draws.size(); t++) {
      Branches tree = draws.get(t);
      double[] lengths = index.lengthsIn(tree);
      int[] spans = spans(tree, sides, keys);
      for (int k = 0; k < sides.size(); k++) {
        double length =
            k >= lengths.length
                ? tree.terminal(leaves[k - lengths.length])
                : lengths[k] > 0 ? lengths[k] : Double.NaN;
        own[k][t] = spans[k] == 1 ? length : Double.NaN;
        parts[k][t] = length / spans[k];
      }
    }
    List<Split> splits = new ArrayList<>();
    for (int k = 0; k < sides.size(); k++) {
      double median = Quantiles.of(own[k]).median();
      double length = Double.isNaN(median) ? Quantiles.of(parts[k]).median() : median;
      splits.add(
          new Split(
              sides.get(k), k < inner.size() ? inner.get(k).share() : 1, length > 0 ? length : 0));
    }
    return splits;
  }

  /**
   * Returns, for each branch of the consensus, how many of them a tree cannot tell apart from it.
   *
   * @param keys those of the branches' sides with all their taxa
   */
  private int[] spans(Branches tree, List<BitSet> sides, long[] keys) {
    long[] shown = keys.clone();
    for (int absent : TaxonSets.without(taxa, tree.taxa()).stream().toArray()) {
      long key = Branches.keyOf(absent);
      for (int k = 0; k < shown.length; k++) {
        shown[k] ^= sides.get(k).get(absent) ? key : 0;
      }
    }
    KeyNumbers splits = new KeyNumbers(shown.length);
    int[] spans = new int[shown.length];
    int[] copies = new int[shown.length + 1];
    for (int k = 0; k < shown.length; k++) {
      spans[k] = splits.add(tree.splitKey(shown[k]));
      copies[spans[k]]++;
    }
    Arrays.setAll(spans, k -> copies[spans[k]]);
    return spans;
  }

  private static long keyOf(BitSet side) {
    return side.stream().mapToLong(Branches::keyOf).reduce(0, (some, other) -> some ^ other);
  }
}
