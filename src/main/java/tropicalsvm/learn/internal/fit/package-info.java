/**
 * What the default's learners have in common: the rows of a fold, the minimiser, and the
 * hyperplanes that they return. Start at {@link tropicalsvm.learn.internal.fit.Learner}. This
 * package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.learn.internal.fit;

import org.jspecify.annotations.NullMarked;
