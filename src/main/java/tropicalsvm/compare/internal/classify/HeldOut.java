package tropicalsvm.compare.internal.classify;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.significance.Dependence;
import tropicalsvm.compare.internal.significance.Tails;
import tropicalsvm.internal.Folds;

/**
 * Each row's class probabilities from a model that never saw it, and what they add up to. Every
 * class counts the same in every figure, so that guessing the largest earns nothing.
 */
public final class HeldOut {
  private static final int ROC_STEPS = 500;
  private static final int BATCHES = 10;
  private static final double ROUNDING = 1e-9;

  private final Sets sets;
  private final int[][] members;
  private final double[][] probabilities;
  private final List<Roc> curves;

  HeldOut(Sets sets, double[][] probabilities) {
    this.sets = sets;
    this.probabilities = probabilities;
    members = sets.members();
    curves =
        (sets.count() == 2 ? IntStream.of(0) : sets.indices())
            .mapToObj(set -> new Roc(sets, set, row -> probabilities[row][set]))
            .toList();
  }

  /** Returns the set that a row is taken for: the likeliest, and the first of equals. */
  public int predicted(int row) {
    return sets.indices()
        .reduce(0, (best, set) -> probability(row, set) > probability(row, best) ? set : best);
  }

  /** Returns the probability that a row is of a set. The row must be a member of some set. */
  public double probability(int row, int set) {
    return probabilities[row][set];
  }

  /** Returns the share of a set that is put in that set. */
  public double recall(int set) {
    return mean(members[set], r -> predicted(r) == set ? 1 : 0);
  }

  /** Returns the balanced accuracy, which is the mean {@link #recall}. */
  public double accuracy() {
    return sets.indices().mapToDouble(this::recall).sum() / members.length;
  }

  /** Returns the area under {@link #roc}. */
  public double auc() {
    return curves.stream().mapToDouble(Roc::area).average().orElseThrow();
  }

  /**
   * Returns the true positive rates at evenly spaced false positive rates from 0 to 1: those of the
   * first of two sets, or the mean over more, each against the rest.
   */
  public double[] roc() {
    double[] mean = new double[ROC_STEPS + 1];
    for (Roc curve : curves) {
      double[] rates = curve.rates(ROC_STEPS);
      Arrays.setAll(mean, step -> mean[step] + rates[step] / curves.size());
    }
    return mean;
  }

  /**
   * Returns the one-sided p-value of the hypothesis that all classes have one distribution.
   *
   * <p>Under it the {@linkplain #skill skill} has mean 0. Its variance is the larger of what the
   * classes' effective sizes give and what contiguous batches show, which catches a drift in few
   * attributes. It is then doubled: of any two folds, each tests a model that the other trained, so
   * a chance resemblance between them counts twice.
   *
   * @param sizes how many independent rows each class is worth
   * @param dependence that of the columns which the model may have learnt from
   */
  public double pValue(double[] sizes, Dependence dependence) {
    double error = Math.sqrt(2 * Math.max(samplingVariance(sizes), batchVariance()));
    double skill = skill(members);
    if (Math.abs(skill) + error < ROUNDING) {
      return 1;
    }
    double limit =
        sets.indices()
            .mapToDouble(set -> dependence.limitFor(sets.column(row -> probability(row, set))))
            .max()
            .orElseThrow();
    // One slow feature may point either way, and the model would learn whichever it is.
    double ofSlowest = Math.min(1, 2 * Tails.normal(limit));
    double ofSkill = Tails.normal(skill / Math.max(error, ROUNDING));
    return Math.max(Math.max(ofSkill, ofSlowest), Tails.leastPValue(sizes));
  }

  /** Returns the sum over the classes of the mean probability of the right class, less 1. */
  private double skill(int[][] rowsOfClasses) {
    return sets.indices().mapToDouble(c -> mean(rowsOfClasses[c], r -> probabilities[r][c])).sum()
        - 1;
  }

  private double samplingVariance(double[] sizes) {
    double sum = 0;
    for (int label = 0; label < members.length; label++) {
      int c = label;
      double mean = pooled(sizes, r -> probabilities[r][c]);
      double ownMean = mean(members[c], r -> probabilities[r][c]);
      // A rare class's own spread guards against the skew of a mean of few values.
      sum +=
          Math.max(
                  pooled(sizes, r -> Math.pow(probabilities[r][c] - mean, 2)),
                  mean(members[c], r -> Math.pow(probabilities[r][c] - ownMean, 2)))
              / sizes[c];
    }
    return sum;
  }

  /** Returns the mean over all classes, as if they were one sample. */
  private double pooled(double[] sizes, IntToDoubleFunction value) {
    return sets.indices().mapToDouble(c -> sizes[c] * mean(members[c], value)).sum()
        / Arrays.stream(sizes).sum();
  }

  private double batchVariance() {
    int count = Arrays.stream(members).mapToInt(rows -> rows.length).reduce(BATCHES, Math::min);
    double[] skills = new double[count];
    Arrays.setAll(
        skills,
        b ->
            skill(
                Arrays.stream(members)
                    .map(rows -> Folds.block(rows, b, count))
                    .toArray(int[][]::new)));
    double mean = Arrays.stream(skills).sum() / count;
    return Arrays.stream(skills).map(skill -> Math.pow(skill - mean, 2)).sum()
        / (count * (count - 1));
  }

  private double mean(int[] rows, IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(r -> sets.weight(r) * value.applyAsDouble(r)).sum()
        / Arrays.stream(rows).mapToDouble(r -> sets.weight(r)).sum();
  }
}
