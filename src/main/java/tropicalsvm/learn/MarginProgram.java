package tropicalsvm.learn;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import tropicalsvm.geometry.Hyperplane;
import tropicalsvm.lp.LinearProgram;
import tropicalsvm.lp.Solution;
import tropicalsvm.lp.Solver;

/**
 * The hard-margin and soft-margin linear programs as the paper prints them, with an index pair
 * i(ξ), j(ξ) for each point ξ. With constant indices the soft margin is LP 1, 2, 3 or 4.
 *
 * <p>Where ω is not unique, the solver chooses it. {@link Trainer} reaches the same optimum through
 * the much smaller dual, and chooses ω by a fixed rule.
 */
public final class MarginProgram {

  /** A hyperplane, its margin z, and z less the cost of its slack. */
  public record Optimum(Hyperplane hyperplane, double margin, double objective) {}

  private static final double NO_SLACK = POSITIVE_INFINITY;

  private final int dimension;
  private final List<Point> points = new ArrayList<>();

  /** For each coordinate, whether it is i(p) for some p, and whether it is i(q) for some q. */
  private final boolean[][] owners;

  /** Creates a program for points with that many coordinates. */
  public MarginProgram(int dimension) {
    this.dimension = dimension;
    owners = new boolean[2][dimension];
  }

  /**
   * Adds a copy of a point, where coordinate i of ω + x should be the largest, and j the second.
   *
   * @throws IllegalArgumentException if i = j, or if i is the i of a point of the other class
   */
  public MarginProgram add(double[] x, boolean inP, int i, int j) {
    if (x.length != dimension || !Arrays.stream(x).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A point needs " + dimension + " finite coordinates.");
    }
    if (Objects.checkIndex(i, dimension) == Objects.checkIndex(j, dimension)) {
      throw new IllegalArgumentException("i and j are both " + i + "; give two coordinates.");
    }
    if (owners[inP ? 1 : 0][i]) {
      throw new IllegalArgumentException(
          "Sector " + i + " belongs to the other class; give another i.");
    }
    owners[inP ? 0 : 1][i] = true;
    points.add(new Point(x.clone(), i, j));
    return this;
  }

  /** Returns the optimum without slack, or nothing if there is none, as when it is infeasible. */
  public Optional<Optimum> hardMargin(Solver solver) {
    return solve(NO_SLACK, solver);
  }

  /**
   * Returns the optimum at that cost for a unit of slack, or nothing if it is unbounded. That
   * cannot happen if the cost is at least 1 and both classes have a point.
   */
  public Optional<Optimum> softMargin(double cost, Solver solver) {
    return solve(Settings.positive("The cost", cost), solver);
  }

  private Optional<Optimum> solve(double cost, Solver solver) {
    LinearProgram program = new LinearProgram();
    double[] costs = new double[dimension];
    // The paper shows that a coordinate that is no point's index needs no slack.
    Arrays.fill(costs, NO_SLACK);
    for (Point point : points) {
      costs[point.i] = cost;
      costs[point.j] = cost;
    }
    for (int k = 0; k < dimension; k++) {
      program.addVariable(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    }
    int z = program.addVariable(0, POSITIVE_INFINITY, -1);
    for (Point point : points) {
      addRow(program, point.x, point.j, point.i, 1, cost); // α
      addRow(program, point.x, point.j, point.i, 0, cost); // β
      for (int l = 0; l < dimension; l++) {
        if (l != point.i && l != point.j) {
          addRow(program, point.x, l, point.j, 0, costs[l]); // γ
        }
      }
    }
    Solution solution = solver.solve(program);
    if (solution.status() != Solution.Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] omega = new double[dimension];
    Arrays.setAll(omega, solution::value);
    return Optional.of(
        new Optimum(new Hyperplane(omega), solution.value(z), -solution.objective()));
  }

  /** Adds margins · z + ω_u + x_u ≤ ω_v + x_v + slack. */
  private void addRow(LinearProgram program, double[] x, int u, int v, int margins, double cost) {
    int z = dimension;
    boolean soft = cost < NO_SLACK;
    int slack = soft ? program.addVariable(0, POSITIVE_INFINITY, cost) : z;
    program.addRow(
        new int[] {z, u, v, slack},
        new double[] {margins, 1, -1, soft ? -1 : 0},
        NEGATIVE_INFINITY,
        x[v] - x[u]);
  }

  private static final class Point {
    final double[] x;
    final int i;
    final int j;

    Point(double[] x, int i, int j) {
      this.x = x;
      this.i = i;
      this.j = j;
    }
  }
}
