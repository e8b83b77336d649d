/**
 * A linear program and its two solvers: lp_solve, and ojAlgo where lp_solve's native libraries do
 * not load.
 */
@NullMarked
package tropicalsvm.lp;

import org.jspecify.annotations.NullMarked;
