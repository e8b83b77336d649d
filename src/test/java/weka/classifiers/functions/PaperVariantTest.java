package weka.classifiers.functions;

import tropicalsvm.learn.Variant;
import weka.classifiers.CheckClassifier;
import weka.classifiers.Classifier;

/** Weka's own checks of a classifier, with {@code -variant paper}. */
public class PaperVariantTest extends WekaChecks {
  public PaperVariantTest(String name) {
    super(name);
  }

  /** The paper's cases need more than the one attribute that Weka gives by default. */
  @Override
  protected CheckClassifier getTester() {
    CheckClassifier tester = super.getTester();
    tester.setNumNumeric(4);
    tester.setNumDate(4);
    return tester;
  }

  @Override
  public Classifier getClassifier() {
    TropicalSVM classifier = new TropicalSVM();
    classifier.setVariant(TropicalOptions.VARIANTS.tag(Variant.PAPER));
    return classifier;
  }
}
