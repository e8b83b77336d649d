package weka.classifiers.functions;

import weka.classifiers.Classifier;

/** Weka's own checks of a classifier, with the default options. */
public class TropicalSVMTest extends WekaChecks {
  public TropicalSVMTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new TropicalSVM();
  }
}
