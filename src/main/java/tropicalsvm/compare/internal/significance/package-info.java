/**
 * Whether chance explains a difference between sets whose neighbouring rows may resemble each
 * other. It knows nothing of trees. Start at {@link
 * tropicalsvm.compare.internal.significance.Autocorrelation}. This package is no part of the public
 * interface.
 */
@NullMarked
package tropicalsvm.compare.internal.significance;

import org.jspecify.annotations.NullMarked;
