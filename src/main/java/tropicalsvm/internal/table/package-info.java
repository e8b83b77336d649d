/**
 * CSV and ARFF tables, in and out. Start at {@link tropicalsvm.internal.table.Dataset}, which is
 * what the commands work on.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.internal.table;

import org.jspecify.annotations.NullMarked;
