package tropicalsvm.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.cli.Run.CHIMP;
import static tropicalsvm.cli.Run.GORILLA;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.TropicalSVM;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.converters.PhylogeneticTreeLoader;
import weka.filters.AllFilter;
import weka.filters.Filter;

public class PredictTest {
  @Rule public final Scratch scratch = new Scratch();
  private Path model;

  @Before
  public void train() {
    model = scratch.path("apes.model");
    Run.of("train", CHIMP, GORILLA, "--model", model).says("chimp|human");
  }

  /** Returns each row's class and probabilities. */
  private List<String> answers(Run run) {
    return run.succeeded().out().lines().skip(1).map(line -> line.split(",", 3)[2]).toList();
  }

  private List<String> answers(Path trees) {
    return answers(Run.of("predict", "--model", model, trees));
  }

  private Instances table() throws IOException {
    Run.of("convert", CHIMP, GORILLA, "--output", scratch.path("apes.arff")).succeeded();
    Instances data = new Instances(new StringReader(scratch.read("apes.arff")));
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  @Test
  public void eachTreeGetsItsFileNumberClassAndProbabilities() {
    List<String> lines =
        Run.of("predict", "--model", model, GORILLA).succeeded().out().lines().toList();
    assertEquals("file,tree,class,human-chimp,human-gorilla", lines.get(0));
    assertEquals(101, lines.size());
    assertTrue(lines.get(100), lines.get(100).startsWith(GORILLA + ",100,"));
    assertTrue(lines.stream().filter(line -> line.contains(",human-gorilla,")).count() > 75);
  }

  @Test
  public void wekaLoadsTheModelAndAgrees() throws Exception {
    Object[] saved = SerializationHelper.readAll(model.toString());
    Instances data = table();
    assertTrue(data.equalHeaders((Instances) saved[1]));
    List<String> answers = answers(CHIMP);
    for (int r = 0; r < answers.size(); r++) {
      assertArrayEquals(
          ((Classifier) saved[0]).distributionForInstance(data.get(r)),
          Arrays.stream(answers.get(r).split(","))
              .skip(1)
              .mapToDouble(Double::parseDouble)
              .toArray(),
          0);
    }
  }

  @Test
  public void aModelThatWekaSavedPredictsTrees() throws Exception {
    List<String> expected = answers(CHIMP);
    TropicalSVM classifier = new TropicalSVM();
    classifier.buildClassifier(table());
    SerializationHelper.write(model.toString(), classifier);
    assertEquals(expected, answers(CHIMP));
  }

  @Test
  public void aTableIsMatchedByColumnName() throws IOException {
    Run.of("convert", CHIMP, "--output", scratch.path("a.csv")).succeeded();
    List<String> moved =
        scratch.read("a.csv").lines().map(l -> l.replaceFirst("(.*),(.*)", "$2,$1")).toList();
    assertEquals(answers(CHIMP), answers(Files.write(scratch.path("a.csv"), moved)));
    Run.of("predict", "--model", model, scratch.write("b.csv", "chimp|human,x\n1,2\n"))
        .refused("lacks", "chimp|gibbon");
  }

  @Test
  public void extraTaxaAreIgnoredWithANoteAndStrangeTreesRefused() throws IOException {
    List<String> wider =
        Files.readAllLines(CHIMP).stream()
            .map(tree -> tree.replaceFirst("\\(", "(aye:1,"))
            .toList();
    Run run = Run.of("predict", "--model", model, Files.write(scratch.path("wider.nwk"), wider));
    assertEquals(answers(CHIMP), answers(run));
    Run.assertHas(run.err(), "Ignored", "'aye'");
    Run.of("predict", "--model", model, scratch.write("x.nwk", "(human:1,ant:1,bee:1);"))
        .refused("x.nwk:1", "too few");
  }

  @Test
  public void newTreesAreMeasuredAsTheTrainingTreesWere() {
    Run.of("predict", "--model", model, CHIMP, "--normalize")
        .refused("trained without --normalize");
    Run.of("train", CHIMP, GORILLA, "--model", model, "--normalize").succeeded();
    assertEquals(
        answers(Run.of("predict", "--model", model, CHIMP, "--normalize")), answers(CHIMP));
  }

  @Test
  public void aTableOfAnotherScaleIsRefused() {
    Function<String, Run> predict = name -> Run.of("predict", "--model", model, scratch.path(name));
    for (String ending : List.of("arff", "csv")) {
      Run.of("convert", CHIMP, "--output", scratch.path("plain." + ending)).succeeded();
      Run.of("convert", CHIMP, "--output", scratch.path("scaled." + ending), "--normalize")
          .succeeded();
    }
    predict.apply("scaled.arff").refused("scaled.arff", "lengths as written", "with --normalize");
    Run.assertHas(predict.apply("scaled.csv").succeeded().err(), "as after --normalize");
    assertEquals("", predict.apply("plain.csv").succeeded().err());

    Run.of("train", CHIMP, GORILLA, "--model", model, "--normalize").succeeded();
    predict.apply("plain.arff").refused("trained on trees with --normalize");
    predict.apply("plain.csv").refused("largest distance");
    predict.apply("scaled.arff").succeeded();
    predict.apply("scaled.csv").succeeded();

    Run.of("train", CHIMP, GORILLA, "--model", model, "--unit-lengths").succeeded();
    predict.apply("plain.csv").refused("whole numbers");
  }

  @Test
  public void aFaultLateInTheInputLeavesNoResults() throws IOException {
    Path trees = scratch.write("many.nwk", Files.readString(CHIMP).repeat(6));
    assertEquals(
        Collections.nCopies(6, answers(CHIMP)).stream().flatMap(List::stream).toList(),
        answers(trees));
    scratch.write("many.nwk", scratch.read("many.nwk") + "(human:1,");
    Run.of("predict", "--model", model, trees).refused("many.nwk:601");
  }

  @Test
  public void aModelFromTheLoadersDataRemembersHowItsTreesWereMeasured() throws Exception {
    for (String flags : List.of("-normalize", "-unit-lengths", "-unit-lengths -normalize")) {
      Stream<Object> words = Stream.of("train", CHIMP, GORILLA, "--model", model);
      Run.of(Stream.concat(words, Stream.of(flags.split(" ")).map(flag -> "-" + flag)).toArray())
          .succeeded();
      Object expected = answers(CHIMP);

      PhylogeneticTreeLoader loader = new PhylogeneticTreeLoader();
      loader.setOptions(flags.split(" "));
      loader.setSource(CHIMP.getParent().toFile());
      Instances data = loader.getDataSet();
      // A filter adds its own name to the relation's.
      Filter filter = new AllFilter();
      filter.setInputFormat(data);
      data = Filter.useFilter(data, filter);
      TropicalSVM classifier = new TropicalSVM();
      classifier.buildClassifier(data);
      SerializationHelper.writeAll(
          model.toString(), new Object[] {classifier, new Instances(data, 0)});
      assertEquals(flags, expected, answers(CHIMP));
    }
  }

  @Test
  public void aFileThatIsNoWholeModelIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(model);
    for (int length : new int[] {0, 3, whole.length / 3, whole.length - 1}) {
      Files.write(model, Arrays.copyOf(whole, length));
      Run.of("predict", "--model", model, CHIMP).refused("apes.model");
    }
    SerializationHelper.write(model.toString(), new SMO());
    Run.of("predict", "--model", model, CHIMP).refused("not a whole TropicalSVM model");
    Run.of("predict", "--model", CHIMP, CHIMP).refused("not a whole TropicalSVM model");
    Run.of("predict", "--model", scratch.path("none"), CHIMP).refused("no such file");
  }

  @Test
  public void aModelNeverReplacesTrees() throws IOException {
    Path trees = Files.copy(CHIMP, scratch.path("a.nwk"));
    Run.of("train", "--model", trees, CHIMP, GORILLA).refused("a.nwk", "would replace");
    assertEquals(Files.readString(CHIMP), Files.readString(trees));
  }
}
