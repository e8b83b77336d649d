package tropicalsvm.compare.internal.classify;

import java.util.Arrays;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Folds;

/**
 * Folds that are contiguous blocks of each set. Neighbouring MCMC samples resemble each other, so
 * the rows beside a test block are kept out of its training rows for as far as they do.
 */
public final class BlockFolds {
  private final int[][] members;
  private final int[] reaches;
  private final int count;

  /**
   * Cuts the sets.
   *
   * @param reaches for each set, the largest lag at which its rows resemble each other
   */
  public BlockFolds(Sets sets, int[] reaches) {
    members = sets.members();
    this.reaches = reaches;
    count = sets.numFolds();
  }

  /** Returns the number of folds. */
  public int count() {
    return count;
  }

  /** Returns how many rows of a set are left out on each side of a test block. */
  public int gap(int set) {
    return Math.min(2 * reaches[set], members[set].length / Folds.COUNT);
  }

  /** Returns the rows that a fold's model classifies. */
  public int[] testRows(int fold) {
    return Arrays.stream(members)
        .flatMapToInt(rows -> Arrays.stream(Folds.block(rows, fold, count)))
        .toArray();
  }

  /** Returns each set's training rows. */
  int[][] trainingRows(int fold) {
    int[][] training = new int[members.length][];
    for (int set = 0; set < members.length; set++) {
      int[] rows = members[set];
      int from = Folds.start(rows.length, fold, count) - gap(set);
      int to = Folds.start(rows.length, fold + 1, count) + gap(set);
      training[set] =
          IntStream.range(0, rows.length)
              .filter(k -> k < from || k >= to)
              .map(k -> rows[k])
              .toArray();
    }
    return training;
  }
}
