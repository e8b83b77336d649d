package weka.classifiers.functions.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.text.ValueKind;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * One of the user's attributes, and the columns of numbers that stand for it.
 *
 * <p>A number or a date is one column. A nominal attribute has an indicator, 1 or 0, for each of
 * its values; as in SMO, one with two values has only the second's.
 *
 * @param values those of a nominal attribute, and otherwise none
 * @param dateFormat that of a date attribute, and otherwise empty
 */
record CodedAttribute(String name, List<String> values, String dateFormat) {

  static CodedAttribute numeric(String name) {
    return new CodedAttribute(name, List.of(), "");
  }

  static CodedAttribute of(Attribute attribute) {
    int numValues = attribute.isNominal() ? attribute.numValues() : 0;
    return new CodedAttribute(
        attribute.name(),
        IntStream.range(0, numValues).mapToObj(attribute::value).toList(),
        attribute.getDateFormat());
  }

  boolean isNumeric() {
    return values.isEmpty() && dateFormat.isEmpty();
  }

  int numColumns() {
    return values.size() > 2 ? values.size() : 1;
  }

  /** Returns the values that have an indicator. */
  List<String> indicated() {
    return values.size() == 2 ? values.subList(1, 2) : values;
  }

  List<String> columnNames() {
    return values.isEmpty()
        ? List.of(name)
        : indicated().stream().map(value -> name + "=" + value).toList();
  }

  /** Returns what each column's numbers stand for, or nothing if they are plain numbers. */
  List<ValueKind> kinds() {
    if (!dateFormat.isEmpty()) {
      Attribute date = new Attribute(name, dateFormat);
      return List.of(new ValueKind.Date(name, date::formatDate));
    }
    return indicated().stream()
        .<ValueKind>map(value -> new ValueKind.Indicator(name + " = " + value, opposite(value)))
        .toList();
  }

  private String opposite(String value) {
    return switch (values.size()) {
      case 1 -> name + " is missing";
      case 2 -> name + " = " + values.get(0);
      default -> name + " is not " + value;
    };
  }

  /** Writes the columns for Weka's form of a value into a row, from {@code start} on. */
  void encode(double value, double[] row, int start) {
    if (values.size() == 1) {
      // All that a single value can tell is whether it is there, as in Weka's market baskets.
      row[start] = Double.isNaN(value) ? 0 : 1;
    } else if (values.size() <= 2) {
      row[start] = value;
    } else {
      for (int k = 0; k < values.size(); k++) {
        row[start + k] = Double.isNaN(value) ? Double.NaN : value == k ? 1 : 0;
      }
    }
  }

  /**
   * Returns a reader of one of the columns from other data, where names and values may stand in
   * another order.
   *
   * @throws IllegalArgumentException if the data lacks the attribute
   */
  ToDoubleFunction<Instance> reader(int column, Instances data) {
    Attribute found = data.attribute(name);
    if (found == null || !(values.isEmpty() ? found.isNumeric() : found.isNominal())) {
      throw new IllegalArgumentException(
          "it has no %s attribute '%s'.".formatted(values.isEmpty() ? "numeric" : "nominal", name));
    }
    if (values.isEmpty()) {
      return instance -> instance.value(found);
    }
    return instance -> {
      int value = instance.isMissing(found) ? -1 : values.indexOf(instance.stringValue(found));
      double[] columns = new double[numColumns()];
      encode(value < 0 ? Double.NaN : value, columns, 0);
      return columns[column];
    };
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(name);
    out.writeInt(values.size());
    for (String value : values) {
      out.writeUTF(value);
    }
    out.writeUTF(dateFormat);
  }

  static CodedAttribute read(DataInput in) throws IOException {
    String name = in.readUTF();
    List<String> values = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(in.readUTF());
    }
    return new CodedAttribute(name, List.copyOf(values), in.readUTF());
  }
}
