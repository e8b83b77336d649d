package tropicalsvm.trees.internal.sets;

import tropicalsvm.trees.internal.Weighting;

/**
 * What the way in which trees are written says about them.
 *
 * @param chain whether they look like the samples of an MCMC run
 * @param weighting what their weights stand for
 * @param rooted whether the root has two children
 */
public record TreeOrigin(boolean chain, Weighting weighting, boolean rooted) {
  /** That of a row of a table, which says nothing. */
  public static final TreeOrigin UNKNOWN = new TreeOrigin(false, Weighting.NONE, false);

  /** Returns what holds for some of these trees or some of the others. */
  public TreeOrigin or(TreeOrigin other) {
    boolean own = weighting == Weighting.TOPOLOGIES || other.weighting == Weighting.NONE;
    return new TreeOrigin(
        chain || other.chain, own ? weighting : other.weighting, rooted || other.rooted);
  }
}
