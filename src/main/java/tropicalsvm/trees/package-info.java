/**
 * Reads Newick and NEXUS trees into leaf-to-leaf distances, and simulates gene trees.
 *
 * <p>Start at {@link tropicalsvm.trees.TreeTable} or {@link tropicalsvm.trees.Simulation}.
 *
 * <p>The reader is our own because the Java libraries change the very numbers that are classified.
 * JEBL gives an absent length the value 1, rejects a comment after a length, and recurses until a
 * deep tree overflows the stack. forester loses a length that follows a BEAST annotation.
 */
@NullMarked
package tropicalsvm.trees;

import org.jspecify.annotations.NullMarked;
