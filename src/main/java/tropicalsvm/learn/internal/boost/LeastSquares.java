package tropicalsvm.learn.internal.boost;

/**
 * The weighted ridge regression of residuals on one ramp and a constant, from its five sums.
 *
 * @param weight the sum of the weights
 * @param residual the weighted sum of the residuals
 * @param ramp the weighted sum of the ramps
 * @param square the weighted sum of their squares
 * @param product the weighted sum of ramp times residual
 */
record LeastSquares(double weight, double residual, double ramp, double square, double product) {
  private static final double RIDGE = 1;

  double slope() {
    return ((weight + RIDGE) * product - ramp * residual) / determinant();
  }

  double intercept() {
    return ((square + RIDGE) * residual - ramp * product) / determinant();
  }

  /** Returns the fall in the sum of squares. */
  double gain() {
    return slope() * product + intercept() * residual;
  }

  private double determinant() {
    return (weight + RIDGE) * (square + RIDGE) - ramp * ramp;
  }
}
