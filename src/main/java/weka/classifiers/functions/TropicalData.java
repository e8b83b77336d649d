package weka.classifiers.functions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Turns Weka's data into the trainer's arrays, whose columns leave out the class. */
@NullMarked
final class TropicalData {
  private TropicalData() {}

  static Sample sample(Instances data) {
    List<String> attributes =
        IntStream.range(0, data.numAttributes())
            .filter(k -> k != data.classIndex())
            .mapToObj(k -> data.attribute(k).name())
            .toList();
    List<String> classes =
        IntStream.range(0, data.numClasses()).mapToObj(data.classAttribute()::value).toList();
    int[] labels = new int[data.size()];
    double[] weights = new double[data.size()];
    for (int r = 0; r < labels.length; r++) {
      Instance instance = data.get(r);
      // A row without a class stays, with no weight, so that messages count rows as Weka does.
      if (!instance.classIsMissing()) {
        labels[r] = (int) instance.classValue();
        weights[r] = instance.weight();
      }
    }
    return new Sample(
        attributes, classes, r -> row(data.get(r), data.classIndex()), labels, weights);
  }

  static double[] row(Instance instance, int classIndex) {
    double[] values = instance.toDoubleArray();
    double[] row = Arrays.copyOf(values, values.length - 1);
    if (classIndex < row.length) {
      System.arraycopy(values, classIndex + 1, row, classIndex, row.length - classIndex);
    }
    return row;
  }

  /** Returns the column that an index option names, by its number from 1 or else by its name. */
  static int column(Instances data, String option, String value) {
    if (value.isBlank()) {
      return Settings.SEARCH;
    }
    int index = find(data, value);
    if (index < 0) {
      throw new IllegalArgumentException(
          "%s is '%s', which is no attribute; give a number from 1 to %d, or an attribute's name."
              .formatted(option, value, data.numAttributes()));
    }
    if (index == data.classIndex()) {
      throw new IllegalArgumentException(
          "%s is '%s', which is the class attribute; give another attribute."
              .formatted(option, value));
    }
    return index < data.classIndex() ? index : index - 1;
  }

  private static int find(Instances data, String value) {
    String word = value.strip();
    int number = word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : 0;
    if (number >= 1 && number <= data.numAttributes()) {
      return number - 1;
    }
    Attribute named = data.attribute(value);
    if (named != null) {
      return named.index();
    }
    // In a taxon's name, an underscore and a space are the same character.
    return IntStream.range(0, data.numAttributes())
        .filter(k -> data.attribute(k).name().replace('_', ' ').equals(word.replace('_', ' ')))
        .findFirst()
        .orElse(-1);
  }
}
