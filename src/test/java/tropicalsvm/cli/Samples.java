package tropicalsvm.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.trees.Simulation;
import weka.classifiers.functions.TropicalSVM;

/** Seeded data for the tests of {@code compare}. */
final class Samples {
  private Samples() {}

  /** Returns the data with these rows for each class, and attributes called x0, x1, …. */
  static Dataset of(double[][]... classes) {
    List<Dataset.Row> rows = new ArrayList<>();
    for (int label = 0; label < classes.length; label++) {
      for (double[] values : classes[label]) {
        rows.add(new Dataset.Row("file", String.valueOf(rows.size()), values, label, 1));
      }
    }
    return new Dataset(
        "data", names("x", classes[0][0].length), "class", names("c", classes.length), rows);
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(k -> prefix + k).toList();
  }

  /**
   * Returns two samples of one species tree's gene trees.
   *
   * @param stay the chance that a tree repeats the one before, as after a rejected MCMC move
   */
  static Dataset ofOneSpeciesTree(int first, int second, double stay, long seed) {
    Simulation simulation = Simulation.yule(1, 5, 1, 10_000, seed);
    SplittableRandom random = new SplittableRandom(~seed);
    double[][][] samples = {simulation.nextRows(0, first), simulation.nextRows(0, second)};
    for (double[][] rows : samples) {
      for (int r = 1; r < rows.length; r++) {
        rows[r] = random.nextDouble() < stay ? rows[r - 1] : rows[r];
      }
    }
    return of(samples);
  }

  static Comparison compare(Dataset data) {
    Terminal silent =
        new Terminal(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
    try (silent) {
      return Comparison.of(data, new TropicalSVM(), silent);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
