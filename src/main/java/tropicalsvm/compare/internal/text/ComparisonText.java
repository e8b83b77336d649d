package tropicalsvm.compare.internal.text;

import java.util.ArrayList;
import java.util.List;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.internal.Words;

/** A comparison as the terminal shows it. */
public final class ComparisonText {
  private static final int WIDTH = 80;

  private ComparisonText() {}

  /** Returns the whole answer, in lines that fit a terminal. */
  public static String of(Analysis analysis) {
    Findings findings = new Findings(analysis);
    List<String> parts = new ArrayList<>();
    parts.add(wrapped(findings.verdict()) + wrapped(findings.explanation()));
    parts.add(aligned(findings.sets()));
    parts.add(aligned(findings.scores()));
    if (analysis.differ() && !analysis.pairs().isEmpty()) {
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
