package weka.classifiers.functions.internal;

import tropicalsvm.internal.Workers;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.core.Instance;
import weka.core.Instances;

/**
 * SMO's default, linear kernel for dense rows, with all products found at once. They are Weka's to
 * the last digit, but a row's products with all earlier rows are summed side by side.
 */
final class TabulatedKernel extends PolyKernel {
  private static final long serialVersionUID = 1;

  /** By row, and then by each row up to that one. */
  private double[][] products = {};

  TabulatedKernel() {
    setCacheSize(-1);
  }

  @Override
  public void buildKernel(Instances data) throws Exception {
    super.buildKernel(data);
    double[][] columns = new double[data.numAttributes()][];
    for (int k = 0; k < columns.length; k++) {
      columns[k] =
          k == data.classIndex() ? new double[data.size()] : data.attributeToDoubleArray(k);
    }
    products = new double[data.size()][];
    for (int row = 0; row < products.length; row++) {
      Workers.checkInterrupt();
      products[row] = productsUpTo(row, columns);
    }
  }

  private static double[] productsUpTo(int row, double[][] columns) {
    double[] sums = new double[row + 1];
    for (double[] column : columns) {
      double own = column[row];
      for (int other = 0; other < sums.length; other++) {
        sums[other] += own * column[other];
      }
    }
    return sums;
  }

  /** An index below 0 stands for the instance, which is no training row. */
  @Override
  public double eval(int first, int second, Instance instance) throws Exception {
    return first < 0
        ? super.eval(first, second, instance)
        : products[Math.max(first, second)][Math.min(first, second)];
  }

  @Override
  public void clean() {
    super.clean();
    products = new double[0][];
  }
}
