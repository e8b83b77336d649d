package tropicalsvm.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.trees.Simulation;
import weka.classifiers.Classifier;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.TropicalSVM;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** The experiment of Tang, Wang and Yoshida, on trees from this project's simulator. */
final class PaperExperiment {
  static final List<Double> DEPTH_RATIOS =
      List.of(0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 2.4, 3.6, 4.8, 6.0, 8.0, 10.0);
  static final List<Integer> TEST_PERCENTS = List.of(15, 20, 25);
  static final List<String> METHODS =
      List.of("Algorithm 1", "Algorithm 2", "Algorithm 3", "Algorithm 4", "Default", "SMO");

  private static final int LEAVES = 5;
  private static final int TREES = 100;
  private static final double POPULATION_SIZE = 10_000;

  /** The mean of some accuracies, and its standard error. */
  record Estimate(double mean, double error) {
    static Estimate of(double[] accuracies) {
      return new Estimate(
          Utils.mean(accuracies), Math.sqrt(Utils.variance(accuracies) / accuracies.length));
    }
  }

  private PaperExperiment() {}

  /** Returns a method's test accuracy on each of that many pairs of species trees. */
  static double[] accuracies(String method, double depthRatio, int testPercent, int pairs) {
    return IntStream.rangeClosed(1, pairs)
        .parallel()
        .mapToDouble(seed -> accuracy(method, depthRatio, testPercent, seed))
        .toArray();
  }

  private static double accuracy(String method, double depthRatio, int testPercent, int seed) {
    Simulation simulation = Simulation.yule(2, LEAVES, depthRatio, POPULATION_SIZE, seed);
    int tested = TREES * testPercent / 100;
    Instances training = draw(simulation, TREES - tested);
    Instances test = draw(simulation, tested);
    try {
      Classifier classifier = classifier(method, depthRatio);
      classifier.buildClassifier(training);
      double right = 0;
      for (int r = 0; r < test.size(); r++) {
        right += classifier.classifyInstance(test.get(r)) == test.get(r).classValue() ? 1 : 0;
      }
      return right / test.size();
    } catch (Exception e) {
      throw new IllegalStateException(method + " failed at seed " + seed, e);
    }
  }

  private static Classifier classifier(String method, double depthRatio) throws Exception {
    if (method.equals("SMO")) {
      return new SMO();
    }
    TropicalSVM tropical = new TropicalSVM();
    if (!method.equals("Default")) {
      String variant = method.replace("Algorithm ", "");
      tropical.setOptions(new String[] {"-variant", variant, "-depth-ratio", "" + depthRatio});
    }
    return tropical;
  }

  private static Instances draw(Simulation simulation, int treesPerClass) {
    ArrayList<Attribute> columns = new ArrayList<>();
    simulation.pairs().attributes().forEach(pair -> columns.add(new Attribute(pair)));
    columns.add(new Attribute("class", simulation.classes()));
    Instances data = new Instances("gene trees", columns, 2 * treesPerClass);
    data.setClassIndex(columns.size() - 1);
    for (int label = 0; label < 2; label++) {
      for (double[] row : simulation.nextRows(label, treesPerClass)) {
        double[] values = Arrays.copyOf(row, columns.size());
        values[row.length] = label;
        data.add(new DenseInstance(1, values));
      }
    }
    return data;
  }
}
