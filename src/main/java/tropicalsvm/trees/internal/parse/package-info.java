/**
 * Parses Newick and NEXUS text, one tree at a time. Start at {@link
 * tropicalsvm.trees.internal.parse.TreeReader}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.trees.internal.parse;

import org.jspecify.annotations.NullMarked;
