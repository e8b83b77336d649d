/**
 * The rows that are compared, as {@link tropicalsvm.compare.internal.sets.Sets}. This package is no
 * part of the public interface.
 */
@NullMarked
package tropicalsvm.compare.internal.sets;

import org.jspecify.annotations.NullMarked;
