package tropicalsvm.compare.internal.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Folds;

/**
 * The units that a permutation moves: runs of neighbouring rows, equally long in all sets. A few
 * hundred have nearly the power of all the rows, and the time of a test does not grow beyond them.
 */
public final class Blocks {
  private static final int WANTED = 400;

  /** Longer blocks would leave the smallest set too few for a small p-value. */
  private static final int FEWEST_PER_SET = 25;

  /** Only a set that dwarfs another has more, and the rest of them would add nothing. */
  private static final int MOST_PER_SET = 1000;

  private final Sets sets;
  private final int length;

  /** By block, the sets one after another. */
  private final int[][] rows;

  /** Each set's first block, and then the number of all. */
  private final int[] starts;

  /** By row. The blocks of each set weigh 1 on average. */
  private final double[] weights;

  /** By set: the variance of a block's sum of independent values of variance 1. */
  private final double[] spreads;

  /** Cuts the sets into blocks. */
  public Blocks(Sets sets) {
    this.sets = sets;
    int smallest = sets.indices().map(set -> sets.members(set).length).min().orElseThrow();
    int wanted = (sets.allMembers().length + WANTED - 1) / WANTED;
    length = Math.max(1, Math.min(wanted, smallest / FEWEST_PER_SET));
    starts = new int[sets.count() + 1];
    weights = new double[sets.numRows()];
    spreads = new double[sets.count()];
    List<int[]> all = new ArrayList<>();
    for (int set = 0; set < sets.count(); set++) {
      List<int[]> blocks = cut(sets.members(set));
      int[] used = blocks.stream().flatMapToInt(Arrays::stream).toArray();
      double mean = Arrays.stream(used).mapToDouble(sets::weight).sum() / blocks.size();
      for (int row : used) {
        weights[row] = sets.weight(row) / mean;
        spreads[set] += weights[row] * weights[row] / blocks.size();
      }
      all.addAll(blocks);
      starts[set + 1] = all.size();
    }
    rows = all.toArray(int[][]::new);
  }

  private List<int[]> cut(int[] members) {
    int count = members.length / length;
    return Arrays.stream(Folds.spaced(count, MOST_PER_SET))
        .mapToObj(k -> Folds.block(members, k, count))
        .toList();
  }

  /** Returns the rows that are in a block: all members, unless one set dwarfs another. */
  public int[] rows() {
    return Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
  }

  /** Returns the rows of one block. Nobody writes to the array. */
  public int[] rows(int block) {
    return rows[block];
  }

  /** Returns the least p-value that permuting the blocks can give. */
  public double leastPValue() {
    return Tails.leastPValue(sets.indices().mapToDouble(this::count).toArray());
  }

  Sets sets() {
    return sets;
  }

  /** Returns the number of rows in most blocks. */
  int length() {
    return length;
  }

  /** Returns the number of all blocks. */
  public int count() {
    return rows.length;
  }

  /** Returns the number of a set's blocks, which follow those of the sets before it. */
  public int count(int set) {
    return starts[set + 1] - starts[set];
  }

  int start(int set) {
    return starts[set];
  }

  /**
   * Returns each block's weighted sum of a column's differences from its mean. The sums add up to 0
   * and their squares to 1, or all are 0. A row with NaN adds nothing.
   */
  double[] sums(double[] column) {
    double[] sums = new double[rows.length];
    double[] present = new double[rows.length];
    double total = 0;
    double weight = 0;
    for (int block = 0; block < rows.length; block++) {
      for (int row : rows[block]) {
        if (!Double.isNaN(column[row])) {
          sums[block] += weights[row] * column[row];
          present[block] += weights[row];
        }
      }
      total += sums[block];
      weight += present[block];
    }
    double mean = weight > 0 ? total / weight : 0;
    Arrays.setAll(sums, block -> sums[block] - mean * present[block]);
    double norm = Math.sqrt(Autocorrelation.product(sums, 0));
    Arrays.setAll(sums, block -> norm > Dependence.ROUNDING ? sums[block] / norm : 0);
    return sums;
  }

  /** Returns the total of a set's {@link #sums}. */
  double total(double[] sums, int set) {
    return Arrays.stream(sums, starts[set], starts[set + 1]).sum();
  }

  /** Returns the variance of a set's {@link #total} over all permutations. */
  double permutedVariance(int set) {
    return count(set) * (count() - (double) count(set)) / (count() * (count() - 1.0));
  }

  /** Returns the variance of a set's {@link #total}, given that of one block of each set. */
  double variance(int set, double[] ofOneBlock) {
    double share = (double) count(set) / count();
    double variance = 0;
    for (int other = 0; other < ofOneBlock.length; other++) {
      double factor = other == set ? 1 - share : share;
      variance += factor * factor * count(other) * ofOneBlock[other];
    }
    return variance;
  }

  /** Returns {@link #permutedVariance}, or more if the set's weights are the more uneven. */
  double independentVariance(int set) {
    double all = sets.indices().mapToDouble(other -> count(other) * spreads[other]).sum();
    double weighted = variance(set, spreads) / all * count() / (count() - 1);
    return Math.max(weighted, permutedVariance(set));
  }
}
