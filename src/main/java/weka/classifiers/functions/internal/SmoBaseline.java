package weka.classifiers.functions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import tropicalsvm.compare.internal.classify.Baseline;
import tropicalsvm.learn.internal.LabelledRows;
import weka.classifiers.functions.SMO;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** {@code SMO -M} as a comparison's baseline. Without -M it would have no ROC curve. */
public final class SmoBaseline implements Baseline {
  /** From here on a dot product costs more than keeping it. */
  private static final int WIDE = 100;

  @Override
  public UnaryOperator<double[]> train(LabelledRows rows) {
    Instances header = header(rows);
    Instances training = new Instances(header, rows.size());
    for (int row = 0; row < rows.size(); row++) {
      training.add(instance(rows.row(row), rows.labels[row], rows.weights[row]));
    }
    SMO smo = new SMO();
    smo.setBuildCalibrationModels(true);
    if (rows.attributes.size() >= WIDE) {
      smo.setKernel(new TabulatedKernel());
    }
    try {
      smo.buildClassifier(training);
    } catch (Exception e) {
      throw new IllegalStateException("SMO could not be trained.", e);
    }
    return values -> {
      Instance instance = instance(values, Double.NaN, 1);
      instance.setDataset(header);
      try {
        return smo.distributionForInstance(instance);
      } catch (Exception e) {
        throw new IllegalStateException("SMO could not classify a row.", e);
      }
    };
  }

  /** Numbers the attributes and classes, since Weka refuses a name that is repeated. */
  private static Instances header(LabelledRows rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    rows.attributes.forEach(name -> attributes.add(new Attribute("x" + attributes.size())));
    ArrayList<String> classes = new ArrayList<>();
    rows.classes.forEach(name -> classes.add("c" + classes.size()));
    attributes.add(new Attribute("class", classes));
    Instances header = new Instances("sets", attributes, 0);
    header.setClassIndex(rows.attributes.size());
    return header;
  }

  private static Instance instance(double[] values, double label, double weight) {
    double[] all = Arrays.copyOf(values, values.length + 1);
    all[values.length] = label;
    return new DenseInstance(weight, all);
  }
}
