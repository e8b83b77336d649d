package weka.classifiers.functions;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import tropicalsvm.trees.Simulation;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** Simulated gene trees as Weka's data, and short ways to train on them. */
final class GeneTrees {
  private GeneTrees() {}

  /** Returns trees of the classes by turns, with the class last. */
  static Instances of(int classes, int leaves, int trees) {
    Simulation simulation = Simulation.yule(classes, leaves, 3, 1000, 1);
    ArrayList<Attribute> attributes = new ArrayList<>();
    simulation.pairs().attributes().forEach(name -> attributes.add(new Attribute(name)));
    attributes.add(new Attribute("class", simulation.classes()));
    Instances data = new Instances("gene trees", attributes, trees);
    data.setClassIndex(attributes.size() - 1);
    for (int r = 0; r < trees; r++) {
      double[] values = Arrays.copyOf(simulation.nextRows(r % classes, 1)[0], attributes.size());
      values[data.classIndex()] = r % classes;
      data.add(new DenseInstance(1, values));
    }
    return data;
  }

  /** Reads an ARFF file whose class is last. */
  static Instances read(Path file) {
    try (Reader in = Files.newBufferedReader(file)) {
      Instances data = new Instances(in);
      data.setClassIndex(data.numAttributes() - 1);
      return data;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TropicalSVM classifier(String options) throws Exception {
    TropicalSVM classifier = new TropicalSVM();
    classifier.setOptions(Utils.splitOptions(options));
    return classifier;
  }

  static TropicalSVM train(String options, Instances data) throws Exception {
    TropicalSVM classifier = classifier(options);
    classifier.buildClassifier(data);
    return classifier;
  }

  static double[][] predictions(Classifier classifier, Instances data) throws Exception {
    double[][] predictions = new double[data.size()][];
    for (int r = 0; r < predictions.length; r++) {
      predictions[r] = classifier.distributionForInstance(data.get(r));
    }
    return predictions;
  }
}
