package tropicalsvm.learn.internal.linear;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import tropicalsvm.internal.Folds;
import tropicalsvm.learn.internal.coordinates.ColumnTable;

/** Evenly spaced rows of each of a table's classes, and any row's kernel values with them. */
final class ReferencePool {
  /** The time grows with the square of the references, and a model's size with their terms. */
  private static final int MOST_IN_CLASS = 500;

  /** The kernel matrix of that many takes 36 MB. */
  private static final int MOST_IN_ALL = 3000;

  /** The references' terms, which take 6 MB of a saved model at this size. */
  private static final int MOST_VALUES = 1_500_000;

  /** However many the classes, each needs some references to have a score at all. */
  private static final int FEWEST_IN_CLASS = 20;

  /** Their kernel values fit the nearest caches together. */
  private static final int ROWS_AT_ONCE = 8;

  final ColumnTable table;
  final Standardiser terms;

  /** The terms of each of the table's rows. */
  final float[][] rows;

  /** By class: those of its rows that are references. */
  final int[][] members;

  /** By reference: its row. */
  final int[] chosen;

  final References references;

  /** By row, on demand. Threads may race, since each would find the same. */
  private final AtomicReferenceArray<float[]> kernels;

  ReferencePool(ColumnTable table, Standardiser terms, float[][] rows, double gamma) {
    this.table = table;
    this.terms = terms;
    this.rows = rows;
    int share = Math.min(MOST_IN_ALL, MOST_VALUES / terms.width()) / table.numClasses();
    int most = Math.max(FEWEST_IN_CLASS, Math.min(MOST_IN_CLASS, share));
    members = new int[table.numClasses()][];
    Arrays.setAll(members, label -> Folds.spaced(table.rowsOf(label), most));
    chosen = Arrays.stream(members).flatMapToInt(Arrays::stream).toArray();
    references =
        References.of(
            Arrays.stream(chosen).mapToObj(row -> rows[row]).toList(), gamma, table.workers);
    kernels = new AtomicReferenceArray<>(rows.length);
    fillAmongReferences();
  }

  /**
   * The kernel is symmetric, so each reference finds its values with those before it, and copies
   * the rest.
   */
  private void fillAmongReferences() {
    int size = chosen.length;
    float[][] among = new float[size][];
    table.workers.run(
        (size + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
        task -> {
          int from = task * ROWS_AT_ONCE;
          float[][] some = new float[Math.min(ROWS_AT_ONCE, size - from)][];
          Arrays.setAll(some, k -> rows[chosen[from + k]]);
          System.arraycopy(
              references.kernelsOf(some, from + some.length), 0, among, from, some.length);
        });
    table.workers.runRanges(
        size,
        size,
        (from, to) -> {
          for (int later = from + 1; later < size; later++) {
            for (int j = from; j < Math.min(to, later); j++) {
              among[j][later] = among[later][j];
            }
          }
        });
    IntStream.range(0, size).forEach(j -> kernels.set(chosen[j], among[j]));
  }

  float[] kernelsOf(int row) {
    float[] values = kernels.get(row);
    if (values == null) {
      values = references.kernelsOf(rows[row]);
      // Only where several pairs of classes ask for the same row is it worth the memory.
      if (members.length > 2) {
        kernels.set(row, values);
      }
    }
    return values;
  }
}
