package tropicalsvm.compare.internal.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.compare.Absence;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.significance.Family;
import tropicalsvm.compare.internal.significance.PermutationTest;
import tropicalsvm.compare.internal.significance.Tester;
import tropicalsvm.internal.Folds;

/**
 * The taxa that trees lack. Pruning a taxon lengthens its sister's branch and makes clades of what
 * it stood between, so sets with unlike gaps would seem to have unlike trees.
 */
final class Gaps {
  /**
   * Evening the gaps costs power, and is needless above this p-value: no statistic of the trees
   * sees the gaps better than their own test does.
   */
  private static final double DOUBT = 0.2;

  private final Sets sets;
  private final BitSet[] present;
  private final List<String> taxa;
  private final long seed;

  /** That of the hypothesis that the sets lack the same taxa equally often. */
  final double pValue;

  /** The taxa that some tree lacks, by falling difference. */
  final List<Absence> absences;

  /** By set, the mean share of the taxa that a tree lacks. */
  final List<Double> meanShares;

  /** Takes the taxa that each member's tree has. */
  Gaps(Sets sets, BitSet[] present, Tester tester) {
    this.sets = sets;
    this.present = present;
    taxa = sets.layout().orElseThrow().taxa;
    seed = tester.seed();
    int[] rows = sets.allMembers();
    BitSet inAll = (BitSet) present[rows[0]].clone();
    Arrays.stream(rows).forEach(row -> inAll.and(present[row]));
    int[] lacked = IntStream.range(0, taxa.size()).filter(taxon -> !inAll.get(taxon)).toArray();
    double[] shares = sets.column(row -> 1 - (double) present[row].cardinality() / taxa.size());
    meanShares = sets.means(shares);
    Family single = new Family(lacked.length, k -> absent(lacked[k]));
    Family total = Family.ofRanks(Math.min(1, lacked.length), k -> shares);
    PermutationTest test = tester.test(single, total);
    pValue = test.pValue(List.of(single.largest(1), total.largest(1)));
    absences =
        IntStream.range(0, lacked.length)
            .mapToObj(
                k ->
                    new Absence(
                        taxa.get(lacked[k]), sets.means(absent(lacked[k])), test.pValue(single, k)))
            .sorted(Comparator.comparingDouble(absence -> -Contrast.of(absence.shares()).range()))
            .toList();
  }

  private double[] absent(int taxon) {
    return sets.column(row -> present[row].get(taxon) ? 0 : 1);
  }

  boolean mayDiffer() {
    return pValue < DOUBT;
  }

  /**
   * Returns by row the taxa to keep, so that all sets have the same gaps. Each tree also loses what
   * a partner lacks: a tree of the set with the most gaps, or for that set, of the others in turn.
   */
  BitSet[] evened() {
    int worst = sets.indices().boxed().max(Comparator.comparing(meanShares::get)).orElseThrow();
    BitSet[] kept = new BitSet[present.length];
    int numFolds = sets.numFolds();
    for (int set = 0; set < sets.count(); set++) {
      for (int fold = 0; fold < numFolds; fold++) {
        // A partner in another fold would teach a model the gaps of its test trees, mislabelled.
        int[] rows = Folds.block(sets.members(set), fold, numFolds);
        for (int k = 0; k < rows.length; k++) {
          int other = set == worst ? (worst + 1 + k % (sets.count() - 1)) % sets.count() : worst;
          int[] partners = sets.members(other);
          int from = Folds.start(partners.length, fold, numFolds);
          int size = Folds.start(partners.length, fold + 1, numFolds) - from;
          kept[rows[k]] = (BitSet) present[rows[k]].clone();
          kept[rows[k]].and(present[partners[from + k % size]]);
        }
      }
    }
    if (sets.count() > 2) {
      thin(kept);
    }
    return kept;
  }

  /**
   * Prunes each taxon at random until no set has it more often than another. Partners from every
   * other set would do that too, but would leave little of the trees.
   */
  private void thin(BitSet[] kept) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int k = 0; k < taxa.size(); k++) {
      int taxon = k;
      int[][] holders =
          Arrays.stream(sets.members())
              .map(rows -> Arrays.stream(rows).filter(row -> kept[row].get(taxon)).toArray())
              .toArray(int[][]::new);
      double least =
          sets.indices()
              .mapToDouble(set -> (double) holders[set].length / sets.members(set).length)
              .min()
              .orElseThrow();
      for (int set = 0; set < sets.count(); set++) {
        long excess = holders[set].length - Math.round(least * sets.members(set).length);
        for (int left = holders[set].length; left > 0; left--) {
          if (random.nextInt(left) < excess) {
            kept[holders[set][left - 1]].clear(taxon);
            excess--;
          }
        }
      }
    }
  }
}
