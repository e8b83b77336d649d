/**
 * The one way in for trees, with every reading option: from files to compact trees with their
 * names, classes and weights. Start at {@link tropicalsvm.trees.internal.sets.TreeInput}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.trees.internal.sets;

import org.jspecify.annotations.NullMarked;
