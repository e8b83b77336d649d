package tropicalsvm.compare.internal.text;

import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Words;

/** The pieces that several sentences and tables are made of. */
final class Phrases {
  private static final double SMALLEST_SHOWN_P = 0.0001;

  /** A clade of more taxa is named by {@link #EXAMPLES} of them. */
  private static final int NAMED_IN_FULL = 4;

  private static final int EXAMPLES = 3;

  private Phrases() {}

  /** Returns a p-value for a table, with a digit more where rounding could pass for the verdict. */
  static String pValue(double p) {
    return p < SMALLEST_SHOWN_P ? "< 0.0001" : Words.rounded(p, p > 0.045 && p < 0.055 ? 3 : 2);
  }

  /** Returns a p-value for a sentence. */
  static String evidence(double p) {
    return (p < SMALLEST_SHOWN_P ? "p " : "p = ") + pValue(p);
  }

  static String percent(double share) {
    return Double.isNaN(share) ? "-" : Words.percent(share);
  }

  static String length(double length) {
    return Double.isNaN(length) ? "-" : Words.rounded(length, 3);
  }

  /** Returns the items with commas between them, and "and" before the last. */
  static String joined(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Names a few taxa in full, and many by their number and some from all over the list. */
  static String group(List<String> taxa) {
    if (taxa.size() <= NAMED_IN_FULL) {
      return joined(taxa);
    }
    List<String> examples =
        IntStream.of(Folds.spaced(taxa.size(), EXAMPLES)).mapToObj(taxa::get).toList();
    return "%s taxa (%s and %s more)"
        .formatted(
            Words.count(taxa.size()),
            String.join(", ", examples),
            Words.count(taxa.size() - EXAMPLES));
  }
}
