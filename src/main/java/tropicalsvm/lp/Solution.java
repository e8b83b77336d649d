package tropicalsvm.lp;

/** What a solver found for a {@link LinearProgram}. */
public final class Solution {

  /** The three answers that a linear program can have. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED
  }

  private final Status status;
  private final double[] values;
  private final double objective;

  Solution(Status status, double[] values, double objective) {
    this.status = status;
    this.values = values;
    this.objective = objective;
  }

  static Solution without(Status status) {
    return new Solution(status, new double[0], Double.NaN);
  }

  /** Returns whether there is an optimum, and if not, why. */
  public Status status() {
    return status;
  }

  /** Returns the least total cost, or NaN unless the status is optimal. */
  public double objective() {
    return objective;
  }

  /** Returns a variable's value at the optimum. */
  public double value(int variable) {
    if (status != Status.OPTIMAL) {
      throw new IllegalStateException("The linear program has no optimum: " + status);
    }
    return values[variable];
  }
}
