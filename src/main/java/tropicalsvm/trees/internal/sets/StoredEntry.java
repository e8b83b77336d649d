package tropicalsvm.trees.internal.sets;

import org.jspecify.annotations.Nullable;

/**
 * One place in a file's sequence of trees, as it waits for the rest to be read.
 *
 * @param name its own name, or empty
 * @param label its cell in a table's class column, or empty
 * @param tree null if it says NA or has a fault
 * @param fault why it cannot be used, or empty
 */
record StoredEntry(
    String name, long line, String label, double weight, @Nullable PackedTree tree, String fault) {

  /** What an entry takes beside the nodes of its tree, until and after it is a labelled tree. */
  private static final int BYTES = 400;

  private static final int BYTES_PER_NODE = 12;

  StoredEntry withoutTree() {
    return new StoredEntry(name, line, label, weight, null, fault);
  }

  long bytes() {
    return BYTES + (tree == null ? 0L : BYTES_PER_NODE * (long) tree.nodes().length);
  }
}
