package tropicalsvm.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An ARFF or CSV file as it was read, before {@link Columns} says what each column is for.
 *
 * @param relation the name of the data
 */
record Table(String file, String relation, List<Column> columns, List<Line> lines) {

  /**
   * A column's description.
   *
   * @param name empty if the header gives none
   * @param texts each row's cell, empty where it is missing; null if only its number was kept
   * @param labels the values that an ARFF header declares
   */
  record Column(String name, @Nullable List<String> texts, List<String> labels) {}

  /**
   * A row.
   *
   * @param number its line in the file
   * @param values one for each column, NaN where the cell is missing or is text
   */
  @SuppressWarnings("ArrayRecordComponent") // The data is too large to box or copy.
  record Line(long number, double[] values, double weight) {}

  /** Returns a cell as text, which is empty if the cell is missing. */
  String text(int row, int column) {
    List<String> texts = columns.get(column).texts();
    if (texts != null) {
      return texts.get(row);
    }
    double value = value(row, column);
    return Double.isNaN(value) ? "" : Words.exact(value);
  }

  double value(int row, int column) {
    return lines.get(row).values()[column];
  }

  /** Tells whether a cell is neither a number nor missing. */
  boolean isText(int row, int column) {
    return Double.isNaN(value(row, column)) && !text(row, column).isEmpty();
  }
}
