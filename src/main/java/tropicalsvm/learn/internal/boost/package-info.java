/**
 * The ensemble of many small hyperplanes. Start at {@link
 * tropicalsvm.learn.internal.boost.Ensemble}. This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.learn.internal.boost;

import org.jspecify.annotations.NullMarked;
