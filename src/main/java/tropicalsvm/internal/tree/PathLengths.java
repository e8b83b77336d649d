package tropicalsvm.internal.tree;

import java.util.Arrays;

/** Measures the paths of a {@link Phylogeny}, whose arrays it reads. */
final class PathLengths {
  private final int numTaxa;
  private final int numLeaves;
  private final short[] nodes;
  private final double[] lengths;
  private final double divisor;

  PathLengths(Phylogeny tree) {
    numTaxa = tree.numTaxa();
    numLeaves = tree.numLeaves();
    nodes = tree.nodes;
    lengths = tree.lengths;
    divisor = tree.divisor;
  }

  /** Returns the largest distance before it is divided, or 0 if none is above that. */
  double diameter() {
    // For each finished subtree: the longest way up from one of its leaves.
    double[] rises = new double[nodes.length];
    int subtrees = 0;
    double largest = 0;
    for (int node = 0; node < nodes.length; node++) {
      double rise = nodes[node] >= 0 ? 0 : rises[--subtrees];
      for (int joined = 1; joined < -nodes[node]; joined++) {
        double other = rises[--subtrees];
        largest = Math.max(largest, rise + other);
        rise = Math.max(rise, other);
      }
      rises[subtrees++] = rise + lengths[node];
    }
    return largest;
  }

  /**
   * Each path is summed from its two leaves upwards, so that the order of children cannot change a
   * digit.
   */
  double[] ofAllPairs() {
    double[] row = new double[PairLayout.count(numTaxa)];
    if (numLeaves < numTaxa) {
      Arrays.fill(row, Double.NaN);
    }
    // The leaves so far, each with its path length to the top of its finished subtree.
    int[] taxon = new int[numLeaves];
    int[] offset = new int[numLeaves];
    double[] rise = new double[numLeaves];
    // Where each finished subtree starts among them.
    int[] starts = new int[numLeaves];
    int subtrees = 0;
    int seen = 0;
    for (int node = 0; node < nodes.length; node++) {
      if (nodes[node] >= 0) {
        starts[subtrees++] = seen;
        taxon[seen] = nodes[node];
        offset[seen++] = PairLayout.column(nodes[node], 0, numTaxa);
      }
      for (int joined = 1; joined < -nodes[node]; joined++) {
        int middle = starts[--subtrees];
        for (int a = starts[subtrees - 1]; a < middle; a++) {
          for (int b = middle; b < seen; b++) {
            int column = taxon[a] < taxon[b] ? offset[a] + taxon[b] : offset[b] + taxon[a];
            row[column] = rise[a] + rise[b];
          }
        }
      }
      for (int a = starts[subtrees - 1]; a < seen; a++) {
        rise[a] += lengths[node];
      }
    }
    for (int k = 0; divisor != 1 && k < row.length; k++) {
      row[k] /= divisor;
    }
    return row;
  }

  /**
   * Finds where each two paths meet in a sparse table of maxima (Bender and Farach-Colton 2000).
   */
  double[] ofPairs(int[] first, int[] second) {
    Walk walk = new Walk();
    int[] place = new int[numTaxa];
    Arrays.fill(place, -1);
    double[] depths = new double[numTaxa];
    for (int leaf = 0; leaf < walk.leaves.length; leaf++) {
      place[nodes[walk.leaves[leaf]]] = leaf;
      depths[nodes[walk.leaves[leaf]]] = walk.depths[walk.leaves[leaf]];
    }
    // Of the forks between two leaves, the last in postorder is where their paths meet.
    int[][] lastFork = new int[Integer.SIZE - Integer.numberOfLeadingZeros(walk.forks.length)][];
    for (int level = 0; level < lastFork.length; level++) {
      lastFork[level] = level == 0 ? walk.forks : widened(lastFork[level - 1], 1 << (level - 1));
    }
    double[] distances = new double[first.length];
    for (int k = 0; k < distances.length; k++) {
      int left = Math.min(place[first[k]], place[second[k]]);
      int right = Math.max(place[first[k]], place[second[k]]);
      if (left < 0) {
        distances[k] = Double.NaN;
        continue;
      }
      int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(right - left);
      int fork = Math.max(lastFork[level][left + 1], lastFork[level][right + 1 - (1 << level)]);
      distances[k] =
          (depths[first[k]] - walk.depths[fork]) + (depths[second[k]] - walk.depths[fork]);
    }
    return distances;
  }

  /** Turns the maxima of all runs of one length into those of runs twice as long. */
  private static int[] widened(int[] maxima, int length) {
    // One index in all arrays lets the JIT compiler use vector instructions.
    int[] wider = Arrays.copyOfRange(maxima, length, maxima.length);
    for (int k = 0; k < wider.length; k++) {
      wider[k] = Math.max(wider[k], maxima[k]);
    }
    return wider;
  }

  Branches branches() {
    // Across a negative branch, the distances show another tree than the one written.
    if (hasNegativeInnerBranch()) {
      return Branches.fromDistances(numTaxa, ofAllPairs());
    }
    Walk walk = new Walk();
    return new Branches(
        numTaxa, walk.taxa(), walk.depthsOf(walk.leaves), walk.depthsOf(walk.forks));
  }

  private boolean hasNegativeInnerBranch() {
    for (int node = 0; node < nodes.length - 1; node++) {
      if (lengths[node] < 0 && nodes[node] < 0) {
        return true;
      }
    }
    return false;
  }

  /** The nodes as seen from the root. */
  private final class Walk {
    final double[] depths = new double[nodes.length];

    /** From left to right: each leaf's node, and the node where it meets the leaf before it. */
    final int[] leaves = new int[numLeaves];

    final int[] forks = new int[leaves.length];

    /** No branch here depends on the shape of a binary tree, as it would be mispredicted. */
    Walk() {
      int root = nodes.length - 1;
      // The parents of the nodes to come, the next on top. The two lowest stand for no parent.
      int[] parents = new int[nodes.length + 3];
      parents[0] = root;
      parents[1] = root;
      int top = 1;
      for (int node = root, leaf = leaves.length - 1; leaf >= 0; node--) {
        if (node < root) {
          depths[node] = depths[parents[top]] + lengths[node] / divisor;
        }
        int isInner = nodes[node] >>> 31;
        int numChildren = -nodes[node] * isInner;
        parents[top] = node;
        parents[top + 1] = node;
        for (int child = 2; child < numChildren; child++) {
          parents[top + child] = node;
        }
        top += numChildren - 1;
        // What an inner node writes here, the next leaf overwrites.
        leaves[leaf] = node;
        forks[leaf] = parents[top];
        leaf -= 1 - isInner;
      }
    }

    /** Returns the leaves' taxa, from left to right. */
    int[] taxa() {
      int[] taxa = new int[leaves.length];
      for (int leaf = 0; leaf < taxa.length; leaf++) {
        taxa[leaf] = nodes[leaves[leaf]];
      }
      return taxa;
    }

    double[] depthsOf(int[] some) {
      double[] chosen = new double[some.length];
      for (int k = 0; k < some.length; k++) {
        chosen[k] = depths[some[k]];
      }
      return chosen;
    }
  }
}
