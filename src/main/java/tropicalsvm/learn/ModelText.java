package tropicalsvm.learn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tropicalsvm.learn.Model.Pair;

/** The printed form of a {@link Model}. */
final class ModelText {
  /** Up to three classes, every pair is printed. */
  private static final int MAX_PAIRS = 3;

  private static final int MAX_ATTRIBUTES = 10;

  private ModelText() {}

  static String of(Model model) {
    StringBuilder text = new StringBuilder("Tropical SVM\n");
    int numPairs = model.pairs.size();
    if (numPairs == 0) {
      text.append("\nNo hyperplane: that takes an attribute, and rows of two classes.\n")
          .append("Every prediction is the classes' frequencies.\n");
    } else if (numPairs <= MAX_PAIRS) {
      IntStream.range(0, numPairs).forEach(k -> appendPair(text, model, k));
    } else {
      appendSummary(text, model);
      text.append("\nThe two largest classes:\n");
      appendPair(text, model, model.leadingPair());
    }
    return text.toString();
  }

  private static void appendPair(StringBuilder text, Model model, int index) {
    Pair pair = model.pairs.get(index);
    String p = model.classes().get(pair.p());
    String q = model.classes().get(pair.q());
    text.append("\nClass ").append(p).append(" against class ").append(q).append("\n\n");
    text.append(model.separators.get(index).describe(model.attributes(), p, q).stripTrailing());
    text.append('\n');
  }

  private static void appendSummary(StringBuilder text, Model model) {
    text.append(
        String.format(
            Locale.ROOT,
            """

            %d pairs of classes, with %d hyperplanes and %d sectors in all.

            The attributes that decide most, over all pairs:
            """,
            model.pairs.size(),
            model.numHyperplanes(),
            model.numSectors()));
    ranking(model.importance(), model.attributes()).forEach(line -> text.append(line).append('\n'));
  }

  /** Returns a line for each of the attributes with the largest shares. */
  static List<String> ranking(double[] shares, List<String> attributes) {
    return IntStream.range(0, shares.length)
        .filter(k -> shares[k] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -shares[k]))
        .limit(MAX_ATTRIBUTES)
        .map(k -> String.format(Locale.ROOT, "  %5.1f%%  %s", 100 * shares[k], attributes.get(k)))
        .toList();
  }

  /** Returns a number with at most that many digits, and with no exponent unless it is extreme. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 13 ? rounded.toPlainString() : rounded.toString();
  }
}
