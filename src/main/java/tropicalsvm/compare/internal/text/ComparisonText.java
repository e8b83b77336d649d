package tropicalsvm.compare.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import tropicalsvm.compare.Aspect;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.internal.Words;

/** A comparison as the terminal shows it. */
public final class ComparisonText {
  private static final int WIDTH = 80;
  private static final String INDENT = "  ";

  /** A first column is wrapped to fit the width, but to no less than this. */
  private static final int NARROWEST = 28;

  private static final int ROWS_OF_TABLE = 5;

  private static final double TELLING_WEIGHT = 0.25;

  private ComparisonText() {}

  /** Returns the answer, in lines that fit a terminal. The notes are no part of it. */
  public static String of(Analysis analysis) {
    Findings findings = new Findings(analysis);
    List<String> parts = new ArrayList<>();
    parts.add(wrapped(findings.verdict()));
    parts.add(
        findings.differences().stream().map(ComparisonText::item).collect(Collectors.joining()));
    findings.advice().forEach(warning -> parts.add(wrapped("Warning: " + warning)));
    for (Aspect aspect : List.of(Aspect.TOPOLOGY, Aspect.BRANCH_LENGTHS, Aspect.COMPLETENESS)) {
      if (analysis.isEstablished(aspect) || (aspect == Aspect.TOPOLOGY && findings.isOpen())) {
        findings.table(aspect, ROWS_OF_TABLE).ifPresent(table -> parts.add(titled(table)));
      }
    }
    parts.add(wrapped(findings.explanation()));
    parts.add(aligned(findings.sets()));
    parts.add(aligned(findings.scores()));
    if (arePairsTelling(analysis)) {
      parts.add(titled(new Table(findings.pairsTitle(), findings.pairs(), findings.pairsKey())));
    }
    parts.add(wrapped(findings.method()));
    parts.removeIf(String::isEmpty);
    return Words.printable(String.join("\n", parts));
  }

  /** A clade spreads its weight over many pairs, and a few of those would only distract from it. */
  private static boolean arePairsTelling(Analysis analysis) {
    double weight =
        analysis.pairs().stream()
            .mapToDouble(pair -> analysis.importance()[pair.attribute()])
            .sum();
    return analysis.differ()
        && weight > (analysis.isEstablished(Aspect.TOPOLOGY) ? TELLING_WEIGHT : 0);
  }

  private static String titled(Table table) {
    return table.title() + ":\n\n" + aligned(table.rows()) + "\n" + wrapped(table.key());
  }

  private static String item(String paragraph) {
    return "- " + String.join("\n" + INDENT, lines(paragraph, WIDTH - INDENT.length())) + "\n";
  }

  private static String wrapped(String paragraph) {
    return String.join("\n", lines(paragraph, WIDTH)) + "\n";
  }

  /** Breaks at spaces, but not inside a p-value or between an option and its value. */
  private static List<String> lines(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split("(?<!\\(p|\\(p [<=]|--burnin) ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Sets the first column flush left, and the others flush right. */
  private static String aligned(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> row : table) {
      Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length()));
    }
    int others = Arrays.stream(widths).skip(1).sum() + INDENT.length() * widths.length;
    int room = Math.max(NARROWEST, WIDTH - others);
    List<List<String>> names = table.stream().map(row -> hanging(row.get(0), room)).toList();
    widths[0] = names.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder();
    for (int r = 0; r < table.size(); r++) {
      String first = names.get(r).get(0);
      text.append(INDENT).append(first).append(" ".repeat(widths[0] - first.length()));
      for (int c = 1; c < widths.length; c++) {
        String cell = table.get(r).get(c);
        text.append(INDENT).append(" ".repeat(widths[c] - cell.length())).append(cell);
      }
      names.get(r).stream().skip(1).forEach(line -> text.append('\n').append(INDENT).append(line));
      text.append('\n');
    }
    return text.toString();
  }

  /** Wraps a list of names. A single one stays whole. */
  private static List<String> hanging(String name, int width) {
    if (name.length() <= width || !name.contains(", ")) {
      return List.of(name);
    }
    return String.join("\n" + INDENT, lines(name, width - INDENT.length())).lines().toList();
  }
}
