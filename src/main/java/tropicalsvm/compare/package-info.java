/** Says whether sets of trees differ, and how. Start at {@link tropicalsvm.compare.Comparison}. */
@NullMarked
package tropicalsvm.compare;

import org.jspecify.annotations.NullMarked;
