package tropicalsvm.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.KeyNumbers;

/**
 * Finds the clades that many trees have. Where taxa are often absent, no tree has all members of a
 * large clade. So each branch proposes two clades: its smaller side as it is, and that side with
 * the absent taxa whose closest {@link Relatives relatives} are in it.
 */
public final class CommonClades {
  /** How many proposals are counted in all trees for each clade that is wanted. */
  private static final int SHORTLIST = 2;

  private final int numTaxa;
  private final long[] taxonKeys;
  private final long keyOfAll;
  private final Relatives relatives;

  /** The splits that were proposed. */
  private final KeyNumbers splits;

  /** By a split's number: its first proposal, and how many it has had. */
  private final Proposal[] proposals;

  private final int[] counts;

  /** A clade by a branch that proposed it. */
  private record Proposal(Branches tree, int inner, boolean completed) {}

  private CommonClades(List<Branches> trees) {
    numTaxa = trees.get(0).numTaxa();
    taxonKeys = IntStream.range(0, numTaxa).mapToLong(Branches::keyOf).toArray();
    keyOfAll = Arrays.stream(taxonKeys).reduce(0, (a, b) -> a ^ b);
    relatives = new Relatives(trees);
    int most =
        trees.stream()
            .mapToInt(tree -> (tree.numLeaves() < numTaxa ? 2 : 1) * tree.numInner())
            .sum();
    splits = new KeyNumbers(most);
    proposals = new Proposal[most + 1];
    counts = new int[most + 1];
  }

  /**
   * Returns at most that many clades, the one that most trees have first. Each is the smaller side
   * of its split; of equal sides, that with the first taxon. The order depends on nothing else.
   */
  public static List<BitSet> of(List<Branches> trees, int most) {
    if (trees.isEmpty()) {
      return List.of();
    }
    CommonClades search = new CommonClades(trees);
    trees.forEach(search::propose);
    boolean complete = trees.stream().allMatch(tree -> tree.numLeaves() == tree.numTaxa());
    List<BitSet> shortlist =
        search
            .mostProposed((complete ? 1L : SHORTLIST) * most)
            .map(number -> search.taxaOf(search.proposals[number]))
            .toList();
    return complete ? shortlist : commonest(shortlist, trees, most);
  }

  private void propose(Branches tree) {
    long[] plain = tree.sideKeys(taxonKeys);
    long[] completed = tree.numLeaves() == numTaxa ? plain : tree.sideKeys(keysWithAbsent(tree));
    for (int inner = 0; inner < plain.length; inner++) {
      propose(plain[inner], tree, inner, false);
      if (completed[inner] != plain[inner]) {
        propose(completed[inner], tree, inner, true);
      }
    }
  }

  private void propose(long sideKey, Branches tree, int inner, boolean completed) {
    int number = splits.add(Math.min(sideKey, sideKey ^ keyOfAll));
    if (counts[number]++ == 0) {
      proposals[number] = new Proposal(tree, inner, completed);
    }
  }

  /** Returns the numbers of at most that many splits, by falling count and then by rising key. */
  private Stream<Integer> mostProposed(long most) {
    // Most splits have one proposal or two, and need no sorting.
    int[] withCount = new int[Arrays.stream(counts).max().orElseThrow() + 1];
    Arrays.stream(counts).forEach(count -> withCount[count]++);
    int below = withCount.length - 1;
    for (long taken = 0; below > 0 && taken < most; below--) {
      taken += withCount[below];
    }
    int tooFew = below;
    return IntStream.rangeClosed(1, splits.size())
        .filter(number -> counts[number] > tooFew)
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(n -> -counts[n]).thenComparingLong(splits::key))
        .limit(most);
  }

  /** Returns keys by which each taxon also stands for the absent ones that are closest to it. */
  private long[] keysWithAbsent(Branches tree) {
    long[] keys = taxonKeys.clone();
    for (int taxon = 0; taxon < numTaxa; taxon++) {
      if (!tree.has(taxon)) {
        keys[relatives.closestIn(tree, taxon)] ^= taxonKeys[taxon];
      }
    }
    return keys;
  }

  private BitSet taxaOf(Proposal proposal) {
    BitSet taxa = proposal.tree.side(proposal.inner);
    for (int taxon = 0; proposal.completed && taxon < numTaxa; taxon++) {
      if (!proposal.tree.has(taxon)) {
        taxa.set(taxon, taxa.get(relatives.closestIn(proposal.tree, taxon)));
      }
    }
    int excess = 2 * taxa.cardinality() - numTaxa;
    if (excess > 0 || (excess == 0 && !taxa.get(0))) {
      taxa.flip(0, numTaxa);
    }
    return taxa;
  }

  private static List<BitSet> commonest(List<BitSet> clades, List<Branches> trees, int most) {
    CladeIndex index = new CladeIndex(clades);
    int[] counts = new int[clades.size()];
    trees.forEach(tree -> count(index.lengthsIn(tree), counts));
    return IntStream.range(0, counts.length)
        .boxed()
        .sorted(Comparator.comparingInt(clade -> -counts[clade]))
        .limit(most)
        .map(clades::get)
        .toList();
  }

  private static void count(double[] lengths, int[] counts) {
    for (int clade = 0; clade < counts.length; clade++) {
      counts[clade] += lengths[clade] > 0 ? 1 : 0;
    }
  }
}
