package tropicalsvm.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A sparse linear program: minimise the total cost of bounded variables, subject to bounded rows.
 * An absent bound is an infinity.
 */
public final class LinearProgram {

  /** An unknown between two bounds, with its cost per unit. */
  public record Variable(double lower, double upper, double cost) {}

  /** A variable, by its index, and its coefficient in a row. */
  public record Term(int variable, double coefficient) {}

  /** A sum between two bounds. It has at most one term for each variable, and no zero term. */
  public record Row(List<Term> terms, double lower, double upper) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** Creates a program with no variables and no rows. */
  public LinearProgram() {}

  /** Adds a variable and returns its index, counted from 0. */
  public int addVariable(double lower, double upper, double cost) {
    checkBounds(lower, upper);
    variables.add(new Variable(lower, upper, finite(cost)));
    return variables.size() - 1;
  }

  /**
   * Adds the row lower ≤ Σ coefficients[k] · variable indices[k] ≤ upper. A variable may appear
   * more than once. The arrays are neither kept nor changed.
   */
  public void addRow(int[] indices, double[] coefficients, double lower, double upper) {
    checkBounds(lower, upper);
    if (indices.length != coefficients.length) {
      throw new IllegalArgumentException("A row needs one coefficient for each variable.");
    }
    // lp_solve calls a wrong answer optimal when a row repeats a column.
    TreeMap<Integer, Double> merged = new TreeMap<>();
    for (int k = 0; k < indices.length; k++) {
      merged.merge(
          Objects.checkIndex(indices[k], variables.size()), finite(coefficients[k]), Double::sum);
    }
    List<Term> terms = new ArrayList<>(merged.size());
    merged.forEach(
        (variable, coefficient) -> {
          if (coefficient != 0) {
            terms.add(new Term(variable, coefficient));
          }
        });
    if (Double.isFinite(lower) || Double.isFinite(upper)) {
      rows.add(new Row(Collections.unmodifiableList(terms), lower, upper));
    }
  }

  /** Returns the variables in the order of their indices. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns the rows that have a bound, in the order in which they were added. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  private static void checkBounds(double lower, double upper) {
    if (!(lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException("No number lies between " + lower + " and " + upper + ".");
    }
  }

  // lp_solve accepts NaN, and answers with nonsense.
  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A linear program cannot have the coefficient " + value);
    }
    return value;
  }
}
