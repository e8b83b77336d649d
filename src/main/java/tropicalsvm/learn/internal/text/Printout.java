package tropicalsvm.learn.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tropicalsvm.internal.Words;

/** Lays out a model's description as plain text. */
public final class Printout {
  private static final String GUTTER = "  ";

  private Printout() {}

  /** Returns the printed model. */
  public static String of(List<Section> sections) {
    List<String> blocks = new ArrayList<>(List.of("Tropical SVM"));
    for (Section section : sections) {
      blocks.add(section.heading());
      for (Passage passage : section.passages()) {
        if (passage instanceof Table table) {
          blocks.add(table.caption());
          blocks.add(String.join("\n", lines(table)));
        } else if (passage instanceof Paragraph paragraph) {
          blocks.add(String.join("\n", paragraph.lines()));
        }
      }
    }
    return blocks.stream()
        .filter(block -> !block.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static List<String> lines(Table table) {
    List<List<String>> rows =
        Stream.concat(
                Stream.of(table.columns().stream().map(Table.Column::title).toList()),
                table.rows().stream().limit(table.numPrinted()))
            .toList();
    int[] widths = new int[table.columns().size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append(GUTTER)
            .append(
                table.columns().get(c).flushRight() ? padding + row.get(c) : row.get(c) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    int rest = table.rows().size() - table.numPrinted();
    if (rest > 0) {
      lines.add(GUTTER + "and " + Words.count(rest) + " more");
    }
    return lines;
  }
}
