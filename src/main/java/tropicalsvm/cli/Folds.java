package tropicalsvm.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.internal.table.Dataset;

/**
 * Folds that are contiguous blocks of each class. Neighbouring MCMC samples resemble each other, so
 * the rows beside a test block are kept out of its training rows for as far as they do.
 */
final class Folds {
  private static final int COUNT = 5;

  private final int[][] members;
  private final int count;
  private final List<Autocorrelation> chains;

  /** Takes data with at least two rows in each class. */
  Folds(Dataset data) {
    members = data.members();
    count = Arrays.stream(members).mapToInt(rows -> rows.length).reduce(COUNT, Math::min);
    chains = Arrays.stream(members).map(rows -> Autocorrelation.of(data, rows)).toList();
  }

  /** Returns the k-th of that many nearly equal parts. */
  static int[] block(int[] rows, int k, int parts) {
    return Arrays.copyOfRange(rows, start(rows, k, parts), start(rows, k + 1, parts));
  }

  private static int start(int[] rows, int k, int parts) {
    return (int) ((long) rows.length * k / parts);
  }

  int count() {
    return count;
  }

  /** Returns how many rows of a class are left out on each side of a test block. */
  int gap(int label) {
    return Math.min(2 * chains.get(label).reach(), members[label].length / COUNT);
  }

  /** Returns how many rows of a class are worth one independent row. */
  double autocorrelationTime(int label) {
    return chains.get(label).time();
  }

  int[] testRows(int fold) {
    return Arrays.stream(members)
        .flatMapToInt(rows -> Arrays.stream(block(rows, fold, count)))
        .toArray();
  }

  /** Returns each class's training rows. */
  int[][] trainingRows(int fold) {
    int[][] training = new int[members.length][];
    for (int label = 0; label < members.length; label++) {
      int[] rows = members[label];
      int from = start(rows, fold, count) - gap(label);
      int to = start(rows, fold + 1, count) + gap(label);
      training[label] =
          IntStream.range(0, rows.length)
              .filter(k -> k < from || k >= to)
              .map(k -> rows[k])
              .toArray();
    }
    return training;
  }
}
