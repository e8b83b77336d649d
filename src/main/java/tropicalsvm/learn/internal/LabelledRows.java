package tropicalsvm.learn.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.Workers;
import tropicalsvm.internal.tree.Branches;
import tropicalsvm.internal.tree.PairLayout;
import tropicalsvm.internal.tree.TreeRows;
import tropicalsvm.learn.Sample;

/**
 * The rows of a {@link Sample}, as trainers read them. The arrays are shared, and nobody writes to
 * them.
 */
public final class LabelledRows {
  /** Unnamed attributes count as distances if this many rows are tree metrics. */
  private static final int ROWS_TO_CHECK = 20;

  public final List<String> attributes;
  public final List<String> classes;
  public final int[] labels;
  public final double[] weights;
  private final IntFunction<double[]> rows;

  /** Found on demand, once for a sample and all its subsets. */
  private final Supplier<Optional<PairLayout>> layout;

  /** Takes labels and weights that a {@link Sample} would accept. */
  public LabelledRows(
      List<String> attributes,
      List<String> classes,
      IntFunction<double[]> rows,
      int[] labels,
      double[] weights) {
    this(attributes, classes, rows, labels, weights, null);
  }

  private LabelledRows(
      List<String> attributes,
      List<String> classes,
      IntFunction<double[]> rows,
      int[] labels,
      double[] weights,
      @Nullable Supplier<Optional<PairLayout>> layout) {
    this.attributes = List.copyOf(attributes);
    this.classes = List.copyOf(classes);
    this.rows = rows;
    this.labels = labels;
    this.weights = weights;

    this.layout = layout == null ? new LazyLayout() : layout;
  }

  /** Returns the rows of a sample. */
  public static LabelledRows of(Sample sample) {
    return new LabelledRows(
        sample.attributes(), sample.classes(), sample.rows(), sample.labels(), sample.weights());
  }

  /** Returns the number of rows, those without weight included. */
  public int size() {
    return labels.length;
  }

  /**
   * Returns a row's values.
   *
   * @throws IllegalArgumentException if the row is infinite or misshapen
   */
  public double[] row(int row) {
    double[] values = rows.apply(row);
    // No length that is read is so large that a tree's sum of them is infinite.
    if (trees().isEmpty()) {
      checkValues(() -> "Row " + (row + 1), values, attributes);
    }
    return values;
  }

  /** Refuses a row that has an infinite value, or not one value for each attribute. */
  public static void checkValues(Supplier<String> row, double[] values, List<String> attributes) {
    if (values.length != attributes.size()) {
      throw new IllegalArgumentException(
          row.get()
              + " has "
              + values.length
              + " values for "
              + attributes.size()
              + " attributes.");
    }
    for (int k = 0; k < values.length; k++) {
      if (Double.isInfinite(values[k])) {
        throw new IllegalArgumentException(
            row.get()
                + " has an infinite value of '"
                + attributes.get(k)
                + "'; correct it, or mark it as missing (?).");
      }
    }
  }

  /** Returns the rows as trees, if they are kept so. */
  public Optional<TreeRows> trees() {
    return rows instanceof TreeRows trees ? Optional.of(trees) : Optional.empty();
  }

  /** Returns the taxa and their pairs, or nothing if the rows are not the distances of trees. */
  public Optional<PairLayout> layout() {
    return layout.get();
  }

  /** Returns the branches of a row. The rows must have a {@link #layout}. */
  public Branches branches(int row) {
    return rows instanceof TreeRows trees
        ? trees.tree(row).branches()
        : layout().orElseThrow().branches(row(row));
  }

  /** Returns some of the rows, in that order, with one new weight for each. */
  public LabelledRows subset(int[] kept, double[] keptWeights) {
    IntFunction<double[]> some =
        rows instanceof TreeRows trees
            ? (TreeRows) r -> trees.tree(kept[r])
            : r -> rows.apply(kept[r]);
    return with(some, Arrays.stream(kept).map(r -> labels[r]).toArray(), keptWeights);
  }

  /** Returns other rows of the same attributes and classes. */
  public LabelledRows with(
      IntFunction<double[]> otherRows, int[] otherLabels, double[] otherWeights) {
    return new LabelledRows(attributes, classes, otherRows, otherLabels, otherWeights, layout);
  }

  /** Returns the same rows in other classes. */
  public LabelledRows withClasses(List<String> names, int[] otherLabels, double[] otherWeights) {
    return new LabelledRows(attributes, names, rows, otherLabels, otherWeights, layout);
  }

  /** Returns the total weight of each class. */
  public double[] classWeights() {
    double[] totals = new double[classes.size()];
    for (int r = 0; r < labels.length; r++) {
      totals[labels[r]] += weights[r];
    }
    return totals;
  }

  /** Returns the rows of each class that have weight, in their order. */
  public int[][] members() {
    IntStream.Builder[] members = new IntStream.Builder[classes.size()];
    Arrays.setAll(members, c -> IntStream.builder());
    for (int r = 0; r < size(); r++) {
      if (weights[r] > 0) {
        members[labels[r]].add(r);
      }
    }
    return Arrays.stream(members).map(own -> own.build().toArray()).toArray(int[][]::new);
  }

  /** Returns all rows, made at once. Trees are refused if their distances would fill the heap. */
  public double[][] load(Workers workers) {
    long megabytes = ((long) size() * attributes.size() * Double.BYTES) >> 20;
    if (rows instanceof TreeRows && megabytes > Runtime.getRuntime().maxMemory() >> 20) {
      throw new IllegalArgumentException(
          "The paper's variants hold every distance, which for these trees takes %s MB; give Java more memory with -Xmx, thin the trees, or use the default variant."
              .formatted(Words.count(megabytes)));
    }
    double[][] made = new double[labels.length][];
    workers.runRanges(
        made.length,
        attributes.size(),
        (from, to) -> IntStream.range(from, to).forEach(r -> made[r] = row(r)));
    return made;
  }

  /** Returns those of the loaded rows that are of two classes and have any weight, in order. */
  public TwoClasses select(double[][] loaded, int p, int q) {
    int[] kept =
        IntStream.range(0, labels.length)
            .filter(r -> weights[r] > 0 && (labels[r] == p || labels[r] == q))
            .toArray();
    double[][] keptRows = new double[kept.length][];
    boolean[] inP = new boolean[kept.length];
    double[] keptWeights = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      keptRows[k] = loaded[kept[k]];
      inP[k] = labels[kept[k]] == p;
      keptWeights[k] = weights[kept[k]];
    }
    return new TwoClasses(attributes, keptRows, inP, keptWeights);
  }

  private final class LazyLayout implements Supplier<Optional<PairLayout>> {
    private boolean sought;
    private Optional<PairLayout> found = Optional.empty();

    @Override
    public synchronized Optional<PairLayout> get() {
      if (!sought) {
        int[] used = IntStream.range(0, size()).filter(r -> weights[r] > 0).toArray();
        int[] few = Folds.spaced(used, rows instanceof TreeRows ? 0 : ROWS_TO_CHECK);
        found =
            PairLayout.ofTable(
                attributes,
                Arrays.stream(few).mapToObj(LabelledRows.this::row).toArray(double[][]::new));
        sought = true;
      }
      return found;
    }
  }
}
