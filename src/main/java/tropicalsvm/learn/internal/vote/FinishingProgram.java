package tropicalsvm.learn.internal.vote;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import tropicalsvm.learn.internal.fit.SingleHyperplane;
import tropicalsvm.learn.internal.fit.Voter;
import tropicalsvm.lp.LinearProgram;
import tropicalsvm.lp.Solution;
import tropicalsvm.lp.Solver;

/**
 * The paper's soft-margin LP, which finishes a hyperplane. For each tree ξ, i(ξ) is its best sector
 * of its own class and j(ξ) its best of the other, and ω may move a little, at a charge, to give it
 * the margin z:
 *
 * <pre>
 * minimise   cost · Σ weight(ξ) · slack(ξ)  +  charge · Σ |move(k)|
 * such that  (ω + move + ξ)[i] − (ω + move + ξ)[j] + slack(ξ) ≥ z,   slack(ξ) ≥ 0
 * </pre>
 *
 * <p>Everything is in log-odds. The constant sector stays put, since trees that break no floor say
 * nothing by their distance from one. A tree that no allowed move can bring across the margin needs
 * no row. The others' gaps are rounded to a grid, and trees that then agree share a row, so the
 * program stays small for any number of trees.
 */
final class FinishingProgram {
  static final double MARGIN = 1;
  private static final double CHARGE = 1.5;
  private static final double FURTHEST = 0.25;

  /** Grid steps to the furthest move. */
  private static final int STEPS = 2;

  private final SingleHyperplane hyperplane;
  private final Voter voter;
  private final double cost;
  private final double furthest;

  /** The weight of the trees in each row, and of those whose slack no move can remove. */
  private final Map<Row, Double> rows = new TreeMap<>();

  private final double[] pulls;
  private double fixedSlack;

  /** The finished hyperplane, and z minus the least cost, in log-odds. */
  record Finished(SingleHyperplane hyperplane, double objective) {}

  private record Row(int i, int j, long gap) implements Comparable<Row> {
    @Override
    public int compareTo(Row other) {
      int order = i == other.i ? Integer.compare(j, other.j) : Integer.compare(i, other.i);
      return order == 0 ? Long.compare(gap, other.gap) : order;
    }
  }

  /** Sets up the program for about that many trees. */
  FinishingProgram(SingleHyperplane hyperplane, double cost, int numTrees) {
    this.hyperplane = hyperplane;
    voter = hyperplane.voter;
    this.cost = cost;
    // The more trees the smooth fit has seen, the less room there is to improve on it.
    furthest = FURTHEST * Math.sqrt(Math.min(1, 200.0 / numTrees));
    pulls = new double[voter.omega.length];
  }

  /** Adds a tree, by its two sectors' terms and the first's lead in units of score. */
  void add(int i, int j, double lead, double weight) {
    double gap = MARGIN - voter.weight * Math.max(lead, -voter.limit);
    double reach = (moves(i) ? furthest : 0) + (moves(j) ? furthest : 0);
    if (gap >= reach) {
      fixedSlack += weight * gap;
      pulls[i] += weight;
      pulls[j] -= weight;
    } else if (gap > -reach) {
      rows.merge(new Row(i, j, Math.round(gap / furthest * STEPS)), weight, Double::sum);
    }
  }

  private boolean moves(int term) {
    return voter.coordinates[term] != 0;
  }

  /** Charges that all differ a little make the optimum unique, and so the same on both solvers. */
  static double charge(int term) {
    return CHARGE + 0.01 * Math.sqrt(term + 0.5) % 0.1;
  }

  Finished solve(Solver solver) {
    LinearProgram program = new LinearProgram();
    // Term k moves up by variable 2k and down by variable 2k + 1.
    for (int term = 0; term < pulls.length; term++) {
      double charge = charge(term);
      double room = moves(term) ? furthest : 0;
      program.addVariable(0, room, charge - cost * pulls[term]);
      program.addVariable(0, room, charge + cost * pulls[term]);
    }
    rows.forEach(
        (row, weight) -> {
          int slack = program.addVariable(0, Double.POSITIVE_INFINITY, cost * weight);
          program.addRow(
              new int[] {2 * row.i, 2 * row.i + 1, 2 * row.j, 2 * row.j + 1, slack},
              new double[] {1, -1, -1, 1, 1},
              row.gap * furthest / STEPS,
              Double.POSITIVE_INFINITY);
        });
    Solution solution = solver.solve(program);
    double[] omega = new double[pulls.length];
    Arrays.setAll(
        omega,
        term -> {
          // Each vertex lies on the grid, so rounding to it removes the solver's own error.
          double move = solution.value(2 * term) - solution.value(2 * term + 1);
          return voter.omega[term]
              + Math.rint(move / furthest * STEPS) * furthest / STEPS / voter.weight;
        });
    return new Finished(
        hyperplane.with(omega, voter.weight), MARGIN - solution.objective() - cost * fixedSlack);
  }
}
