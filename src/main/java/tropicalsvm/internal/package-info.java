/**
 * What every other package shares. {@link tropicalsvm.internal.Words} writes numbers and names.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.internal;

import org.jspecify.annotations.NullMarked;
