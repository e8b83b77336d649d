package tropicalsvm.windows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;

/** Holds the tables that a window shows against those in the text of a printed model. */
public final class PrintedTables {
  private PrintedTables() {}

  /** Checks that each has the other's tables, cell for cell, and the rows that the print counts. */
  public static void assertShownIn(Component window, String print) {
    List<List<String>> printed =
        Stream.of(print.split("\n\n"))
            .filter(block -> block.startsWith("  "))
            .map(block -> block.lines().map(PrintedTables::words).toList())
            .toList();
    List<JTable> shown = Desktop.within(window, JTable.class).toList();
    assertFalse(print, printed.isEmpty());
    assertEquals(print, printed.size(), shown.size());
    for (int k = 0; k < printed.size(); k++) {
      assertEquals(print, printed.get(k), cutShort(lines(shown.get(k)), printed.get(k)));
    }
  }

  /** Returns a table's lines with those that the print leaves out replaced by their number. */
  private static List<String> cutShort(List<String> lines, List<String> printed) {
    int last = printed.size() - 1;
    if (!printed.get(last).matches("and [0-9,]+ more")) {
      return lines;
    }
    List<String> start = new ArrayList<>(lines.subList(0, last));
    start.add("and " + (lines.size() - last) + " more");
    return start;
  }

  private static List<String> lines(JTable table) {
    return IntStream.range(-1, table.getRowCount())
        .mapToObj(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(c -> row < 0 ? table.getColumnName(c) : table.getValueAt(row, c))
                    .map(String::valueOf)
                    .toList())
        .map(cells -> words(String.join(" ", cells)))
        .toList();
  }

  private static String words(String line) {
    return line.strip().replaceAll(" +", " ");
  }
}
