/**
 * The paper's Algorithms 1 to 4: the search for indices, the dual program and the lookup tables.
 * Start at {@link tropicalsvm.learn.internal.paper.PaperTrainer}. This package is no part of the
 * public interface.
 */
@NullMarked
package tropicalsvm.learn.internal.paper;

import org.jspecify.annotations.NullMarked;
