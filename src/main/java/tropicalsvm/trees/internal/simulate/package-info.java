/**
 * The multispecies coalescent behind {@link tropicalsvm.trees.Simulation}. Start at {@link
 * tropicalsvm.trees.internal.simulate.SpeciesTree}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.trees.internal.simulate;

import org.jspecify.annotations.NullMarked;
