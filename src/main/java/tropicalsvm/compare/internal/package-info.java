/**
 * The whole of a comparison, for the program, the report and the Explorer to tell. Start at {@link
 * tropicalsvm.compare.internal.Analysis}. This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.compare.internal;

import org.jspecify.annotations.NullMarked;
