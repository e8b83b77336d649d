package tropicalsvm.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tropicalsvm.internal.KeyNumbers;

/**
 * Looks for the same clades in many trees. A clade is one side of a split of all taxa, and a tree
 * has it if a branch parts its members from the tree's other taxa. So a tree that lacks some taxa
 * can still show it, provided that two are left on each side.
 */
public final class CladeIndex {
  private final long[] keys;
  private final int[] sizes;

  /** By taxon, up to the last that is in any. */
  private final int[][] cladesOf;

  private final Conflicts conflicts;

  /** Takes each clade's taxa. */
  public CladeIndex(List<BitSet> clades) {
    conflicts = new Conflicts(clades);
    keys = new long[clades.size()];
    sizes = new int[clades.size()];
    int[] counts = new int[clades.stream().mapToInt(BitSet::length).max().orElse(0)];
    clades.forEach(clade -> clade.stream().forEach(taxon -> counts[taxon]++));
    cladesOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int clade = 0; clade < keys.length; clade++) {
      for (int taxon : clades.get(clade).stream().toArray()) {
        keys[clade] ^= Branches.keyOf(taxon);
        sizes[clade]++;
        cladesOf[taxon][--counts[taxon]] = clade;
      }
    }
  }

  /**
   * Returns the length of each clade's branch in a tree: 0 if the tree lacks the clade, and NaN if
   * it cannot show it. Several threads may ask at once.
   */
  public double[] lengthsIn(Branches tree) {
    boolean complete = tree.numLeaves() == tree.numTaxa();
    long[] presentKeys = complete ? keys : keys.clone();
    int[] present = complete ? sizes : sizes.clone();
    for (int taxon = 0; !complete && taxon < cladesOf.length; taxon++) {
      if (!tree.has(taxon)) {
        long key = Branches.keyOf(taxon);
        for (int clade : cladesOf[taxon]) {
          presentKeys[clade] ^= key;
          present[clade]--;
        }
      }
    }
    KeyNumbers branches = new KeyNumbers(tree.numInner());
    double[] byNumber = new double[tree.numInner() + 1];
    for (int inner = 0; inner < tree.numInner(); inner++) {
      byNumber[branches.add(tree.key(inner))] = tree.length(inner);
    }
    double[] lengths = new double[keys.length];
    for (int clade = 0; clade < lengths.length; clade++) {
      boolean showable = present[clade] >= 2 && tree.numLeaves() - present[clade] >= 2;
      lengths[clade] =
          showable ? byNumber[branches.numberOf(tree.splitKey(presentKeys[clade]))] : Double.NaN;
    }
    return lengths;
  }

  /**
   * Returns for each clade 1 if a tree has it, and −1 if one of the tree's branches contradicts it.
   * A tree that leaves the clade unresolved, or cannot show it, is no evidence and gets 0.
   */
  public byte[] votesIn(Branches tree) {
    double[] lengths = lengthsIn(tree);
    BitSet contradicted = tree.numInner() < tree.numLeaves() - 3 ? conflicts.in(tree) : null;
    byte[] votes = new byte[lengths.length];
    for (int clade = 0; clade < votes.length; clade++) {
      if (lengths[clade] > 0) {
        votes[clade] = 1;
      } else if (lengths[clade] == 0 && (contradicted == null || contradicted.get(clade))) {
        votes[clade] = -1;
      }
    }
    return votes;
  }
}
