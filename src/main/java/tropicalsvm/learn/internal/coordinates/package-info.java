/**
 * What the default's learners look at: the attributes, and the branches that the distances show.
 * Start at {@link tropicalsvm.learn.internal.coordinates.FloatColumns}. This package is no part of
 * the public interface.
 */
@NullMarked
package tropicalsvm.learn.internal.coordinates;

import org.jspecify.annotations.NullMarked;
