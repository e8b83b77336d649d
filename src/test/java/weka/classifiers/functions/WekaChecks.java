package weka.classifiers.functions;

import java.util.ArrayList;
import java.util.Arrays;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instances;
import weka.core.Utils;

/** All of Weka's own checks of a classifier. */
public abstract class WekaChecks extends AbstractClassifierTest {
  WekaChecks(String name) {
    super(name);
  }

  /**
   * Keeps nine decimals for the regression file: Math.exp's last bit differs between processors.
   */
  @Override
  protected ArrayList<Prediction> useClassifier(Instances data) throws Exception {
    ArrayList<Prediction> predictions = super.useClassifier(data);
    predictions.replaceAll(
        one ->
            new NominalPrediction(
                one.actual(),
                Arrays.stream(((NominalPrediction) one).distribution())
                    .map(share -> Utils.roundDouble(share, 9))
                    .toArray(),
                one.weight()));
    return predictions;
  }
}
