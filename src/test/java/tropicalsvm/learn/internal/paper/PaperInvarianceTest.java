package tropicalsvm.learn.internal.paper;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.Examples;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.SectorIndices;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Variant;
import tropicalsvm.lp.Solver;

/** What must not change the probabilities of the paper's variants, on seen and unseen rows. */
@RunWith(Parameterized.class)
public class PaperInvarianceTest {
  private final Random random = new Random(1);

  @Parameter(0)
  public String name;

  @Parameter(1)
  public Object examples;

  @Parameters(name = "{0}")
  public static Object[][] data() {
    return new Object[][] {
      {"5 leaves", Examples.trees(5, 200, 1, 1)},
      {"separable", Examples.trees(4, 40, 30, 2)},
      {"no difference", Examples.trees(4, 60, 0, 3)},
      {"whole numbers", Examples.trees(4, 120, 1, 4).rounded()},
      {"missing values", Examples.trees(4, 120, 1, 5).withMissing(0.15, new Random(1))},
      {"screened attributes", Examples.trees(9, 80, 1, 6)},
      {"sampled rows", Examples.trees(4, 4400, 0.5, 7)},
    };
  }

  private static List<Supplier<Settings.Builder>> variants() {
    List<Supplier<Settings.Builder>> variants = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      if (IndexRoles.caseNumber(variant) > 0) {
        variants.add(() -> Settings.builder().variant(variant));
        variants.add(() -> Settings.builder().variant(variant).depthRatio(variant.ordinal() * 2));
      }
    }
    variants.add(() -> Settings.builder().variant(Variant.PAPER));
    Examples.EACH_CASE.forEach(
        indices -> variants.add(() -> Examples.given(indices).depthRatio(1)));
    return variants;
  }

  private static Examples training(Examples all) {
    return all.filter(r -> r < all.rows().length / 2);
  }

  private void assertUnchanged(
      UnaryOperator<Examples> ofAllRows,
      UnaryOperator<Examples> ofTrainingRows,
      UnaryOperator<Settings.Builder> ofSettings) {
    Examples all = (Examples) examples;
    Examples changed = ofAllRows.apply(all);
    for (Supplier<Settings.Builder> settings : variants()) {
      Model before = training(all).train(settings.get());
      Model after = ofTrainingRows.apply(training(changed)).train(ofSettings.apply(settings.get()));
      assertArrayEquals(
          before + "\n" + after, all.predictions(before), changed.predictions(after), 1e-6);
    }
  }

  @Test
  public void scalingChangesNothing() {
    assertUnchanged(all -> all.scaled(1e-9), rows -> rows, settings -> settings);
    assertUnchanged(all -> all.scaled(1e9), rows -> rows, settings -> settings);
  }

  @Test
  public void shufflingChangesNothing() {
    assertUnchanged(all -> all, rows -> rows.shuffled(random), settings -> settings);
  }

  @Test
  public void addingAConstantToEachRowChangesNothing() {
    assertUnchanged(all -> all.map(this::shifted), rows -> rows, settings -> settings);
  }

  private double[] shifted(double[] row) {
    double constant = 1e4 * random.nextGaussian();
    return Arrays.stream(row).map(value -> value + constant).toArray();
  }

  @Test
  public void theSolverAndTheThreadsChangeNothing() {
    assertUnchanged(all -> all, rows -> rows, settings -> settings.solver(Solver.JAVA).numSlots(3));
  }

  @Test
  public void minPlusIsMaxPlusOfTheNegatedRows() {
    assertUnchanged(all -> all.scaled(-1), rows -> rows, settings -> settings.algebra(Algebra.MIN));
  }

  @Test
  public void aWeightCountsAsThatManyCopies() {
    Examples all = (Examples) examples;
    Examples weighted = training(all).weighted(r -> r % 5);
    Examples copies =
        training(all)
            .pick(
                IntStream.range(0, weighted.rows().length)
                    .flatMap(r -> IntStream.range(0, r % 5).map(copy -> r))
                    .toArray());
    for (SectorIndices indices : Examples.EACH_CASE) {
      Model expected = copies.train(Examples.given(indices));
      Model actual = weighted.train(Examples.given(indices));
      assertEquals(expected.objective(), actual.objective(), 1e-7);
      assertArrayEquals(all.predictions(expected), all.predictions(actual), 1e-9);
    }
  }
}
