package tropicalsvm.learn;

import java.util.Locale;
import java.util.stream.IntStream;
import tropicalsvm.learn.Model.Pair;
import tropicalsvm.learn.internal.Ranking;

/** The printed form of a {@link Model}. */
final class ModelText {
  /** Up to three classes, every pair is printed. */
  private static final int MAX_PAIRS = 3;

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
    Ranking.lines(model.importance(), model.attributes())
        .forEach(line -> text.append(line).append('\n'));
  }
}
