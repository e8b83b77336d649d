/** Linear algebra from ojAlgo. This package is no part of the public interface. */
@NullMarked
package tropicalsvm.lp.internal;

import org.jspecify.annotations.NullMarked;
