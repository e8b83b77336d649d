package tropicalsvm.compare.internal.trees;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two sets that lie furthest apart in some figure. Both are the first set if none has it.
 *
 * @param range the highest value less the lowest
 */
public record Contrast(int highest, int lowest, double range) {
  /** Takes the figure by set, NaN where a set has none. */
  public static Contrast of(List<Double> values) {
    List<Integer> rising =
        IntStream.range(0, values.size())
            .filter(set -> !values.get(set).isNaN())
            .boxed()
            .sorted(Comparator.comparing(values::get))
            .toList();
    if (rising.isEmpty()) {
      return new Contrast(0, 0, 0);
    }
    int highest = rising.get(rising.size() - 1);
    return new Contrast(highest, rising.get(0), values.get(highest) - values.get(rising.get(0)));
  }
}
