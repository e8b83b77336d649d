package tropicalsvm.trees.internal;

/**
 * A name on a node with one child. It is a taxon if the file declares it or some tree has it as a
 * leaf, and otherwise it may only name a clade.
 *
 * @param node the node's index in postorder
 */
public record SampledAncestor(int node, String name, boolean declared) {}
