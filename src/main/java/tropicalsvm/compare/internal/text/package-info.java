/**
 * A comparison in plain words. Start at {@link tropicalsvm.compare.internal.text.Findings}. This
 * package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.compare.internal.text;

import org.jspecify.annotations.NullMarked;
