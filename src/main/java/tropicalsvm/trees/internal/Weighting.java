package tropicalsvm.trees.internal;

/** What the weights that are written before a file's trees stand for. */
public enum Weighting {
  /** Every tree weighs 1. */
  NONE,
  /** Each {@code [&W 0.25]} is the share of a sample that has a topology. */
  TOPOLOGIES,
  /** Each {@code [120]}, as ms writes it, is the number of sites that have a tree. */
  SPANS
}
