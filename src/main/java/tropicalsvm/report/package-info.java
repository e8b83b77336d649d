/** Pictures of a model, and the HTML report. Everything here sees arrays, never Weka's types. */
@NullMarked
package tropicalsvm.report;

import org.jspecify.annotations.NullMarked;
