/**
 * The default: it tries the learners on folds, weighs them, and describes the result. Start at
 * {@link tropicalsvm.learn.internal.vote.GeneralTrainer}. This package is no part of the public
 * interface.
 */
@NullMarked
package tropicalsvm.learn.internal.vote;

import org.jspecify.annotations.NullMarked;
