/**
 * Text as people save it: its compression, its encoding, and small tables of words. Start at {@link
 * tropicalsvm.trees.internal.text.TextDecoder}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.trees.internal.text;

import org.jspecify.annotations.NullMarked;
