package tropicalsvm.trees.internal.parse;

import java.util.List;
import tropicalsvm.trees.internal.NamedTree;
import tropicalsvm.trees.internal.SampledAncestor;
import tropicalsvm.trees.internal.Weighting;

/**
 * A tree, and what its text says besides.
 *
 * @param weighting which kind of weight stands before it
 * @param weight that weight, or 1
 */
public record ParsedTree(
    NamedTree tree, List<SampledAncestor> ancestors, Weighting weighting, double weight) {}
