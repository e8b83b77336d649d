package tropicalsvm.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.TreeTable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * What a command works on, whether it came from tree files or from a table.
 *
 * @param relation Weka's name for the data, which may hold a {@link TreeOptions#label}
 * @param classAttribute the name of the class column
 * @param classes none, if the data has no class
 */
public record Dataset(
    String relation,
    List<String> attributes,
    String classAttribute,
    List<String> classes,
    List<Row> rows) {

  /** The label of a row without a class. */
  public static final int UNKNOWN = -1;

  /**
   * One tree.
   *
   * @param name its name in its file, or its number there
   * @param values one for each attribute, NaN where it is missing
   * @param label its index in the classes, or {@link #UNKNOWN}
   */
  @SuppressWarnings("ArrayRecordComponent") // The data is too large to box or copy.
  public record Row(String file, String name, double[] values, int label, double weight) {}

  /** Returns the trees' distances. Each file is a class, unless there is only one. */
  public static Dataset of(TreeTable trees, TreeOptions options) {
    boolean classified = trees.classes().size() > 1;
    int[] labels = trees.labels();
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < labels.length; r++) {
      int label = classified ? labels[r] : UNKNOWN;
      rows.add(new Row(trees.file(r).toString(), trees.treeName(r), trees.rows()[r], label, 1));
    }
    return new Dataset(
        options.label(),
        trees.pairs().attributes(),
        "class",
        classified ? trees.classes() : List.of(),
        rows);
  }

  /** Returns each row's label. */
  public int[] labels() {
    return rows.stream().mapToInt(Row::label).toArray();
  }

  /** Returns the indices of each class's rows, in their order. */
  public int[][] members() {
    int[] labels = labels();
    return IntStream.range(0, classes.size())
        .mapToObj(c -> IntStream.range(0, labels.length).filter(r -> labels[r] == c).toArray())
        .toArray(int[][]::new);
  }

  /** Returns an attribute's values in some of the rows. */
  public double[] column(int attribute, int[] indices) {
    return Arrays.stream(indices).mapToDouble(r -> rows.get(r).values()[attribute]).toArray();
  }

  /** Returns the sum of some rows' weights. */
  public double weightOf(int[] indices) {
    return Arrays.stream(indices).mapToDouble(r -> rows.get(r).weight()).sum();
  }

  /** Returns the data without the rows of no class or no weight, and the classes of no rows. */
  public Dataset classified() {
    List<Row> kept = rows.stream().filter(r -> r.label() != UNKNOWN && r.weight() != 0).toList();
    List<Integer> used = kept.stream().map(Row::label).distinct().sorted().toList();
    return new Dataset(
        relation,
        attributes,
        classAttribute,
        used.stream().map(classes::get).toList(),
        kept.stream()
            .map(r -> new Row(r.file(), r.name(), r.values(), used.indexOf(r.label()), r.weight()))
            .toList());
  }

  /** Returns Weka's description of the columns, with the class last. */
  public Instances header() {
    ArrayList<Attribute> columns = new ArrayList<>();
    attributes.forEach(name -> columns.add(new Attribute(name)));
    if (!classes.isEmpty()) {
      columns.add(new Attribute(classAttribute, classes));
    }
    Instances header = new Instances(relation, columns, 0);
    header.setClassIndex(classes.isEmpty() ? -1 : attributes.size());
    return header;
  }

  /** Returns a copy of the data for Weka. */
  public Instances instances() {
    Instances instances = header();
    for (Row row : rows) {
      double[] values = Arrays.copyOf(row.values(), instances.numAttributes());
      if (!classes.isEmpty()) {
        values[attributes.size()] = row.label() == UNKNOWN ? Double.NaN : row.label();
      }
      instances.add(new DenseInstance(row.weight(), values));
    }
    return instances;
  }
}
