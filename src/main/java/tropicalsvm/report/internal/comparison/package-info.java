/**
 * The report of a comparison. Start at {@link
 * tropicalsvm.report.internal.comparison.ComparisonPage}. A class that ends in {@code Figure} takes
 * what it needs from the comparison and writes the caption; one that ends in {@code Plot} draws
 * plain numbers.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.report.internal.comparison;

import org.jspecify.annotations.NullMarked;
