/**
 * What all pictures share: their look, their axes, and {@link
 * tropicalsvm.report.internal.drawing.Figure}, which draws one on any surface. Start there.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.report.internal.drawing;

import org.jspecify.annotations.NullMarked;
