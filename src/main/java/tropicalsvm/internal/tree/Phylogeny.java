package tropicalsvm.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one tree that is read, simulated, learned from, compared and drawn. It is immutable, and
 * takes ten bytes a node, or eighteen if any branch has a support.
 *
 * <p>The nodes are numbered in postorder, so the root is the last, and each stands for the branch
 * above it. A leaf holds an index in a list of taxa that is kept elsewhere. The root and the nodes
 * with one child stay as they were written, since the last digit of a distance depends on them.
 *
 * <p>Several leaves may hold one taxon, and are then pooled: a distance is the mean over two taxa's
 * leaves.
 */
public final class Phylogeny {
  private final int numTaxa;
  private final int numLeaves;

  /** A leaf's taxon, or minus an inner node's number of children. */
  final short[] nodes;

  final double[] lengths;

  /** Null if no branch has one. */
  final double @Nullable [] supports;

  private final boolean rooted;
  private final boolean pooled;

  /** What every length is divided by. It stands apart so that a normalized tree shares the rest. */
  final double divisor;

  /**
   * The tree before its weak branches were collapsed, if its lengths are wanted. It is set as this
   * tree is made, and is pruned and normalized with it.
   */
  @Nullable Phylogeny uncollapsed;

  Phylogeny(
      int numTaxa,
      short[] nodes,
      double[] lengths,
      double @Nullable [] supports,
      boolean rooted,
      double divisor) {
    if (numTaxa > Short.MAX_VALUE) {
      throw new IllegalArgumentException("A tree has at most " + Short.MAX_VALUE + " taxa.");
    }
    this.numTaxa = numTaxa;
    this.nodes = nodes;
    this.lengths = lengths;
    this.supports = supports;
    this.rooted = rooted;
    this.divisor = divisor;
    int numInner = 0;
    for (short node : nodes) {
      numInner += node >>> 31;
    }
    numLeaves = nodes.length - numInner;
    pooled = taxa().cardinality() < numLeaves;
  }

  /**
   * Returns an unrooted tree without supports, on some of that many taxa.
   *
   * @param taxonOfLeaf from left to right: each leaf's taxon, or −1 to prune it
   * @param children each node's number of children, in postorder
   * @param lengths the length of the branch above each node
   */
  public static Phylogeny of(int numTaxa, int[] taxonOfLeaf, int[] children, double[] lengths) {
    PhylogenyBuilder tree = new PhylogenyBuilder(children.length);
    for (int node = 0, leaf = 0; node < children.length; node++) {
      if (children[node] == 0) {
        tree.leaf(taxonOfLeaf[leaf++], lengths[node]);
      } else {
        tree.join(children[node], lengths[node], Double.NaN);
      }
    }
    return tree.build(numTaxa, false);
  }

  /** Returns the length of the list of taxa, some of which this tree may lack. */
  public int numTaxa() {
    return numTaxa;
  }

  /** Returns the number of nodes, leaves and root included. */
  public int numNodes() {
    return nodes.length;
  }

  /** Returns the number of leaves. */
  public int numLeaves() {
    return numLeaves;
  }

  /** Tells whether the root is real, and not merely where the writing or drawing starts. */
  public boolean isRooted() {
    return rooted;
  }

  /** Tells whether a node has no children. */
  public boolean isLeaf(int node) {
    return nodes[node] >= 0;
  }

  /** Returns a leaf's taxon, or −1 for an inner node. */
  public int taxon(int node) {
    return Math.max(nodes[node], -1);
  }

  /** Returns a node's number of children. */
  public int numChildren(int node) {
    return Math.max(-nodes[node], 0);
  }

  /** Returns the length of the branch above a node. */
  public double length(int node) {
    return lengths[node] / divisor;
  }

  /** Tells whether any branch has a support. */
  public boolean hasSupports() {
    return supports != null;
  }

  /** Returns the support of the branch above a node, or NaN if it has none. */
  public double support(int node) {
    return supports == null ? Double.NaN : supports[node];
  }

  /** Returns each node's parent, and −1 for the root. */
  public int[] parents() {
    int[] parents = new int[nodes.length];
    int[] orphans = new int[nodes.length];
    int numOrphans = 0;
    for (int node = 0; node < nodes.length; node++) {
      for (int child = 0; child < numChildren(node); child++) {
        parents[orphans[--numOrphans]] = node;
      }
      parents[node] = -1;
      orphans[numOrphans++] = node;
    }
    return parents;
  }

  /** Returns the taxa at or below each node. */
  public BitSet[] clades() {
    int[] parents = parents();
    BitSet[] clades = new BitSet[nodes.length];
    Arrays.setAll(clades, node -> new BitSet());
    for (int node = 0; node < nodes.length; node++) {
      if (isLeaf(node)) {
        clades[node].set(taxon(node));
      }
      if (parents[node] >= 0) {
        clades[parents[node]].or(clades[node]);
      }
    }
    return clades;
  }

  /**
   * Returns the tree on another list of taxa. Unless a leaf is pruned, the two share their lengths
   * and supports.
   *
   * @param newTaxon gives each taxon's index in that list, or −1 to prune its leaves
   */
  public Phylogeny onTaxa(int newNumTaxa, IntUnaryOperator newTaxon) {
    short[] renumbered = nodes.clone();
    for (int node = 0; node < nodes.length; node++) {
      if (isLeaf(node)) {
        renumbered[node] = (short) newTaxon.applyAsInt(nodes[node]);
        if (renumbered[node] < 0) {
          return alike(pruned(newNumTaxa, newTaxon), whole -> whole.onTaxa(newNumTaxa, newTaxon));
        }
      }
    }
    return alike(
        new Phylogeny(newNumTaxa, renumbered, lengths, supports, rooted, divisor),
        whole -> whole.onTaxa(newNumTaxa, newTaxon));
  }

  /** Returns a tree just made from this one, with the same done to the uncollapsed tree. */
  private Phylogeny alike(Phylogeny made, UnaryOperator<Phylogeny> making) {
    made.uncollapsed = uncollapsed == null ? null : making.apply(uncollapsed);
    return made;
  }

  private Phylogeny pruned(int newNumTaxa, IntUnaryOperator newTaxon) {
    PhylogenyBuilder tree = new PhylogenyBuilder(nodes.length);
    for (int node = 0; node < nodes.length; node++) {
      tree.copy(this, node, newTaxon);
    }
    return tree.build(newNumTaxa, rooted);
  }

  /** Returns the tree in which every branch of at most that length has the length 0. */
  public Phylogeny withoutBranchesUpTo(double length) {
    double[] kept = lengths.clone();
    for (int node = 0; node < kept.length; node++) {
      kept[node] = Math.abs(kept[node]) <= length * divisor ? 0 : kept[node];
    }
    return alike(
        new Phylogeny(numTaxa, nodes, kept, supports, rooted, divisor),
        whole -> whole.withoutBranchesUpTo(length));
  }

  /** Returns the taxa that this tree has. */
  public BitSet taxa() {
    long[] words = new long[numTaxa / Long.SIZE + 1];
    for (short node : nodes) {
      // An inner node sets no bit. A branch on it would be mispredicted half the time.
      words[Math.max(node, 0) / Long.SIZE] |= (long) (~node >>> 31) << node;
    }
    return BitSet.valueOf(words);
  }

  /** Tells whether several leaves have one taxon. */
  public boolean isPooled() {
    return pooled;
  }

  /** Returns the tree with each leaf as a taxon of its own, numbered from left to right. */
  public Phylogeny onLeaves() {
    short[] numbered = nodes.clone();
    short leaves = 0;
    for (int node = 0; node < nodes.length; node++) {
      numbered[node] = isLeaf(node) ? leaves++ : nodes[node];
    }
    return new Phylogeny(leaves, numbered, lengths, supports, rooted, divisor);
  }

  /**
   * Returns this tree as the stand-in for the one whose weak branches it lacks. It is scaled to
   * that one's mean path length, and {@link PooledLeaves#lengthsOf} measures that one. Otherwise a
   * set with weaker supports would seem to have evolved more slowly, and to have longer tips.
   */
  public Phylogeny collapsedFrom(Phylogeny whole) {
    double left = onLeaves().branches().size() / whole.onLeaves().branches().size();
    double scale = left > 0 && Double.isFinite(left) ? left : 1;
    Phylogeny scaled = new Phylogeny(numTaxa, nodes, lengths, supports, rooted, divisor * scale);
    scaled.uncollapsed = whole;
    return scaled;
  }

  /** Returns the tree divided by its largest distance, if that is above 0. */
  public Phylogeny normalized() {
    double largest = isPooled() ? PooledLeaves.diameter(this) : new PathLengths(this).diameter();
    return alike(
        new Phylogeny(numTaxa, nodes, lengths, supports, rooted, largest > 0 ? largest : 1),
        Phylogeny::normalized);
  }

  /** Returns the path length of every pair of taxa in order, NaN where the tree lacks one. */
  public double[] distances() {
    return isPooled() ? PooledLeaves.distances(this) : new PathLengths(this).ofAllPairs();
  }

  /**
   * Returns the path lengths of some pairs of taxa, NaN where the tree lacks one. The time does not
   * grow with the number of all pairs, and the last digits may differ from {@link #distances()}.
   */
  public double[] distances(int[] first, int[] second) {
    return isPooled()
        ? PooledLeaves.distances(this, first, second)
        : new PathLengths(this).ofPairs(first, second);
  }

  /**
   * Returns the tree's branches, which are those that its distances show. The means of pooled
   * leaves fit no tree exactly, and give one nearby.
   */
  public Branches branches() {
    Branches branches = isPooled() ? Branches.ofPooled(this) : new PathLengths(this).branches();
    branches.collapsed = uncollapsed == null ? null : this;
    return branches;
  }
}
