/**
 * How well classifiers tell the sets apart. Start at {@link
 * tropicalsvm.compare.internal.classify.CrossValidation}. This package is no part of the public
 * interface.
 */
@NullMarked
package tropicalsvm.compare.internal.classify;

import org.jspecify.annotations.NullMarked;
