package weka.classifiers.functions;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static weka.classifiers.functions.GeneTrees.predictions;
import static weka.classifiers.functions.GeneTrees.train;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.misc.InputMappedClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.NominalToBinary;
import weka.filters.unsupervised.attribute.Reorder;

/** The table has a nominal, a numeric, a binary, a unary and a date attribute, in that order. */
public class NominalAttributesTest {
  private static final List<String> LEARNERS =
      List.of("", "-variant paper", "-variant general", "-variant ensemble");

  private final Instances data = days();

  static Instances days() {
    return GeneTrees.read(Path.of("test-data", "models", "days.arff"));
  }

  private void classify(Predicate<Instance> isFirst) {
    data.forEach(row -> row.setClassValue(isFirst.test(row) ? 0 : 1));
  }

  private static double percentCorrect(Classifier classifier, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(classifier, data);
    return evaluation.pctCorrect();
  }

  private static void assertHas(String text, String part) {
    assertTrue(text, text.contains(part));
  }

  @Test
  public void aValueBecomesAnIndicatorAsInSmo() throws Exception {
    assertEquals(
        List.of(
            "outlook=sunny",
            "outlook=overcast",
            "outlook=rainy",
            "heat",
            "windy=yes",
            "picnic=t",
            "day"),
        train("", data).model().attributes());
    data.deleteAttributeAt(4);
    data.deleteAttributeAt(3);
    NominalToBinary filter = new NominalToBinary();
    filter.setInputFormat(data);
    Instances binary = Filter.useFilter(data, filter);
    for (String options : LEARNERS) {
      assertArrayEquals(
          options,
          predictions(train(options, binary), binary),
          predictions(train(options, data), data));
    }
  }

  @Test
  public void thePrintNamesAttributeAndValue() throws Exception {
    data.removeIf(row -> row.isMissing(0) || row.isMissing(2));
    classify(row -> row.value(0) == 1);
    assertHas(train("-variant general -algebra max", data).toString(), "outlook = overcast");
    assertHas(train("-variant general -algebra min", data).toString(), "outlook is not overcast");
    classify(row -> row.value(2) == 1);
    assertHas(train("-variant general -algebra max", data).toString(), "windy = yes");
    assertHas(train("-variant general -algebra min", data).toString(), "windy = no");
    for (String options : LEARNERS) {
      String print = train(options, data).toString();
      assertHas(print, "windy");
      assertFalse(print, print.matches("(?s).*windy=yes [<>].*"));
    }
  }

  @Test
  public void aSingleValueCountsByWhetherItIsThere() throws Exception {
    classify(row -> row.isMissing(3));
    assertEquals(100, percentCorrect(train("", data), data), 0);
    assertHas(train("-variant general -algebra min", data).toString(), "picnic is missing");
  }

  @Test
  public void aThresholdOnADateIsPrintedAsADate() throws Exception {
    double midsummer = data.attribute("day").parseDate("2024-06-21");
    classify(row -> row.value(4) > midsummer);
    TropicalSVM classifier = train("-variant general -algebra max", data);
    assertTrue(percentCorrect(classifier, data) > 95);
    assertHas(classifier.toString(), "day after 2024-0");
  }

  @Test
  public void theIndexOptionsCountTheUsersAttributes() throws Exception {
    String print = train("-variant 3 -iP 2 -jP 3", data).toString();
    assertTrue(print, print.matches("(?s).*iP +heat .*jP +windy=yes .*"));
    assertEquals(print, train("-variant 3 -iP heat -jP windy", data).toString());
    assertHas(train("-variant 3 -iP outlook=rainy", data).toString(), "iP     outlook=rainy");
    assertEquals(
        "-iP is '1', which is nominal with 3 values; give one of them, as in 'outlook=sunny'.",
        assertThrows(IllegalArgumentException.class, () -> train("-iP 1", data)).getMessage());
    assertEquals(
        "-iP is '7', which is no attribute; give a number from 1 to 6, or an attribute's name.",
        assertThrows(IllegalArgumentException.class, () -> train("-iP 7", data)).getMessage());
  }

  @Test
  public void theClassMayStandAnywhereAndRowsMayBeSparse() throws Exception {
    Instances moved = reordered("1,last,2-5");
    moved.setClassIndex(1);
    Instances sparse = new Instances(moved, 0);
    moved.forEach(row -> sparse.add(new SparseInstance(row)));
    assertArrayEquals(predictions(train("", data), data), predictions(train("", sparse), sparse));
  }

  private Instances reordered(String order) throws Exception {
    Reorder reorder = new Reorder();
    reorder.setAttributeIndices(order);
    reorder.setInputFormat(data);
    return Filter.useFilter(data, reorder);
  }

  @Test
  public void otherAttributesAreRefusedUnlessTheyAreMappedByName() throws Exception {
    TropicalSVM alone = train("", data);
    Instances other = reordered("5,3,1,2,4,6");
    other.setClassIndex(5);
    InputMappedClassifier mapped = new InputMappedClassifier();
    mapped.setSuppressMappingReport(true);
    mapped.setClassifier(new TropicalSVM());
    mapped.buildClassifier(data);
    assertArrayEquals(predictions(alone, data), predictions(mapped, other));
    other.deleteAttributeAt(0);
    assertHas(
        assertThrows(IllegalArgumentException.class, () -> predictions(alone, other)).getMessage(),
        "has 5 attributes, and the training data had 6");
  }

  /** Its filter leaves one value to each distance that tells nothing. */
  @Test
  public void aDefaultFilteredClassifierWorksAndItsBinsAreNoDistances() throws Exception {
    Instances trees = GeneTrees.of(2, 5, 120);
    trees.forEach(tree -> tree.setValue(0, 1));
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setClassifier(new TropicalSVM());
    filtered.buildClassifier(trees);
    assertTrue(percentCorrect(filtered, trees) > 80);
    List<String> columns = ((TropicalSVM) filtered.getClassifier()).model().attributes();
    assertEquals("t01/t02='All'", columns.get(0));
    assertFalse(columns.toString().contains("|"));
  }
}
