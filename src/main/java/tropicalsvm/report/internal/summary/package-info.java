/**
 * One summary tree for each set of trees, and the figure that shows them side by side. Start at
 * {@link tropicalsvm.report.internal.summary.SummaryTrees}: {@code Consensus} finds a set's
 * branches, {@code Rooting} roots all sets alike, {@code Collapsing} makes them fit a page, and
 * {@code TreePanel} draws one.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.report.internal.summary;

import org.jspecify.annotations.NullMarked;
