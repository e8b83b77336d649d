package tropicalsvm.learn.internal.text;

import java.util.List;

/**
 * A table in a model's description.
 *
 * @param name a word or two, for its tab in the window
 * @param caption the sentence above it, or empty
 * @param rows a cell for each column. The window shows them all.
 * @param numPrinted how many of the first rows the print shows
 */
public record Table(
    String name, String caption, List<Column> columns, List<List<String>> rows, int numPrinted)
    implements Passage {

  /** The name of the table that goes with the sector plot, at which the window opens. */
  public static final String SECTORS = "Sectors";

  /** The print stays short however large the model is. */
  private static final int USUALLY_PRINTED = 10;

  /** A column's title, and whether its cells are set flush right. */
  public record Column(String title, boolean flushRight) {

    /** Returns a column of words. */
    public static Column text(String title) {
      return new Column(title, false);
    }

    /** Returns a column of numbers. */
    public static Column numbers(String title) {
      return new Column(title, true);
    }
  }

  /** Returns a table of which the first ten rows are printed. */
  public static Table of(
      String name, String caption, List<Column> columns, List<List<String>> rows) {
    return new Table(name, caption, columns, rows, Math.min(USUALLY_PRINTED, rows.size()));
  }

  /** Returns the table with every row printed. */
  public Table printedInFull() {
    return new Table(name, caption, columns, rows, rows.size());
  }
}
