package tropicalsvm.learn.internal.paper;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.Test;
import tropicalsvm.geometry.Hyperplane;
import tropicalsvm.learn.Examples;
import tropicalsvm.learn.MarginProgram;
import tropicalsvm.learn.MarginProgram.Optimum;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.SectorIndices;
import tropicalsvm.lp.Solver;

public class MarginProgramTest {
  private static final List<Solver> BOTH = List.of(Solver.LP_SOLVE, Solver.JAVA);

  /** The paper's four trees, p1, q1, p2 and q2, and its indices 5, 6, 4 and 2. */
  private static final Examples FOUR_TREES =
      Examples.of(
          new double[] {4, 10, 20, 10, 20, 20},
          new double[] {2, 20, 20, 20, 20, 10},
          new double[] {8, 16, 20, 16, 20, 20},
          new double[] {6, 20, 20, 20, 20, 18});

  private static final SectorIndices FEASIBLE = new SectorIndices(4, 5, 3, 1);

  @Test
  public void thePapersExampleHasMarginTwo() {
    assertEquals(OptionalDouble.of(2), closedForm(FOUR_TREES, FEASIBLE));
    for (Solver solver : BOTH) {
      Optimum optimum = FOUR_TREES.printed(FEASIBLE).hardMargin(solver).orElseThrow();
      assertEquals(2, optimum.margin(), 1e-9);
      for (int r = 0; r < 4; r++) {
        int[] sectors = optimum.hyperplane().sectors(FOUR_TREES.rows()[r], 1e-9);
        assertArrayEquals(new int[] {r % 2 == 0 ? 4 : 3}, sectors);
      }
      assertEquals(
          2, FOUR_TREES.printed(FEASIBLE).softMargin(1, solver).orElseThrow().objective(), 1e-9);
      Model model = FOUR_TREES.train(Examples.given(FEASIBLE).hardMargin(true).solver(solver));
      assertEquals(2, model.margin(), 1e-9);
      assertEquals(1, FOUR_TREES.accuracy(model), 0);
    }
  }

  @Test
  public void thePapersOmegaAttainsThatMargin() {
    Hyperplane printed = new Hyperplane(new double[] {0, 2, 0, 4, 2, 0});
    for (double[] tree : FOUR_TREES.rows()) {
      assertEquals(2, printed.distance(tree), 0);
    }
  }

  @Test
  public void thePapersTreesAreInfeasibleWithTheClassesIndicesExchanged() {
    assertEquals(OptionalDouble.empty(), closedForm(FOUR_TREES, IndexRoles.mirror(FEASIBLE)));
    for (Solver solver : BOTH) {
      assertEquals(
          Optional.empty(), FOUR_TREES.printed(IndexRoles.mirror(FEASIBLE)).hardMargin(solver));
    }
  }

  private static OptionalDouble closedForm(Examples data, SectorIndices indices) {
    return indices.hardMargin(data.rowsOf(0), data.rowsOf(1));
  }

  @Test
  public void eachClosedFormEqualsTheLinearProgram() {
    Random random = new Random(1);
    for (SectorIndices indices : Examples.EACH_CASE) {
      int feasible = 0;
      for (int trial = 0; trial < 150; trial++) {
        Examples data = Examples.around(indices, 5, 2 + trial % 7, trial % 4, random);
        data = trial % 3 == 0 ? data.rounded() : data;
        OptionalDouble margin = closedForm(data, indices);
        for (Solver solver : BOTH) {
          Optional<Optimum> optimum = data.printed(indices).hardMargin(solver);
          assertEquals(
              indices + ", trial " + trial + ", " + solver,
              optimum.map(Optimum::margin).orElse(-1.0),
              margin.orElse(-1),
              1e-8);
        }
        feasible += margin.isPresent() ? 1 : 0;
      }
      assertTrue(indices + " was feasible " + feasible + " times", feasible > 20 && feasible < 130);
    }
  }

  @Test
  public void indicesForEachPointSeparateClassesThatOwnSeveralSectors() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      Hyperplane truth = new Hyperplane(random.doubles(6).toArray());
      MarginProgram program = new MarginProgram(6);
      List<double[]> points = new ArrayList<>();
      double nearest = Double.POSITIVE_INFINITY;
      for (int r = 0; r < 40; r++) {
        double[] x = random.doubles(6, 0, 4).toArray();
        int i = truth.sectors(x, 0)[0];
        double[] rest = x.clone();
        rest[i] = Double.NaN;
        program.add(x, i % 2 == 0, i, truth.sectors(rest, 0)[0]);
        points.add(x);
        nearest = Math.min(nearest, truth.distance(x));
      }
      Solver solver = BOTH.get(trial % 2);
      Optimum hard = program.hardMargin(solver).orElseThrow();
      assertTrue(hard.margin() >= nearest - 1e-9);
      for (double[] x : points) {
        assertArrayEquals(truth.sectors(x, 0), hard.hyperplane().sectors(x, 0));
        assertTrue(hard.hyperplane().distance(x) >= hard.margin() - 1e-9);
      }
      assertEquals(hard.margin(), program.softMargin(10, solver).orElseThrow().objective(), 1e-8);
    }
  }

  @Test
  public void aLowCostOrASingleClassIsUnbounded() {
    for (Solver solver : BOTH) {
      assertEquals(Optional.empty(), FOUR_TREES.printed(FEASIBLE).softMargin(0.1, solver));
      MarginProgram alone = new MarginProgram(6).add(new double[] {5, 5, 4, 3, 2, 1}, true, 0, 1);
      assertEquals(Optional.empty(), alone.softMargin(1, solver));
    }
  }

  @Test
  public void indicesThatThePaperForbidsAreRefused() {
    MarginProgram program = new MarginProgram(3).add(new double[3], true, 0, 1);
    assertThrows(IllegalArgumentException.class, () -> program.add(new double[3], true, 2, 2));
    assertThrows(IllegalArgumentException.class, () -> program.add(new double[3], false, 0, 2));
    assertThrows(IllegalArgumentException.class, () -> program.add(new double[2], true, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> new SectorIndices(0, 1, 0, 2));
  }
}
