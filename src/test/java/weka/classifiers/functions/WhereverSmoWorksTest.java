package weka.classifiers.functions;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.core.Instances;
import weka.core.Utils;
import weka.experiment.ClassifierSplitEvaluator;

/** TropicalSVM where Weka's users put SMO, on a table with nominal and missing values. */
public class WhereverSmoWorksTest {
  private static final String TROPICAL = TropicalSVM.class.getName();

  private static final List<String> SCHEMES =
      List.of(
          "meta.AdaBoostM1 -I 2 -W %s",
          "meta.AttributeSelectedClassifier -W %s",
          "meta.Bagging -I 3 -O -W %s",
          "meta.CostSensitiveClassifier -cost-matrix \"[0 2; 1 0]\" -W %s",
          "meta.CostSensitiveClassifier -M -cost-matrix \"[0 2; 1 0]\" -W %s",
          "meta.CVParameterSelection -X 2 -P \"C 1 2 2\" -W %s",
          "meta.MultiClassClassifier -W %s",
          "meta.RandomSubSpace -I 3 -P 0.8 -W %s",
          "meta.Stacking -X 3 -B %1$s -M %1$s",
          "meta.Vote -B %s -B weka.classifiers.trees.J48");

  private final Instances data = NominalAttributesTest.days();

  @Test
  public void eachMetaClassifierLearnsMoreThanTheLargerClass() throws Exception {
    int[] counts = data.attributeStats(data.classIndex()).nominalCounts;
    for (String scheme : SCHEMES) {
      String[] words = Utils.splitOptions(scheme.formatted(TROPICAL));
      String name = "weka.classifiers." + words[0];
      words[0] = "";
      Classifier classifier = AbstractClassifier.forName(name, words);
      classifier.buildClassifier(data);
      Evaluation evaluation = new Evaluation(data);
      evaluation.evaluateModel(AbstractClassifier.makeCopy(classifier), data);
      assertTrue(scheme, evaluation.correct() > counts[Utils.maxIndex(counts)]);
    }
  }

  @Test
  public void aBatchGetsWhatItsRowsGetAlone() throws Exception {
    TropicalSVM classifier = GeneTrees.train("-batch-size 7", data);
    assertArrayEquals(
        GeneTrees.predictions(classifier, data), classifier.distributionsForInstances(data));
  }

  @Test
  public void theExperimenterGetsTheMeasures() throws Exception {
    ClassifierSplitEvaluator evaluator = new ClassifierSplitEvaluator();
    evaluator.setClassifier(GeneTrees.classifier("-variant 3"));
    evaluator.setAdditionalMeasures(new String[] {"measureNumSectors", "measureTreeSize"});
    List<String> names = List.of(evaluator.getResultNames());
    Object[] results = evaluator.getResult(data, data);
    assertEquals(2.0, results[names.indexOf("measureNumSectors")]);
    assertEquals(null, results[names.indexOf("measureTreeSize")]);
  }
}
