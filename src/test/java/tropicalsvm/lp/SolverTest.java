package tropicalsvm.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.lp.Solution.Status;

public class SolverTest {
  private static final List<Solver> BOTH = List.of(Solver.LP_SOLVE, Solver.JAVA);

  /** Maximise 3x + 5y with x ≤ 4, 2y ≤ 12 and 3x + 2y ≤ 18, which has its optimum at (2, 6). */
  private static LinearProgram textbook(double unit, double costUnit) {
    LinearProgram program = new LinearProgram();
    int x = program.addVariable(0, 4 * unit, -3 * costUnit);
    int y = program.addVariable(NEGATIVE_INFINITY, POSITIVE_INFINITY, -5 * costUnit);
    program.addRow(new int[] {y}, new double[] {2}, NEGATIVE_INFINITY, 12 * unit);
    program.addRow(new int[] {x, y}, new double[] {3, 2}, unit, 18 * unit);
    return program;
  }

  /** Hinge losses on differences of offsets, the shape of a tropical SVM. */
  private static LinearProgram hinges(int offsets, int rows, long seed) {
    Random random = new Random(seed);
    LinearProgram program = new LinearProgram();
    for (int k = 0; k < offsets; k++) {
      program.addVariable(-3, 3, random.nextGaussian());
    }
    for (int r = 0; r < rows; r++) {
      int slack = program.addVariable(0, POSITIVE_INFINITY, 1);
      int[] indices = {random.nextInt(offsets), random.nextInt(offsets), slack};
      program.addRow(indices, new double[] {1, -1, 1}, random.nextGaussian(), POSITIVE_INFINITY);
    }
    return program;
  }

  @Test
  public void theOptimumIsFoundAtAnyScale() {
    for (Solver solver : BOTH) {
      for (double unit : new double[] {1e-12, 1e-9, 1, 1e9, 1e40}) {
        for (double costUnit : new double[] {1e-12, 1, 1e12}) {
          Solution solution = solver.solve(textbook(unit, costUnit));
          assertEquals(2, solution.value(0) / unit, 1e-9);
          assertEquals(6, solution.value(1) / unit, 1e-9);
          assertEquals(-36, solution.objective() / unit / costUnit, 1e-9);
        }
      }
    }
  }

  @Test
  public void theSolversAgreeOnRandomPrograms() {
    for (int seed = 0; seed < 60; seed++) {
      LinearProgram program = hinges(2 + seed % 9, 3 + 2 * seed, seed);
      assertEquals(
          Solver.LP_SOLVE.solve(program).objective(), Solver.JAVA.solve(program).objective(), 1e-7);
    }
  }

  @Test
  public void aRepeatedVariableCountsTwiceAndTheArraysAreUntouched() {
    LinearProgram program = new LinearProgram();
    program.addVariable(0, 10, -1);
    program.addVariable(1, 10, 0);
    int[] indices = {1, 0, 0};
    program.addRow(indices, new double[] {2, 1, 1}, NEGATIVE_INFINITY, 8);
    for (Solver solver : BOTH) {
      assertEquals(3, solver.solve(program).value(0), 1e-9);
    }
    assertArrayEquals(new int[] {1, 0, 0}, indices);
  }

  @Test
  public void aVariableInNoRowFollowsItsCost() {
    for (Solver solver : BOTH) {
      LinearProgram program = textbook(1, 1);
      int bounded = program.addVariable(-2, 7, -1);
      assertEquals(7, solver.solve(program).value(bounded), 0);
      int unbounded = program.addVariable(0, POSITIVE_INFINITY, -1);
      program.addRow(new int[] {unbounded}, new double[] {1}, NEGATIVE_INFINITY, POSITIVE_INFINITY);
      assertEquals(Status.UNBOUNDED, solver.solve(program).status());
    }
  }

  @Test
  public void infeasibleAndUnboundedProgramsAreToldApart() {
    for (Solver solver : BOTH) {
      LinearProgram infeasible = textbook(1, 1);
      infeasible.addRow(new int[] {0, 1}, new double[] {1, 1}, 20, POSITIVE_INFINITY);
      assertEquals(Status.INFEASIBLE, solver.solve(infeasible).status());
      LinearProgram unbounded = new LinearProgram();
      unbounded.addVariable(0, POSITIVE_INFINITY, -1);
      unbounded.addVariable(0, POSITIVE_INFINITY, 0);
      unbounded.addRow(new int[] {0, 1}, new double[] {1, -1}, NEGATIVE_INFINITY, 1);
      assertEquals(Status.UNBOUNDED, solver.solve(unbounded).status());
    }
  }

  @Test
  public void notANumberIsRefused() {
    LinearProgram program = textbook(1, 1);
    assertThrows(IllegalArgumentException.class, () -> program.addVariable(0, 1, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> program.addVariable(Double.NaN, 1, 0));
    assertThrows(
        IllegalArgumentException.class,
        () -> program.addRow(new int[] {0}, new double[] {Double.NaN}, 0, 1));
  }

  @Test
  public void anAnswerThatBreaksARowIsRefused() {
    ScaledProgram program = new ScaledProgram(textbook(1, 1));
    assertThrows(
        ArithmeticException.class, () -> program.solveWith((scaled, values) -> Status.OPTIMAL));
  }

  @Test
  public void threadsSolveSideBySideAndLeaveNoProblemRegistered() throws Exception {
    double expected = Solver.LP_SOLVE.solve(hinges(5, 40, 1)).objective();
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            k -> assertEquals(expected, Solver.LP_SOLVE.solve(hinges(5, 40, 1)).objective(), 0));
    ClassLoader loader = LpSolveLoader.binding().getClass().getClassLoader();
    Field registered = loader.loadClass("lpsolve.LpSolve").getDeclaredField("lpMap");
    registered.setAccessible(true);
    assertEquals(Map.of(), registered.get(null));
  }

  @Test(timeout = 60_000)
  public void anInterruptEndsALongSolve() throws Exception {
    for (Solver solver : BOTH) {
      LinearProgram program = solver == Solver.JAVA ? hinges(200, 2500, 1) : hinges(500, 30_000, 1);
      CompletableFuture<Solution> result = new CompletableFuture<>();
      result.completeAsync(
          () -> solver.solve(program),
          task -> {
            Thread thread = new Thread(task);
            thread.start();
            CompletableFuture.delayedExecutor(700, TimeUnit.MILLISECONDS)
                .execute(thread::interrupt);
          });
      ExecutionException e = assertThrows(ExecutionException.class, result::get);
      assertTrue(e.getCause() instanceof CancellationException);
    }
  }
}
