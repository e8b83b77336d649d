/**
 * How people keep trees: which files of a folder to read, what to call them, and the table of
 * labels beside them. Start at {@link tropicalsvm.trees.internal.layout.InputFiles} or {@link
 * tropicalsvm.trees.internal.layout.LabelTable}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.trees.internal.layout;

import org.jspecify.annotations.NullMarked;
