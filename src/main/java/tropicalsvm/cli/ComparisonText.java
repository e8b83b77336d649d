package tropicalsvm.cli;

import java.util.ArrayList;
import java.util.List;
import tropicalsvm.internal.Words;

/** A comparison as the terminal shows it. */
final class ComparisonText {
  private static final int WIDTH = 80;

  private ComparisonText() {}

  static String of(Comparison comparison) {
    Findings findings = new Findings(comparison);
    List<String> parts = new ArrayList<>();
    parts.add(wrapped(findings.verdict()) + wrapped(findings.explanation()));
    parts.add(aligned(findings.sets()));
    parts.add(aligned(findings.scores()));
    if (comparison.differ() && !comparison.pairs.isEmpty()) {
      parts.add(findings.pairsTitle() + ":\n");
      parts.add(aligned(findings.pairs()));
      parts.add(wrapped(findings.pairsKey()));
    }
    parts.add(wrapped(findings.method()));
    return Words.printable(String.join("\n", parts));
  }

  private static String wrapped(String paragraph) {
    return paragraph.replaceAll("(.{1," + WIDTH + "}|\\S+)(?: +|$)", "$1\n");
  }

  /** Sets the first column flush left, and the others flush right. */
  private static String aligned(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> row : table) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : table) {
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        text.append("  ").append(c == 0 ? row.get(c) + padding : padding + row.get(c));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
