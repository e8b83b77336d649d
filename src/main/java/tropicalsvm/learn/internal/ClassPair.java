package tropicalsvm.learn.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Two classes by their indices. P is the earlier. */
public record ClassPair(int p, int q) {
  /**
   * Up to three classes, a model's description covers every pair, and otherwise the leading one.
   */
  public static final int MOST_DESCRIBED = 3;

  /** Returns the pairs of classes that can be separated, ordered (0, 1), (0, 2), …, (1, 2), …. */
  public static List<ClassPair> among(double[] classWeights, int numAttributes) {
    List<ClassPair> pairs = new ArrayList<>();
    for (int p = 0; p < classWeights.length && numAttributes > 0; p++) {
      for (int q = p + 1; q < classWeights.length; q++) {
        if (classWeights[p] > 0 && classWeights[q] > 0) {
          pairs.add(new ClassPair(p, q));
        }
      }
    }
    return pairs;
  }

  /** Returns the index of the pair with the most training weight, the first of equals. */
  public static int leading(List<ClassPair> pairs, double[] classWeights) {
    double[] weights =
        pairs.stream().mapToDouble(pair -> classWeights[pair.p] + classWeights[pair.q]).toArray();
    return IntStream.range(0, weights.length)
        .reduce(0, (best, k) -> weights[k] > weights[best] ? k : best);
  }
}
