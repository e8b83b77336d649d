package tropicalsvm.benchmark;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.TropicalSVM;
import weka.classifiers.trees.RandomForest;
import weka.core.Instances;

/** Training and prediction through Weka's own interface, for TropicalSVM and its peers. */
@State(Scope.Benchmark)
public class ClassifierBenchmark {
  private static final int PREDICTIONS = 200;

  /** A classifier's simple name, and its options. */
  @Param("TropicalSVM")
  public String scheme;

  @Param("10")
  public int leaves;

  @Param("200")
  public int trees;

  private Instances data;

  @Setup
  public void simulate() {
    data = SimulatedTrees.instances(leaves, trees);
  }

  @Benchmark
  public Classifier train() throws Exception {
    String[] words = scheme.split(" ");
    AbstractClassifier classifier =
        switch (words[0]) {
          case "SMO" -> new SMO();
          case "RandomForest" -> new RandomForest();
          case "TropicalSVM" -> new TropicalSVM();
          default -> throw new IllegalArgumentException(scheme);
        };
    classifier.setOptions(Arrays.copyOfRange(words, 1, words.length));
    classifier.buildClassifier(data);
    return classifier;
  }

  /** One thread in the first iteration, two in the second, and so on. */
  @State(Scope.Benchmark)
  public static class Turns {
    private int iterations;

    @Setup(Level.Iteration)
    public void next() {
      iterations++;
    }
  }

  @Benchmark
  public Classifier trainInTurns(Turns turns) throws Exception {
    TropicalSVM classifier = new TropicalSVM();
    classifier.setNumExecutionSlots(2 - turns.iterations % 2);
    classifier.buildClassifier(data);
    return classifier;
  }

  @State(Scope.Benchmark)
  public static class Trained {
    private Classifier classifier;

    @Setup
    public void train(ClassifierBenchmark benchmark) throws Exception {
      classifier = benchmark.train();
    }
  }

  @Benchmark
  @OperationsPerInvocation(PREDICTIONS)
  public double predict(Trained trained) throws Exception {
    double sum = 0;
    for (int k = 0; k < PREDICTIONS; k++) {
      sum += trained.classifier.distributionForInstance(data.get(k * trees / PREDICTIONS))[0];
    }
    return sum;
  }
}
