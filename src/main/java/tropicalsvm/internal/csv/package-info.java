/**
 * The cells, titles and classes of delimited text, for tables of distances, of trees and of labels
 * alike. Start at {@link tropicalsvm.internal.csv.CsvRecords}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.internal.csv;

import org.jspecify.annotations.NullMarked;
