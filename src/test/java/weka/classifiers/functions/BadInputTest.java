package weka.classifiers.functions;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static weka.classifiers.functions.GeneTrees.predictions;
import static weka.classifiers.functions.GeneTrees.train;

import java.util.List;
import org.junit.Test;
import weka.classifiers.rules.ZeroR;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.UnsupportedAttributeTypeException;
import weka.core.Utils;

public class BadInputTest {
  private final Instances data = GeneTrees.of(2, 4, 60);

  private String refusal(String options) {
    return assertThrows(IllegalArgumentException.class, () -> train(options, data)).getMessage();
  }

  @Test
  public void anIndexMustBeAnAttributeOtherThanTheClass() {
    for (String index : List.of("0", "8", "-1", "99999999999", "ant|bee")) {
      assertEquals(
          "-jQ is '"
              + index
              + "', which is no attribute; give a number from 1 to 7, or an attribute's name.",
          refusal("-jQ " + index));
    }
    assertEquals(
        "-iP is '7', which is the class attribute; give another attribute.", refusal("-iP 7"));
    assertEquals(
        "-iQ is 'class', which is the class attribute; give another attribute.",
        refusal("-iQ class"));
  }

  @Test
  public void indicesMustNotContradictEachOther() {
    String cure = " are both 't01|t03'; give them different attributes.";
    assertEquals("-iP and -jP" + cure, refusal("-iP 2 -jP t01|t03"));
    assertEquals("-iQ and -jQ" + cure, refusal("-iQ 2 -jQ 2"));
    assertEquals("-iP and -iQ" + cure, refusal("-iP 2 -iQ 2"));
  }

  @Test
  public void indicesMustNotContradictTheVariant() {
    assertEquals(
        "-variant 4 needs jP = jQ, which does not fit -jP 't01|t02', -jQ 't01|t03'; change the"
            + " indices, or leave out -variant.",
        refusal("-variant 4 -jP 1 -jQ 2"));
    assertTrue(refusal("-variant 1 -iP 1 -jQ 1").contains("needs four distinct indices"));
    assertTrue(refusal("-variant 2 -iP 1 -jP 2 -iQ 2 -jQ 1").contains("needs either"));
    assertTrue(refusal("-variant 3 -iP 1 -jQ 2").contains("needs both"));
    assertEquals(
        "-iP belongs to the paper's variants, not to -variant general; leave it out, or use"
            + " -variant paper.",
        refusal("-variant general -iP 1"));
    assertTrue(refusal("-variant ensemble -hard-margin").startsWith("-hard-margin belongs"));
  }

  @Test
  public void aCaseNeedsEnoughAttributes() throws Exception {
    List.of(5, 4, 3).forEach(data::deleteAttributeAt);
    assertEquals(
        "-variant 1 needs 4 attributes besides the class, and the data has 3; use -variant 3 or"
            + " paper.",
        refusal("-variant 1"));
    data.deleteAttributeAt(2);
    assertEquals(2, train("-variant paper", data).getMeasure("measureNumSectors"), 0);
    data.deleteAttributeAt(1);
    assertEquals(
        "The paper's method needs 2 attributes besides the class, and the data has 1; use -variant"
            + " general.",
        refusal("-variant paper"));
  }

  @Test
  public void anInfeasibleHardMarginNamesTheIndices() {
    data.get(0).setClassValue(1);
    data.get(1).setClassValue(0);
    assertEquals(
        "The hard margin is infeasible: the classes cannot be separated with the indices 't01|t02',"
            + " 't01|t03', 't01|t03', 't01|t02'. Leave out -hard-margin to allow slack.",
        refusal("-hard-margin -iP 1 -jP 2 -iQ 2 -jQ 1"));
  }

  @Test
  public void aHardMarginThatSeparatesNothingIsRefused() {
    data.get(0).setClassValue(1);
    data.get(1).setClassValue(0);
    assertTrue(refusal("-hard-margin").contains("any of the 750 index sets tried"));
  }

  @Test
  public void anUnboundedCostNamesOneThatWorks() throws Exception {
    for (String options : List.of("-variant paper", "-variant 4", "-iP 1 -jP 2 -iQ 3 -jQ 4")) {
      String message = refusal(options + " -C 0.001");
      assertTrue(message, message.startsWith("At -C 0.001 the linear program is unbounded"));
      double works = Double.parseDouble(message.replaceFirst(".*use -C (\\S+) or more.", "$1"));
      assertTrue(Double.isFinite(train(options + " -C " + works, data).model().objective()));
      assertTrue(refusal(options + " -C " + 0.9 * works).contains("unbounded"));
    }
  }

  @Test
  public void anInfiniteValueIsRefusedInTrainingAndInPrediction() throws Exception {
    TropicalSVM trained = train("-variant 3", data);
    data.get(4).setValue(1, Double.NEGATIVE_INFINITY);
    String cause = " has an infinite value of 't01|t03'; correct it, or mark it as missing (?).";
    assertEquals("Row 5" + cause, refusal(""));
    assertEquals(
        "The row to classify" + cause,
        assertThrows(IllegalArgumentException.class, () -> trained.classifyInstance(data.get(4)))
            .getMessage());
  }

  @Test
  public void aValueThatWouldSwallowTheOthersIsRefused() {
    data.get(4).setValue(1, 1e38);
    assertEquals(
        "The value 1.0E38 of 't01|t03' is too large to add to the others without losing them;"
            + " correct it, or mark it as missing (?).",
        refusal("-variant paper"));
  }

  @Test
  public void aWeightMustBeFiniteAndNotNegative() {
    for (double weight : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      data.get(2).setWeight(weight);
      assertEquals(
          "Row 3 has weight " + weight + "; give it a finite weight of 0 or more.", refusal(""));
    }
  }

  @Test
  public void anIndexThatIsMissingInAWholeClassIsRefused() throws Exception {
    data.stream().filter(row -> row.classValue() == 0).forEach(row -> row.setMissing(0));
    assertEquals(
        "One class has too many missing values to compare 't01|t02'; give other indices, or leave"
            + " them unset.",
        refusal("-variant 3 -iP 1"));
    assertEquals(0, train("-variant 3", data).model().importance()[0], 0);
  }

  @Test
  public void aBadOptionNamesItselfAndLeavesTheOthersAsTheyWere() throws Exception {
    assertEquals("-C is 0.0; give a finite number above 0.", refusal("-C 0"));
    assertEquals("-C is '1,5'; give a number such as 1.5.", refusal("-C 1,5"));
    assertEquals("-eta is NaN; give a finite number above 0.", refusal("-eta NaN"));
    assertEquals("-depth-ratio is -2.0; give a finite number above 0.", refusal("-depth-ratio -2"));
    assertEquals("-S is '1.5'; give a whole number.", refusal("-S 1.5"));
    assertEquals("-solver is 'glpk'; give one of auto, lp_solve, java.", refusal("-solver glpk"));
    assertTrue(refusal("-num-slots -1").endsWith("or 0 for all cores."));
    assertTrue(refusal("-variant 5").endsWith("auto, 1, 2, 3, 4, paper, general, ensemble."));
    TropicalSVM classifier = GeneTrees.classifier("-variant 2 -C 3");
    String[] before = classifier.getOptions();
    assertThrows(Exception.class, () -> classifier.setOptions(Utils.splitOptions("-C 2 -eta x")));
    assertArrayEquals(before, classifier.getOptions());
  }

  @Test
  public void unsuitableAttributesGetWekasMessage() {
    data.insertAttributeAt(new Attribute("remark", true), 0);
    assertEquals(
        "weka.classifiers.functions.TropicalSVM: Cannot handle string attributes!",
        assertThrows(UnsupportedAttributeTypeException.class, () -> train("", data)).getMessage());
    data.deleteAttributeAt(0);
    data.setClassIndex(0);
    assertThrows(UnsupportedAttributeTypeException.class, () -> train("", data));
  }

  @Test
  public void oneClassOrNoRowsFallsBackAsZeroRDoes() throws Exception {
    Instances oneClass = new Instances(data, 0);
    data.stream().filter(row -> row.classValue() == 1).forEach(oneClass::add);
    for (Instances few : List.of(oneClass, new Instances(data, 0))) {
      ZeroR zeroR = new ZeroR();
      zeroR.buildClassifier(few);
      for (String options : List.of("", "-variant 1", "-hard-margin")) {
        TropicalSVM classifier = train(options, few);
        assertArrayEquals(predictions(zeroR, data), predictions(classifier, data));
        assertTrue(classifier.toString().contains("No hyperplane"));
        assertTrue(Double.isNaN(classifier.getMeasure("measureMargin")));
      }
    }
  }

  @Test
  public void aFailedTrainingLeavesNoOldModelBehind() throws Exception {
    TropicalSVM classifier = train("-variant 3", data);
    classifier.setIndexIP("99");
    assertThrows(IllegalArgumentException.class, () -> classifier.buildClassifier(data));
    assertThrows(IllegalStateException.class, () -> classifier.classifyInstance(data.get(0)));
  }
}
