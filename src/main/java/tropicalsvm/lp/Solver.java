package tropicalsvm.lp;

import java.util.function.BiFunction;
import tropicalsvm.lp.Solution.Status;

/** A way to solve linear programs. Any number of threads may use one at once. */
public enum Solver {
  /** lp_solve wherever it loads, and otherwise {@link #JAVA}. */
  AUTO,
  /** lp_solve, through lpsolve55j. */
  LP_SOLVE,
  /** The pure-Java library ojAlgo. */
  JAVA;

  /** Returns the name of the library that does the work, for the printed model. */
  public String library() {
    return isNative() ? "lp_solve" : "ojAlgo (pure Java)";
  }

  /**
   * Solves a program. An optimum is checked against every row and bound before it is returned.
   *
   * @throws IllegalArgumentException if this is {@link #LP_SOLVE} and lp_solve does not load
   * @throws ArithmeticException if the library finds no answer that passes the check
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Solution solve(LinearProgram program) {
    BiFunction<LinearProgram, double[], Status> library =
        isNative() ? LpSolveLoader.binding() : new OjAlgoBinding();
    Interruption.check();
    return new ScaledProgram(program).solveWith(library);
  }

  private boolean isNative() {
    return this == LP_SOLVE || (this == AUTO && LpSolveLoader.isAvailable());
  }
}
