package tropicalsvm.compare.internal.classify;

import java.util.function.UnaryOperator;
import tropicalsvm.learn.internal.LabelledRows;

/** A classifier from elsewhere, whose accuracy stands beside the tropical SVM's. */
@FunctionalInterface
public interface Baseline {
  /**
   * Trains a model, perhaps while other threads do so too.
   *
   * @return what turns a row's values into the classes' probabilities; one thread calls it
   */
  UnaryOperator<double[]> train(LabelledRows rows);
}
