package tropicalsvm.learn.internal.paper;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.BeforeClass;
import org.junit.Test;
import tropicalsvm.learn.Examples;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Variant;
import tropicalsvm.lp.Solver;
import weka.core.Instances;

/** Reproduces the paper's experiment on its authors' trees, splits and indices. */
public class PaperDataIT {
  private static final Path FOLDER = Path.of(System.getProperty("data"), "paper");

  /** The published figure treats a depth ratio of 4.8 as large. */
  private static final double ETA = 4.5;

  private record Split(int testPercent, Examples training, Examples test) {}

  private static final Map<String, Split> SPLITS = new HashMap<>();

  @BeforeClass
  public static void readSplits() throws IOException {
    for (CSVRecord split : table("splits.csv")) {
      Examples all = trees(split.get("depth"));
      Set<Integer> test =
          Stream.of(split.get("test_rows").split(" "))
              .map(row -> Integer.parseInt(row) - 1)
              .collect(Collectors.toSet());
      SPLITS.put(
          key(split),
          new Split(
              Integer.parseInt(split.get("test_percent")),
              all.filter(r -> !test.contains(r)),
              all.filter(test::contains)));
    }
  }

  private static String key(CSVRecord row) {
    return String.join(" ", row.get("depth"), row.get("test_percent"), row.get("repeat"));
  }

  private static List<CSVRecord> table(String name) throws IOException {
    try (Reader in = Files.newBufferedReader(FOLDER.resolve(name))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
    }
  }

  private static Examples trees(String depth) throws IOException {
    try (Reader in = Files.newBufferedReader(FOLDER.resolve("depth" + depth + ".arff"))) {
      Instances data = new Instances(in);
      return new Examples(
          data.stream().map(row -> Arrays.copyOf(row.toDoubleArray(), 10)).toArray(double[][]::new),
          data.stream().mapToInt(row -> (int) row.value(10)).toArray(),
          data.stream().mapToDouble(row -> 1).toArray());
    }
  }

  private static Settings.Builder authorsSettings(CSVRecord row) {
    int[] indices =
        Stream.of("iP", "jP", "iQ", "jQ").mapToInt(k -> Integer.parseInt(row.get(k)) - 1).toArray();
    return Settings.builder()
        .variant(Variant.valueOf("CASE_" + row.get("case")))
        .indices(indices[0], indices[1], indices[2], indices[3])
        .depthRatio(Double.parseDouble(row.get("depth")))
        .eta(ETA);
  }

  @Test
  public void bothSolversReachEveryObjectiveAndEachAlgorithmsAccuracy() throws IOException {
    List<CSVRecord> expected = table("expected.csv");
    assertEquals(1440, expected.size());
    double[] ours = new double[4];
    double[] byText = new double[4];
    for (CSVRecord row : expected) {
      Split split = SPLITS.get(key(row));
      Model first = split.training.train(authorsSettings(row).solver(Solver.LP_SOLVE));
      Model second = split.training.train(authorsSettings(row).solver(Solver.JAVA));
      double objective = Double.parseDouble(row.get("objective"));
      assertEquals(row.toString(), objective, first.objective(), 1e-6 * Math.abs(objective));
      assertEquals(row.toString(), objective, second.objective(), 1e-6 * Math.abs(objective));
      assertArrayEquals(split.test.predictions(first), split.test.predictions(second), 1e-9);
      int algorithm = Integer.parseInt(row.get("case")) - 1;
      ours[algorithm] += split.test.accuracy(first) / SPLITS.size();
      byText[algorithm] += Double.parseDouble(row.get("accuracy_by_text")) / SPLITS.size();
    }
    for (int k = 0; k < ours.length; k++) {
      System.out.printf("Algorithm %d: %.3f, expected %.3f%n", k + 1, ours[k], byText[k]);
    }
    assertArrayEquals(byText, ours, 0.02);
  }

  @Test
  public void theSearchOnTrainingRowsAloneClassifiesTheTestRows() {
    List<Split> splits = SPLITS.values().stream().filter(s -> s.testPercent == 15).toList();
    assertEquals(120, splits.size());
    double mean = 0;
    for (Split split : splits) {
      Model model = split.training.train(Settings.builder().variant(Variant.PAPER));
      mean += split.test.accuracy(model) / splits.size();
    }
    System.out.printf("-variant paper: %.3f%n", mean);
    assertTrue("The mean accuracy is " + mean, mean >= 0.78);
  }

  @Test
  public void scaleOrderAndConstantsChangeNoPrediction() throws IOException {
    Random random = new Random(1);
    for (CSVRecord row : table("expected.csv")) {
      if (!key(row).endsWith(" 15 1")) {
        continue;
      }
      Split split = SPLITS.get(key(row));
      Variant variant = Variant.valueOf("CASE_" + row.get("case"));
      for (Settings.Builder settings :
          List.of(authorsSettings(row), Settings.builder().variant(variant))) {
        double[] expected = split.test.predictions(split.training.train(settings));
        for (double factor : new double[] {1e-9, 1e9}) {
          Model model = changed(split.training, factor, random).shuffled(random).train(settings);
          double[] actual = changed(split.test, factor, random).predictions(model);
          assertArrayEquals(row.toString(), expected, actual, 1e-6);
        }
      }
    }
  }

  private static Examples changed(Examples data, double factor, Random random) {
    return data.map(
        row -> {
          double constant = 1e6 * random.nextDouble();
          return Arrays.stream(row).map(value -> factor * (value + constant)).toArray();
        });
  }
}
