package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import tropicalsvm.compare.internal.significance.Blocks.Totals;
import tropicalsvm.internal.Folds;

/**
 * One column along each set's blocks, less the set's own mean, and how slowly it changes. Its
 * autocorrelation time is the number of blocks over their effective sample size (Geweke 1992).
 */
final class Series {
  /** These give a time to about a quarter. More would be too short to show distant linkage. */
  private static final int BATCHES = 100;

  /** A faint drift shows in the means of long stretches. Fewer would be too noisy to go by. */
  static final int STRETCHES = 10;

  private final double[][] residuals;

  /** By set: its z, were the blocks independent. */
  private final double[] scores;

  /** The share of the blocks that are free to vary. The last of paired sets mirrors the others. */
  private final double free;

  private final double numFree;

  /** By set: the sums of the blocks' squares, the batches' squares and neighbours' products. */
  private final double[] ofBlocks;

  private final double[] ofBatches;
  private final double[] ofNeighbours;

  /** The share of the column's variance that lies within the sets. */
  final double within;

  /** The largest z² of a set, were the blocks independent. */
  final double square;

  /** The time from batch means as a first-order autoregression, which is steady. */
  final double time;

  /** The time from the means of a few long stretches. It is too short where they are alike. */
  final double stretchTime;

  /** The time from the summed {@link Autocorrelation}, which also sees a drift under noise. */
  final double summedTime;

  Series(Blocks blocks, Totals column) {
    int numSets = blocks.numSets();
    residuals = new double[numSets][];
    scores = new double[numSets];
    double[][] batches = new double[numSets][];
    for (int set = 0; set < numSets; set++) {
      residuals[set] = blocks.residuals(column, set);
      scores[set] = blocks.total(column.sums(), set) / Math.sqrt(blocks.permutedVariance(set));
      batches[set] = batches(residuals[set], BATCHES);
    }
    free = blocks.arePaired() ? 1 - 1.0 / numSets : 1;
    numFree = free * blocks.count();
    ofBlocks = products(residuals, 0);
    ofBatches = products(batches, 0);
    ofNeighbours = products(batches, 1);
    within = sum(ofBlocks, set -> 1);
    square = Arrays.stream(scores).map(z -> z * z).max().orElseThrow();
    time = longerOfWeightings(this::time);
    stretchTime = within > 0 ? stretchTime() : 1;
    summedTime = within > 0 ? summedTime() : Double.POSITIVE_INFINITY;
  }

  /** A small set's mean strays most, but only a large set shows how far long stretches stray. */
  private double longerOfWeightings(ToDoubleFunction<IntToDoubleFunction> timeWithWeights) {
    return Math.max(
        timeWithWeights.applyAsDouble(set -> Math.pow(residuals[set].length, -2)),
        timeWithWeights.applyAsDouble(set -> 1));
  }

  /** Returns the time of the sets together, given the variance of each one's total. */
  private double pooled(IntToDoubleFunction varianceOfSet) {
    double[] variances = new double[residuals.length];
    Arrays.setAll(variances, varianceOfSet);
    return longerOfWeightings(weight -> sum(variances, weight) / sum(ofBlocks, weight));
  }

  private double stretchTime() {
    return pooled(
        set -> {
          double[] stretches = batches(residuals[set], STRETCHES);
          // Taking out the set's mean uses up one of them.
          return Autocorrelation.product(stretches, 0)
              * stretches.length
              / Math.max(1, stretches.length - 1);
        });
  }

  private double summedTime() {
    return pooled(set -> ofBlocks[set] * Autocorrelation.summed(residuals[set]).time());
  }

  private static double[] batches(double[] residuals, int most) {
    double[] batches = new double[Math.min(most, residuals.length)];
    for (int k = 0, block = 0; k < batches.length; k++) {
      for (int end = Folds.start(residuals.length, k + 1, batches.length); block < end; block++) {
        batches[k] += residuals[block];
      }
    }
    return batches;
  }

  private static double[] products(double[][] bySet, int lag) {
    double[] products = new double[bySet.length];
    Arrays.setAll(products, set -> Autocorrelation.product(bySet[set], lag));
    return products;
  }

  private static double sum(double[] bySet, IntToDoubleFunction weight) {
    double sum = 0;
    for (int set = 0; set < bySet.length; set++) {
      sum += weight.applyAsDouble(set) * bySet[set];
    }
    return sum;
  }

  /** Returns the {@link #time} of the sets together, each with some weight. */
  double time(IntToDoubleFunction weight) {
    double batches = sum(ofBatches, weight);
    if (batches == 0) {
      return 1;
    }
    double correlation = sum(ofNeighbours, weight) / batches;
    return Math.max(1, batches / sum(ofBlocks, weight) * (1 + correlation) / (1 - correlation));
  }

  /**
   * Returns what the variance is multiplied by if the column alone must tell its time: the longest
   * estimate, and more as Student's t has few degrees of freedom. A time τ from n blocks of an
   * autoregression has n / 2τ, and that of a clade one for each time that it comes and goes.
   */
  double ownInflation() {
    double longest = Math.max(time, Math.max(stretchTime, summedTime));
    double freedom = Math.max(1, Math.min(numFree / longest, free * numChanges()) / 2);
    double asNormal = Tails.studentAsNormal(square / within / longest, freedom);
    return asNormal > 0 ? Math.max(longest, square / asNormal) : longest;
  }

  /** Returns how many equal steps the column's steps are worth, by Kish's formula. */
  private double numChanges() {
    double squares = 0;
    double fourths = 0;
    for (double[] set : residuals) {
      for (int block = 1; block < set.length; block++) {
        double step = set[block] - set[block - 1];
        squares += step * step;
        fourths += step * step * step * step;
      }
    }
    return squares * squares / fourths;
  }

  /**
   * Returns the {@link #square} that is left by an analysis of covariance on a column that varies.
   * The less that one varies within the sets, the less is known of the slope.
   */
  double squareBeyond(Series other) {
    double covariance = 0;
    for (int set = 0; set < residuals.length; set++) {
      for (int block = 0; block < residuals[set].length; block++) {
        covariance += residuals[set][block] * other.residuals[set][block];
      }
    }
    double slope = covariance / other.within;
    double varianceOfSlope = Math.max(0, within - slope * covariance) / other.within / numFree;
    double largest = 0;
    for (int set = 0; set < scores.length; set++) {
      double theirs = other.scores[set];
      double left = scores[set] - slope * theirs;
      largest = Math.max(largest, left * left / (1 + varianceOfSlope * theirs * theirs));
    }
    return largest;
  }
}
