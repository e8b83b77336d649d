/**
 * Charts of a model, and a page to put them on. Start at {@link tropicalsvm.report.SectorPlot}.
 * Everything here sees arrays, never Weka's types. The report of a comparison is made beneath this
 * package, in {@code internal.comparison}.
 */
@NullMarked
package tropicalsvm.report;

import org.jspecify.annotations.NullMarked;
