package weka.classifiers.functions.internal;

import static org.junit.Assert.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.learn.internal.LabelledRows;
import weka.classifiers.functions.SMO;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** What a comparison calls SMO's score is that of {@code SMO -M} as Weka ships it. */
public class SmoBaselineTest {
  private static final List<String> CLASSES = List.of("a", "b", "c");

  @Test
  public void wideRowsWithGapsAndWeightsGetWekasOwnProbabilities() throws Exception {
    Random random = new Random(1);
    List<String> names = IntStream.range(0, 120).mapToObj(k -> "x" + k).toList();
    int[] labels = IntStream.range(0, 60).map(row -> row % CLASSES.size()).toArray();
    double[] weights = random.doubles(labels.length, 0.5, 2).toArray();
    double[][] rows = new double[labels.length][];
    Arrays.setAll(rows, r -> row(names.size(), labels[r], random));

    ArrayList<Attribute> attributes = new ArrayList<>(names.stream().map(Attribute::new).toList());
    attributes.add(new Attribute("class", CLASSES));
    Instances data = new Instances("rows", attributes, rows.length);
    data.setClassIndex(names.size());
    for (int r = 0; r < rows.length; r++) {
      data.add(new DenseInstance(weights[r], Arrays.copyOf(rows[r], attributes.size())));
      data.lastInstance().setClassValue(labels[r]);
    }
    SMO smo = new SMO();
    smo.setOptions(new String[] {"-M"});
    smo.buildClassifier(data);

    UnaryOperator<double[]> baseline =
        new SmoBaseline().train(new LabelledRows(names, CLASSES, r -> rows[r], labels, weights));
    for (int k = 0; k < 10; k++) {
      double[] unseen = row(names.size(), k % CLASSES.size(), random);
      data.add(new DenseInstance(1, Arrays.copyOf(unseen, attributes.size())));
      assertArrayEquals(
          smo.distributionForInstance(data.lastInstance()), baseline.apply(unseen), 0);
    }
  }

  private static double[] row(int width, int label, Random random) {
    return random.doubles(width).map(x -> x < 0.1 ? Double.NaN : x + 0.05 * label).toArray();
  }
}
