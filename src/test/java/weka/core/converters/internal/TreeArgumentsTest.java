package weka.core.converters.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.functions.TropicalSVM;

/** Tree files after -t and -T on the classifier's command line. */
public class TreeArgumentsTest {
  @ClassRule public static final TemporaryFolder SCRATCH = new TemporaryFolder();

  private static final String APES = "test-data/apes";
  private static final Path GORILLA = Path.of(APES, "human-gorilla.nwk");

  private static String model;

  @BeforeClass
  public static void train() {
    model = trained("apes.model");
  }

  private static String trained(String name, String... options) {
    String file = SCRATCH.getRoot().toPath().resolve(name).toString();
    String[] words = {"-t", APES, "-d", file, "-no-cv", "-variant", "general"};
    String output = run(Stream.concat(Stream.of(words), Stream.of(options)).toArray(String[]::new));
    assertContains("=== Error on training data", output);
    return file;
  }

  private static String run(String... words) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PrintStream both = new PrintStream(bytes, true, UTF_8)) {
      System.setOut(both);
      System.setErr(both);
      TropicalSVM.main(words);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    String output = bytes.toString(UTF_8);
    assertFalse(output, output.contains("\tat "));
    return output;
  }

  /** Returns each tree's predicted class and its probability. */
  private static List<String> predictions(String output) {
    assertContains("=== Predictions on test data", output);
    return output
        .lines()
        .filter(line -> line.matches(" +\\d+ .*"))
        .map(line -> line.replace(" + ", " ").strip().split(" +", 3)[2].replaceAll(" +", " "))
        .toList();
  }

  private static List<String> predicted(String modelFile, Object trees) {
    return predictions(run("-l", modelFile, "-T", trees.toString(), "-p", "0"));
  }

  private static String file(String name, String text) throws IOException {
    Path file = SCRATCH.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private static void assertContains(String part, String output) {
    assertTrue("No '" + part + "' in:\n" + output, output.contains(part));
  }

  @Test
  public void unlabelledTreesGetThePredictionsOfTheSameTreesInTheTrainingData() throws Exception {
    String trees = file("new.nwk", Files.readString(GORILLA));
    List<String> predictions = predicted(model, trees);
    assertEquals(predicted(model, APES).subList(100, 200), predictions);
    assertTrue(predictions.stream().filter(p -> p.startsWith("2:")).count() > 80);
    assertContains("1:?", run("-l", model, "-T", trees, "-p", "0"));
  }

  @Test
  public void aLabelledFolderIsMatchedToTheClassesByName() throws Exception {
    file("test/a-stranger.nwk", Files.readString(GORILLA));
    Path folder = Path.of(file("test/human-gorilla.nwk", Files.readString(GORILLA))).getParent();
    String output = run("-l", model, "-T", folder.toString());
    assertContains("The trees of 'a-stranger' count as unlabelled", output);
    assertTrue(
        output, output.matches("(?s).* 0 +0 \\| +a = human-chimp.* ([89]\\d|100) \\| +b = .*"));
    assertTrue(output, output.matches("(?s).*Ignored Class Unknown Instances +100.*"));
  }

  @Test
  public void taxaAreMatchedByNameWhenOneIsAbsentAndAnotherExtra() throws Exception {
    String trees = Files.readString(GORILLA);
    String renamed = file("renamed.nwk", trees.replace("gibbon", "aardvark"));
    String output = run("-l", model, "-T", renamed, "-p", "0");
    assertContains("Ignored taxa that the training trees lack: 'aardvark'", output);
    assertTrue(output, predictions(output).stream().filter(p -> p.startsWith("2:")).count() > 80);
    assertContains(
        "shares too few taxa", run("-l", model, "-T", file("alien.nwk", "(a:1,b:1,c:1,d:1);")));
  }

  @Test
  public void newTreesAreMeasuredAsTheTrainingTreesWere() throws Exception {
    String scaledUp =
        Pattern.compile("(?<=:)[-0-9.E]+")
            .matcher(Files.readString(GORILLA))
            .replaceAll(length -> String.valueOf(1024 * Double.parseDouble(length.group())));
    String larger = file("larger.nwk", scaledUp);
    assertNotEquals(predicted(model, GORILLA), predicted(model, larger));
    for (String scale : List.of("-normalize", "-unit-lengths")) {
      String scaled = trained(scale + ".model", scale);
      assertEquals(predicted(scaled, GORILLA), predicted(scaled, larger));
      assertContains("was trained without " + scale, run("-l", model, "-T", larger, scale));
    }
  }

  @Test
  public void trainingDataInArffMayHaveItsClassAnywhere() throws Exception {
    StringBuilder arff = new StringBuilder("@relation r\n@attribute class {near,far}\n");
    arff.append("@attribute human|gorilla numeric\n@attribute chimp|human numeric\n@data\n");
    arff.append("near,1,9\nfar,9,1\n".repeat(10));
    String trees =
        file("two.nwk", "((human:.5,gorilla:.5):4,chimp:4.5);((human:.5,chimp:.5):4,gorilla:4.5);");
    List<String> predictions =
        predictions(
            run("-t", file("first.arff", arff.toString()), "-c", "first", "-T", trees, "-p", "0"));
    assertEquals(
        List.of("1:near", "2:far"), predictions.stream().map(p -> p.split(" ")[0]).toList());
  }

  @Test
  public void aModelWithADamagedLengthIsCalledDamaged() throws Exception {
    byte[] bytes = Files.readAllBytes(Path.of(model));
    // The length of the array of options stands before the first one's type code and length.
    int length = new String(bytes, ISO_8859_1).indexOf("-variant") - 3 - Integer.BYTES;
    ByteBuffer.wrap(bytes).putInt(length, Integer.MAX_VALUE);
    Path damaged = Files.write(SCRATCH.newFile().toPath(), bytes);
    assertContains("is damaged", run("-l", damaged.toString(), "-T", APES));
  }

  @Test
  public void whatCannotWorkIsRefusedWithItsCure() throws Exception {
    String trees = GORILLA.toString();
    assertContains("give -t a folder", run("-t", trees));
    assertContains("give one with -l", run("-T", trees));
    assertContains("save one with -d", run("-l", file("cut.model", "no model"), "-T", trees));
    assertContains("then test it with -l", run("-t", APES, "-T", trees, "-labels", "x.csv"));
    String columns = "\n@attribute %s numeric\n@attribute class {p,q}\n@data\n1,p\n2,q\n";
    String petals = file("petals.arff", "@relation r" + columns.formatted("petal"));
    assertContains("give a table with the columns 'petal'", run("-t", petals, "-T", trees));
    String rescaled =
        file(
            "rescaled.arff",
            "@relation r-weka.filters.unsupervised.attribute.Normalize-S1.0"
                + columns.formatted("chimp|human"));
    assertContains("in a FilteredClassifier", run("-t", rescaled, "-T", trees));
  }
}
