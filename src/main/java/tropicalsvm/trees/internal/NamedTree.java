package tropicalsvm.trees.internal;

import java.util.Arrays;
import java.util.List;

/**
 * A tree as it was written, with the names of its leaves.
 *
 * @param place where it was read, for messages
 * @param leaves the taxa from left to right
 * @param children each node's number of children; the nodes are in postorder, so the root is last
 * @param lengths the length of the branch above each node
 */
@SuppressWarnings("ArrayRecordComponent") // The data is too large to box or copy.
public record NamedTree(
    String name, String place, String[] leaves, int[] children, double[] lengths) {
  /** Returns the taxa from left to right, with spaces for underscores. */
  public List<String> taxa() {
    return List.of(leaves);
  }

  /**
   * Writes the path length between each two leaves into a row. Each path is summed from its two
   * leaves upwards, so that the order of children cannot change a digit.
   *
   * @param taxonOf each leaf's index among the row's taxa, or -1 to leave it out
   */
  public void writeDistances(int[] taxonOf, int numTaxa, double[] row) {
    // The kept leaves so far, each with its path length to the top of its finished subtree.
    int[] taxon = new int[leaves.length];
    int[] offset = new int[leaves.length];
    double[] rise = new double[leaves.length];
    // Where each finished subtree starts among them.
    int[] starts = new int[leaves.length + 1];
    int subtrees = 0;
    int leaf = 0;
    int kept = 0;
    for (int node = 0; node < children.length; node++) {
      if (children[node] == 0) {
        starts[subtrees++] = kept;
        int t = taxonOf[leaf++];
        if (t >= 0) {
          taxon[kept] = t;
          offset[kept++] = t * numTaxa - t * (t + 3) / 2 - 1;
        }
      }
      for (int joined = 1; joined < children[node]; joined++) {
        int middle = starts[--subtrees];
        for (int a = starts[subtrees - 1]; a < middle; a++) {
          for (int b = middle; b < kept; b++) {
            int column = taxon[a] < taxon[b] ? offset[a] + taxon[b] : offset[b] + taxon[a];
            row[column] = rise[a] + rise[b];
          }
        }
      }
      for (int a = starts[subtrees - 1]; a < kept; a++) {
        rise[a] += lengths[node];
      }
    }
  }

  /** Returns the tree as one line of Newick that loses no digit. */
  public String toNewick() {
    int[] opens = new int[leaves.length];
    int[] firstLeaves = new int[leaves.length];
    int subtrees = 0;
    int leaf = 0;
    for (int count : children) {
      if (count == 0) {
        firstLeaves[subtrees++] = leaf++;
      } else {
        subtrees -= count - 1;
        opens[firstLeaves[subtrees - 1]]++;
      }
    }
    StringBuilder text = new StringBuilder();
    leaf = 0;
    for (int node = 0; node < children.length - 1; node++) {
      if (children[node] == 0) {
        text.append(leaf == 0 ? "" : ",").append("(".repeat(opens[leaf]));
        text.append(TaxonNames.newick(leaves[leaf++]));
      } else {
        text.append(')');
      }
      text.append(':').append(lengths[node]);
    }
    return text.append(");").toString();
  }

  /** Takes a tree's parts in the order that Newick writes them. */
  public static final class Builder {
    private static final int CAPACITY = 32;

    private String[] leaves = new String[CAPACITY];
    private int[] children = new int[CAPACITY];
    private double[] lengths = new double[CAPACITY];
    private int numLeaves;
    private int numNodes;

    /** For each open clade by its depth: its children so far, and its first leaf. */
    private int[] openChildren = new int[CAPACITY];

    private int[] openFirstLeaf = new int[CAPACITY];
    private int depth;

    /** Returns the number of open clades. */
    public int depth() {
      return depth;
    }

    /** Returns the number of leaves so far. */
    public int numLeaves() {
      return numLeaves;
    }

    /** Returns the number of children that the innermost open clade has so far. */
    public int numChildren() {
      return openChildren[depth];
    }

    /** Opens a clade. */
    public void open() {
      if (++depth == openChildren.length) {
        openChildren = Arrays.copyOf(openChildren, 2 * depth);
        openFirstLeaf = Arrays.copyOf(openFirstLeaf, 2 * depth);
      }
      openChildren[depth] = 0;
      openFirstLeaf[depth] = numLeaves;
    }

    /** Adds a leaf to the innermost clade. */
    public void leaf(String taxon, double length) {
      if (numLeaves == leaves.length) {
        leaves = Arrays.copyOf(leaves, 2 * numLeaves);
      }
      leaves[numLeaves++] = taxon;
      add(0, length);
    }

    /** Closes the innermost clade, and returns its number of leaves. */
    public int close(double length) {
      int size = numLeaves - openFirstLeaf[depth];
      add(openChildren[depth--], length);
      return size;
    }

    private void add(int count, double length) {
      if (numNodes == children.length) {
        children = Arrays.copyOf(children, 2 * numNodes);
        lengths = Arrays.copyOf(lengths, 2 * numNodes);
      }
      children[numNodes] = count;
      lengths[numNodes++] = length;
      openChildren[depth]++;
    }

    /** Returns the tree, once every clade is closed. */
    public NamedTree build(String name, String place) {
      return new NamedTree(
          name,
          place,
          Arrays.copyOf(leaves, numLeaves),
          Arrays.copyOf(children, numNodes),
          Arrays.copyOf(lengths, numNodes));
    }
  }
}
