package tropicalsvm.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import tropicalsvm.trees.Simulation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The benchmarks' data: gene trees from two species trees, which overlap as real ones do. */
final class SimulatedTrees {
  private SimulatedTrees() {}

  static Simulation simulation(int leaves) {
    // More leaves tell more, so a shallower species tree keeps the classes overlapping.
    return Simulation.yule(2, leaves, 3.0 / leaves, 10_000, 1);
  }

  static Instances instances(int leaves, int trees) {
    Simulation simulation = simulation(leaves);
    ArrayList<Attribute> attributes = new ArrayList<>();
    simulation.pairs().attributes().forEach(name -> attributes.add(new Attribute(name)));
    attributes.add(new Attribute("class", simulation.classes()));
    Instances data = new Instances("gene trees", attributes, trees);
    data.setClassIndex(attributes.size() - 1);
    for (int label = 0; label < 2; label++) {
      for (double[] row : simulation.nextRows(label, trees / 2)) {
        double[] values = Arrays.copyOf(row, attributes.size());
        values[row.length] = label;
        data.add(new DenseInstance(1, values));
      }
    }
    return data;
  }
}
