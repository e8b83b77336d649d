package tropicalsvm.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;
import tropicalsvm.trees.TaxonPairs;

/**
 * Sets of trees whose shapes a test writes out, on taxa of one letter or of a letter and digits.
 */
final class Newicks {
  private static final Pattern NODE = Pattern.compile("[a-z]\\d*|\\)(?!;)");

  private final Random random = new Random(1);
  private final TaxonPairs pairs;
  private final boolean unitLengths;
  private final boolean normalize;

  /** Takes a tree that has all taxa. */
  Newicks(String shape, boolean unitLengths, boolean normalize) {
    pairs = TaxonPairs.of(List.of(shape.replaceAll("[();]", "").split(",")));
    this.unitLengths = unitLengths;
    this.normalize = normalize;
  }

  Newicks(String shape) {
    this(shape, false, false);
  }

  boolean chance(double chance) {
    return random.nextDouble() < chance;
  }

  /** Returns trees of the shapes, in which each branch is about 1 long. */
  double[][] rows(int count, IntFunction<String> shape) {
    return IntStream.range(0, count)
        .mapToObj(shape)
        .map(
            text ->
                NODE.matcher(text)
                    .replaceAll(node -> "$0:" + Math.exp(0.2 * random.nextGaussian())))
        .map(newick -> GeneTrees.distances(pairs, newick, unitLengths, normalize))
        .toArray(double[][]::new);
  }

  static double[] scaled(double[] row, double factor) {
    return Arrays.stream(row).map(distance -> factor * distance).toArray();
  }

  List<String> attributes() {
    return pairs.attributes();
  }

  Sample sample(double[][]... sets) {
    return Samples.of(attributes(), sets);
  }

  Comparison compare(double[][]... sets) {
    return Comparison.of(sample(sets), Settings.builder().build());
  }
}
