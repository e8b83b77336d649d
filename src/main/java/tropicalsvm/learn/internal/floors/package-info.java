/**
 * Hyperplanes from the floors that a species tree puts under distances. Start at {@link
 * tropicalsvm.learn.internal.floors.HardFloors}, and then see the soft ones. This package is no
 * part of the public interface.
 */
@NullMarked
package tropicalsvm.learn.internal.floors;

import org.jspecify.annotations.NullMarked;
