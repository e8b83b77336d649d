package weka.classifiers.functions;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static weka.classifiers.functions.GeneTrees.train;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.PhylogeneticTreeLoader;

public class PrintedModelTest {
  private static final String DEPARTS = "go to the other class than in the paper's tables";

  private Instances apes;

  @Before
  public void readTheApes() throws Exception {
    PhylogeneticTreeLoader loader = new PhylogeneticTreeLoader();
    loader.setSource(new File("test-data/apes"));
    apes = loader.getDataSet();
    apes.setClassIndex(apes.numAttributes() - 1);
  }

  private String print(String options) throws Exception {
    return train(options, apes).toString();
  }

  private static void assertLine(String print, String pattern) {
    assertTrue(print, Pattern.compile("(?m)^ *" + pattern + "$").matcher(print).find());
  }

  @Test
  public void thePapersPrintSaysWhichClassIsPAndWhichIsQ() throws Exception {
    assertLine(print("-variant 3"), "Class P: +human-chimp\nClass Q: +human-gorilla");
  }

  @Test
  public void aLearntSectorThatLeavesThePapersTablesIsMarked() throws Exception {
    // Both tables of Algorithm 3 give iP's sector to P, but in P chimp|human is the small distance.
    String backwards = "-variant 3 -iP chimp|human -jP chimp|gorilla";
    String print = print(backwards);
    assertLine(print, "chimp\\|human +human-gorilla +[0-9.]+% +human-chimp");
    assertTrue(print, print.contains(DEPARTS));
    assertFalse(print(backwards + " -depth-ratio 3").contains(DEPARTS));
    assertFalse(print(backwards + " -depth-ratio 6").contains(DEPARTS));
    assertFalse(print("-variant 3 -iP chimp|gorilla -jP chimp|human").contains(DEPARTS));
  }

  @Test
  public void whereThePapersTwoTablesDifferTheMarkSaysWhichIsLeft() throws Exception {
    String print = print("-variant 4 -iP gorilla|human -jP chimp|human -iQ chimp|gorilla");
    assertLine(print, "gorilla\\|human +human-chimp +0.0% +human-gorilla, up to eta");
    assertLine(print, "chimp\\|human +human-chimp +0.0% +human-gorilla, above eta");
  }

  @Test
  public void etaWithoutADepthRatioIsSaidToBeUnused() throws Exception {
    assertLine(print("-eta 4.5"), "Eta: +4.5 is not used without -depth-ratio.*into paper");
    assertFalse(print("-eta 4.5 -depth-ratio 3").contains("not used"));
    assertFalse(print("-variant 3").contains("Eta:"));
    assertTrue(new TropicalSVM().etaTipText().matches("[^.]*unused without a depth ratio.*"));
  }

  @Test
  public void aPairIsTheSameInEitherOrder() throws Exception {
    assertEquals(print("-variant 3 -iP chimp|human"), print("-variant 3 -iP human|chimp"));
    apes.renameAttribute(apes.attribute("chimp|human"), "Pan|t 1|Homo sapiens");
    assertLine(print("-variant 3 -iP Homo_sapiens|Pan|t_1"), "iP +Pan\\|t 1\\|Homo sapiens .*");
  }

  @Test
  public void aSearchOfOneSetIsNotCalledTheBestOfAll() throws Exception {
    assertLine(print("-variant 3 -iP 1 -jP 2"), "Indices: +the only set that the options allow");
    assertLine(print("-variant 3 -iP 1"), "Indices: +the best of all 14 sets");
  }

  @Test
  public void theDecimalPlacesAreThoseAskedFor() throws Exception {
    for (int places : new int[] {1, 2, 6}) {
      String option = " -num-decimal-places " + places;
      assertLine(print("-variant 3" + option), "Objective: -\\d+\\.\\d{" + places + "}");
      assertLine(print("-variant general" + option), ".*human < \\d\\.\\d{" + places + "}");
    }
    assertLine(print("-variant general"), ".*human < \\d\\.\\d{3}");
  }

  @Test
  public void fewDecimalPlacesDoNotTurnASmallThresholdIntoZero() throws Exception {
    for (int k = 0; k < apes.classIndex(); k++) {
      for (int r = 0; r < apes.size(); r++) {
        apes.get(r).setValue(k, apes.get(r).value(k) / 10_000);
      }
    }
    assertLine(print("-variant general -num-decimal-places 2"), ".*human < 0.0005");
  }

  @Test
  public void theDecimalPlacesSurviveTheOptionsAndACopy() throws Exception {
    TropicalSVM classifier = train("-variant 3 -num-decimal-places 2", apes);
    TropicalSVM byOptions = GeneTrees.classifier(Utils.joinOptions(classifier.getOptions()));
    assertEquals(2, byOptions.getNumDecimalPlaces());
    assertEquals(classifier.toString(), AbstractClassifier.makeCopy(classifier).toString());
    classifier.setOptions(new String[0]);
    assertArrayEquals(new TropicalSVM().getOptions(), classifier.getOptions());
    assertFalse(List.of(classifier.getOptions()).contains("-num-decimal-places"));
  }

  @Test
  public void onlyTreesAreCalledTrees() throws Exception {
    for (String variant : List.of("auto", "paper", "general", "ensemble")) {
      Pattern tree = Pattern.compile("(?i)\\btrees?\\b");
      assertTrue(variant, tree.matcher(print("-variant " + variant)).find());
      String table = train("-variant " + variant, NominalAttributesTest.days()).toString();
      assertFalse(table, tree.matcher(table).find());
    }
  }
}
