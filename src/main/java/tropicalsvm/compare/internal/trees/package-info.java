/**
 * How sets of trees differ: in rate, topology, branch lengths and completeness. Start at {@link
 * tropicalsvm.compare.internal.trees.TreeFindings}. This package is no part of the public
 * interface.
 */
@NullMarked
package tropicalsvm.compare.internal.trees;

import org.jspecify.annotations.NullMarked;
