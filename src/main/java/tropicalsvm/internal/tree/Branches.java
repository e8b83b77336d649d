package tropicalsvm.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.SplitMix;

/**
 * The branches of one unrooted tree. Each length is a tropical polynomial in the tree's distances,
 * so the root and the order of children change nothing, and a branch of length 0 is a polytomy.
 *
 * <p>With g(r; a, b) = (d(r,a) + d(r,b) − d(a,b)) / 2, the path that a and b share on their way
 * from r, a terminal branch is the least g(a; b, c). The inner branch of a split A, B is Buneman's
 * index: for r in B, the least g(r; a, a′) within A minus the largest g(r; a, b) across.
 */
public final class Branches {
  /** An inner branch below this share of the largest depth is an error of the arithmetic. */
  private static final double NEGLIGIBLE = 1e-12;

  private final int numTaxa;

  /**
   * The taxa present, so that one side of each branch is a range. For each, its depth below some
   * point of the tree, and the depth at which its path from there leaves that of the taxon before.
   */
  private final int[] order;

  private final double[] depths;
  private final double[] forks;

  /** By taxon, and NaN if it is absent. */
  private final double[] terminals;

  /** By inner branch: its range in the order, and its length. */
  private final int[] from;

  private final int[] to;
  private final double[] lengths;
  private int numInner;

  /** The exclusive or of the keys of the first k taxa in the order. */
  private final long[] keysUpTo;

  /** The tree with pooled leaves whose mean distances these branches are near, if there is one. */
  @Nullable Phylogeny pooled;

  /** The tree that these branches are of, if it was {@link Phylogeny#collapsedFrom} another. */
  @Nullable Phylogeny collapsed;

  Branches(int numTaxa, int[] order, double[] depths, double[] forks) {
    this.numTaxa = numTaxa;
    this.order = order;
    this.depths = depths;
    this.forks = forks;
    int size = order.length;
    terminals = new double[numTaxa];
    Arrays.fill(terminals, Double.NaN);
    keysUpTo = new long[size + 1];
    for (int k = 0; k < size; k++) {
      double above = Math.max(forkAt(k), forkAt(k + 1));
      terminals[order[k]] = size == 1 ? 0 : depths[k] - above;
      keysUpTo[k + 1] = keysUpTo[k] ^ keyOf(order[k]);
    }
    from = new int[size];
    to = new int[size];
    lengths = new double[size];
    findInner();
  }

  private double forkAt(int place) {
    return place == 0 || place == order.length ? Double.NEGATIVE_INFINITY : forks[place];
  }

  /** A clade is a run of forks that all lie deeper than the two beside it. */
  private void findInner() {
    double negligible = 0;
    for (double depth : depths) {
      negligible = Math.max(negligible, NEGLIGIBLE * Math.abs(depth));
    }
    int[] open = new int[order.length + 1];
    int top = 0;
    for (int end = 1; end <= order.length; end++) {
      for (; top > 0 && forkAt(open[top]) >= forkAt(end); top--) {
        int start = open[top - 1];
        double above = Math.max(forkAt(start), forkAt(end));
        double length = forkAt(open[top]) - above;
        if (length > negligible && end - start < order.length) {
          add(start, end, length);
        }
      }
      open[++top] = end;
    }
  }

  /** The two branches at a root of two children are one branch. */
  private void add(int start, int end, double length) {
    if (end - start == order.length - 1) {
      terminals[order[start == 0 ? end : 0]] += length;
      return;
    }
    for (int k = 0; end == order.length && k < numInner; k++) {
      if (from[k] == 0 && to[k] == start) {
        lengths[k] += length;
        return;
      }
    }
    from[numInner] = start;
    to[numInner] = end;
    lengths[numInner++] = length;
  }

  /**
   * Returns the branches that a row of distances shows, in time proportional to its length. For
   * distances that fit no tree exactly, they are those of a tree nearby.
   *
   * @param row all pairs of the taxa in order, NaN where a distance is missing
   */
  public static Branches fromDistances(int numTaxa, double[] row) {
    return new Reconstruction(numTaxa, row).branches();
  }

  /** Returns the tree without the taxa that are not among these. */
  public Branches restrictedTo(BitSet taxa) {
    int size = (int) Arrays.stream(order).filter(taxa::get).count();
    if (size == order.length) {
      return this;
    }
    if ((pooled != null || collapsed != null) && size > 0) {
      return withAllLeaves().onTaxa(numTaxa, taxon -> taxa.get(taxon) ? taxon : -1).branches();
    }
    int[] keptOrder = new int[size];
    double[] keptDepths = new double[size];
    double[] keptForks = new double[size];
    double fork = 0;
    for (int k = 0, kept = 0; kept < size; k++) {
      fork = Math.min(fork, forks[k]);
      if (taxa.get(order[k])) {
        keptOrder[kept] = order[k];
        keptDepths[kept] = depths[k];
        keptForks[kept++] = fork;
        fork = Double.POSITIVE_INFINITY;
      }
    }
    return new Branches(numTaxa, keptOrder, keptDepths, keptForks);
  }

  /** Returns the branches near a pooled tree's mean distances, which remember that tree. */
  static Branches ofPooled(Phylogeny tree) {
    Branches near = fromDistances(tree.numTaxa(), tree.distances());
    near.pooled = tree;
    return near;
  }

  /**
   * Tells whether several leaves stood for one taxon. The branches are then only near the mean
   * distances, and {@link CladeWeights} tells which clades the tree has.
   */
  public boolean isPooled() {
    return pooled != null;
  }

  /** Returns the tree with all its leaves if they are pooled, and with any uncollapsed lengths. */
  public Phylogeny withAllLeaves() {
    return pooled != null ? pooled : collapsed != null ? collapsed : toTree();
  }

  /** Returns {@link #numInner}, or if pooled, its mean over drawing one leaf for each taxon. */
  public double meanNumInner() {
    return pooled == null || order.length < 4
        ? numInner
        : Math.max(0, order.length - 3 - new LeafDraws(pooled).numUnresolved());
  }

  /** Returns the same tree on the taxa that it has. */
  public Phylogeny toTree() {
    int size = order.length;
    int[] children = new int[2 * size];
    double[] above = new double[2 * size];
    int[] open = new int[size + 1];
    int top = 0;
    int node = 0;
    for (int end = 1; end <= size; end++) {
      above[node++] = size == 1 ? 0 : depths[end - 1] - Math.max(forkAt(end - 1), forkAt(end));
      for (; top > 0 && forkAt(open[top]) >= forkAt(end); top--) {
        double parent = Math.max(forkAt(open[top - 1]), forkAt(end));
        children[node] = 2;
        above[node++] = Double.isInfinite(parent) ? 0 : forkAt(open[top]) - parent;
      }
      open[++top] = end;
    }
    return Phylogeny.of(numTaxa, order, Arrays.copyOf(children, node), Arrays.copyOf(above, node));
  }

  /** Returns the length of the list of taxa, some of which this tree may lack. */
  public int numTaxa() {
    return numTaxa;
  }

  /** Returns the number of taxa that this tree has. */
  public int numLeaves() {
    return order.length;
  }

  /** Tells whether this tree has a taxon. */
  public boolean has(int taxon) {
    return !Double.isNaN(terminals[taxon]);
  }

  /** Returns the taxa that this tree has. */
  public BitSet taxa() {
    return taxaIn(0, order.length);
  }

  /** Returns the length of the branch to a taxon, or NaN if the tree lacks it. */
  public double terminal(int taxon) {
    return terminals[taxon];
  }

  /** Returns the mean distance between the taxa present, or NaN if there is no pair. */
  public double size() {
    int size = order.length;
    double pairs = size * (size - 1.0) / 2;
    double mean = 0;
    for (int taxon : order) {
      mean += terminals[taxon] * (2.0 / size);
    }
    for (int k = 0; k < numInner; k++) {
      mean += lengths[k] * ((double) (to[k] - from[k]) * (size - to[k] + from[k]) / pairs);
    }
    return size < 2 ? Double.NaN : mean;
  }

  /** Returns the largest distance between two taxa, or NaN if there is no pair. */
  public double diameter() {
    double deepest = Double.NEGATIVE_INFINITY;
    // The longest way from a taxon passed so far to the next one, less that one's depth.
    double longest = Double.NEGATIVE_INFINITY;
    double diameter = Double.NEGATIVE_INFINITY;
    for (int k = 1; k < order.length; k++) {
      deepest = Math.max(deepest, depths[k - 1]);
      longest = Math.max(longest, deepest - 2 * forks[k]);
      diameter = Math.max(diameter, longest + depths[k]);
    }
    return order.length < 2 ? Double.NaN : diameter;
  }

  /** Returns each taxon's mean distance to the others, or NaN if it is absent or alone. */
  public double[] meanDistances() {
    int size = order.length;
    // What each taxon's sum of distances has more than that of the taxon before it.
    double[] steps = new double[size + 1];
    for (int taxon : order) {
      steps[0] += terminals[taxon];
    }
    for (int k = 0; k < numInner; k++) {
      int inside = to[k] - from[k];
      steps[0] += lengths[k] * inside;
      steps[from[k]] += lengths[k] * (size - 2 * inside);
      steps[to[k]] -= lengths[k] * (size - 2 * inside);
    }
    double[] means = new double[numTaxa];
    Arrays.fill(means, Double.NaN);
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += steps[k];
      means[order[k]] = (sum + (size - 2) * terminals[order[k]]) / (size - 1);
    }
    return means;
  }

  /** Returns the distances from a taxon that this tree has, and 0 for those that it lacks. */
  double[] distancesFrom(int taxon) {
    int place = 0;
    while (order[place] != taxon) {
      place++;
    }
    double[] distances = new double[numTaxa];
    for (int step = -1; step <= 1; step += 2) {
      double fork = Double.POSITIVE_INFINITY;
      for (int k = place + step; k >= 0 && k < order.length; k += step) {
        fork = Math.min(fork, forks[Math.max(k, k - step)]);
        distances[order[k]] = (depths[place] - fork) + (depths[k] - fork);
      }
    }
    return distances;
  }

  /** Returns each taxon's distance to the nearest other, or NaN if it is absent or alone. */
  public double[] nearestDistances() {
    double[] nearest = new double[numTaxa];
    Arrays.fill(nearest, Double.NaN);
    lowerToNearest(nearest, 0, 1);
    lowerToNearest(nearest, order.length - 1, -1);
    return nearest;
  }

  /** Walks the order one way, and measures from each taxon to the nearest of those passed. */
  private void lowerToNearest(double[] nearest, int start, int step) {
    // For each fork on the way down to this taxon: its depth, the least depth of the taxa that
    // leave there, and the shortest way here from any fork so far, less this taxon's depth.
    double[] levels = new double[order.length];
    double[] highest = new double[order.length];
    double[] shortest = new double[order.length];
    int top = -1;
    for (int k = start + step; k >= 0 && k < order.length; k += step) {
      double fork = forks[Math.max(k, k - step)];
      double depth = depths[k - step];
      for (; top >= 0 && levels[top] >= fork; top--) {
        depth = Math.min(depth, highest[top]);
      }
      levels[++top] = fork;
      highest[top] = depth;
      shortest[top] = top == 0 ? depth - 2 * fork : Math.min(shortest[top - 1], depth - 2 * fork);
      double distance = depths[k] + shortest[top];
      nearest[order[k]] = nearest[order[k]] < distance ? nearest[order[k]] : distance;
    }
  }

  /** Returns the number of inner branches. Each has two taxa or more on both sides. */
  public int numInner() {
    return numInner;
  }

  /** Returns the lengths of the terminal branches, and then those of the inner ones. */
  public double[] lengths() {
    double[] all = new double[order.length + numInner];
    Arrays.setAll(all, k -> k < order.length ? terminals[order[k]] : lengths[k - order.length]);
    return all;
  }

  /** Returns the taxon at a place, in an order in which one side of each branch is a range. */
  int taxonAt(int place) {
    return order[place];
  }

  /** Returns where the range of an inner branch starts. */
  int from(int inner) {
    return from[inner];
  }

  /** Returns where it ends. A range comes after those inside it and those to its left. */
  int to(int inner) {
    return to[inner];
  }

  /** Returns an inner branch's length, which is above 0. */
  public double length(int inner) {
    return lengths[inner];
  }

  /** Returns the taxa on the smaller side of an inner branch; of equals, that with the first. */
  public BitSet side(int inner) {
    BitSet side = taxaIn(from[inner], to[inner]);
    BitSet other = taxa();
    other.andNot(side);
    int excess = side.cardinality() - other.cardinality();
    return excess < 0 || (excess == 0 && side.nextSetBit(0) < other.nextSetBit(0)) ? side : other;
  }

  /** Returns the number of taxa on the smaller side of an inner branch. */
  public int sideSize(int inner) {
    int size = to[inner] - from[inner];
    return Math.min(size, order.length - size);
  }

  /** Returns a number that, in practice, only the same split of the same taxa shares. */
  public long key(int inner) {
    return splitKey(keysUpTo[to[inner]] ^ keysUpTo[from[inner]]);
  }

  /**
   * Returns the {@linkplain #key key} of the split that has some of this tree's taxa on one side.
   *
   * @param sideKey the exclusive or of {@link #keyOf} over those taxa
   */
  public long splitKey(long sideKey) {
    return Math.min(sideKey, sideKey ^ keysUpTo[order.length]);
  }

  /** Returns for each inner branch the exclusive or of these numbers over its {@link #side}. */
  long[] sideKeys(long[] byTaxon) {
    long[] upTo = new long[order.length + 1];
    for (int k = 0; k < order.length; k++) {
      upTo[k + 1] = upTo[k] ^ byTaxon[order[k]];
    }
    long[] keys = new long[numInner];
    for (int k = 0; k < numInner; k++) {
      int excess = 2 * (to[k] - from[k]) - order.length;
      boolean isSide = excess < 0 || (excess == 0 && side(k).get(order[from[k]]));
      keys[k] = upTo[to[k]] ^ upTo[from[k]] ^ (isSide ? 0 : upTo[order.length]);
    }
    return keys;
  }

  /** Returns a taxon's part in the keys: 64 well-mixed bits. */
  public static long keyOf(int taxon) {
    return SplitMix.mix((taxon + 1) * 0x9e3779b97f4a7c15L);
  }

  private BitSet taxaIn(int start, int end) {
    BitSet taxa = new BitSet(numTaxa);
    for (int k = start; k < end; k++) {
      taxa.set(order[k]);
    }
    return taxa;
  }
}
