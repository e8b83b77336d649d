/**
 * What the default has learnt: how it predicts, reads and is saved. Start at {@link
 * tropicalsvm.learn.internal.model.GeneralSeparator}. This package is no part of the public
 * interface.
 */
@NullMarked
package tropicalsvm.learn.internal.model;

import org.jspecify.annotations.NullMarked;
