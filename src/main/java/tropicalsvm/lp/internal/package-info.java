/**
 * Linear algebra from ojAlgo, and the solvers' way to fail. This package is no part of the public
 * interface.
 */
@NullMarked
package tropicalsvm.lp.internal;

import org.jspecify.annotations.NullMarked;
