package weka.classifiers.functions;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static weka.classifiers.functions.GeneTrees.predictions;
import static weka.classifiers.functions.GeneTrees.train;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.Test;
import tropicalsvm.lp.Solver;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.ThresholdCurve;
import weka.classifiers.meta.AdaBoostM1;
import weka.classifiers.meta.Bagging;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/** The classifier among the rest of Weka: its data, its evaluation and its meta-classifiers. */
public class InWekaTest {
  private static final List<String> LEARNERS = List.of("-variant paper", "-variant general");

  private final Instances data = GeneTrees.of(2, 5, 120);

  private static Evaluation crossValidated(Classifier classifier, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(classifier, data, 4, new Random(1));
    return evaluation;
  }

  @Test
  public void theRocCurveHasManyPoints() throws Exception {
    for (String options : List.of("-variant paper", "-variant 3", "-variant 3 -depth-ratio 3")) {
      Evaluation evaluation = crossValidated(GeneTrees.classifier(options), data);
      assertTrue(options, evaluation.areaUnderROC(0) > 0.8);
      assertTrue(options, new ThresholdCurve().getCurve(evaluation.predictions()).size() > 20);
    }
  }

  @Test
  public void severalClassesAreSeparatedInPairs() throws Exception {
    Instances four = GeneTrees.of(4, 5, 200);
    assertTrue(crossValidated(GeneTrees.classifier("-variant paper"), four).pctCorrect() > 65);
    assertEquals(6, train("-variant paper", four).getMeasure("measureNumHyperplanes"), 0);
    four.removeIf(row -> row.classValue() == 1);
    for (double[] shares : predictions(train("-variant paper", four), four)) {
      assertEquals(0, shares[1], 0);
      assertEquals(1, Utils.sum(shares), 1e-12);
    }
  }

  @Test
  public void sparseRowsGiveWhatDenseOnesGive() throws Exception {
    data.forEach(row -> row.setValue((int) row.value(0) % 10, 0));
    data.get(3).setMissing(2);
    Instances sparse = new Instances(data, 0);
    data.forEach(row -> sparse.add(new SparseInstance(row)));
    for (String options : LEARNERS) {
      assertArrayEquals(
          predictions(train(options, data), data), predictions(train(options, sparse), sparse));
    }
  }

  @Test
  public void anIndexIsANumberInTheExplorerOrAName() throws Exception {
    String expected = train("-iP 1 -jP 2 -iQ 5 -jQ 10", data).toString();
    assertEquals(expected, train("-iP t01|t02 -jP 2 -iQ t02|t03 -jQ 10", data).toString());
    Reorder classThird = new Reorder();
    classThird.setAttributeIndices("1,2,last,3-10");
    classThird.setInputFormat(data);
    Instances moved = Filter.useFilter(data, classThird);
    moved.setClassIndex(2);
    assertEquals(expected, train("-iP 1 -jP 2 -iQ 6 -jQ 11", moved).toString());
    data.renameAttribute(0, "Homo sapiens|Pan");
    assertTrue(train("-iP Homo_sapiens|Pan", data).toString().contains("iP     Homo sapiens|Pan"));
  }

  @Test
  public void thePrintedModelNamesTheAttributesAndTheSolver() throws Exception {
    String text = train("-iP 1 -jP 2 -iQ 5 -jQ 10 -depth-ratio 3", data).toString();
    for (String part :
        List.of("Algorithm 1", "iQ     t02|t03", "3 <= eta 4.8", Solver.AUTO.library())) {
      assertTrue(text, text.contains(part));
    }
    assertTrue(train("-variant 3 -solver java", data).toString().contains("ojAlgo (pure Java)"));
  }

  @Test
  public void theMeasuresAreInTheDatasUnits() throws Exception {
    TropicalSVM classifier = train("-variant 4", data);
    assertEquals(
        List.of("measureMargin", "measureObjective", "measureNumSectors", "measureNumHyperplanes"),
        Collections.list(classifier.enumerateMeasures()));
    assertEquals(3, classifier.getMeasure("measureNumSectors"), 0);
    for (int k = 0; k < data.classIndex(); k++) {
      for (int r = 0; r < data.size(); r++) {
        data.get(r).setValue(k, 8 * data.get(r).value(k));
      }
    }
    double objective = classifier.getMeasure("measureObjective");
    assertTrue(objective < 0);
    assertEquals(8 * objective, train("-variant 4", data).getMeasure("measureObjective"), 1e-3);
    assertThrows(IllegalArgumentException.class, () -> classifier.getMeasure("measureTreeSize"));
  }

  @Test
  public void parallelBaggingGivesWhatSerialBaggingGives() throws Exception {
    for (String options : LEARNERS) {
      assertArrayEquals(bagged(options, 1), bagged(options, 4));
    }
  }

  private double[][] bagged(String options, int slots) throws Exception {
    Bagging bagging = new Bagging();
    bagging.setClassifier(GeneTrees.classifier(options));
    bagging.setNumIterations(12);
    bagging.setNumExecutionSlots(slots);
    bagging.buildClassifier(data);
    return predictions(bagging, data);
  }

  @Test
  public void boostingImprovesOnOneHyperplaneThroughTheWeights() throws Exception {
    AdaBoostM1 boosting = new AdaBoostM1();
    boosting.setClassifier(GeneTrees.classifier("-variant 3"));
    boosting.setNumIterations(30);
    boosting.buildClassifier(data);
    assertTrue(trainingErrors(boosting) < trainingErrors(train("-variant 3", data)));
  }

  private double trainingErrors(Classifier classifier) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(classifier, data);
    return evaluation.incorrect();
  }

  /** The Explorer's Stop button interrupts the thread that trains. */
  @Test(timeout = 60_000)
  public void anInterruptEndsTrainingAndItsThreads() throws Exception {
    Instances many = GeneTrees.of(60, 12, 6000);
    for (String variant : List.of("paper", "general", "ensemble", "auto")) {
      FutureTask<?> training =
          new FutureTask<>(() -> train("-num-slots 2 -variant " + variant, many));
      Thread thread = new Thread(training);
      thread.start();
      while (workers().findAny().isEmpty() && thread.isAlive()) {
        Thread.sleep(1);
      }
      thread.interrupt();
      Throwable cause = assertThrows(variant, ExecutionException.class, training::get).getCause();
      assertEquals(InterruptedException.class, cause.getClass());
      assertEquals(0, workers().count());
    }
  }

  private static Stream<Thread> workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("TropicalSVM worker"));
  }
}
