package tropicalsvm.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tropicalsvm.internal.table.Dataset;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.classifiers.evaluation.ThresholdCurve;
import weka.core.Instances;
import weka.core.Statistics;
import weka.core.Utils;

/**
 * Each row's class probabilities from a model that never saw it, and what they add up to. Every
 * class counts the same in every figure, so that guessing the largest earns nothing.
 */
final class HeldOut {
  private static final int ROC_STEPS = 500;
  private static final int BATCHES = 10;
  private static final double ROUNDING = 1e-9;

  private final int[][] members;
  private final int[] labels;
  private final double[][] probabilities;

  /** Those of each class add up to 1. */
  private final double[] weights;

  HeldOut(Dataset data, double[][] probabilities) {
    this.probabilities = probabilities;
    members = data.members();
    labels = data.labels();
    weights = new double[labels.length];
    for (int[] rows : members) {
      double total = data.weightOf(rows);
      Arrays.stream(rows).forEach(r -> weights[r] = data.rows().get(r).weight() / total);
    }
  }

  int predicted(int row) {
    return Utils.maxIndex(probabilities[row]);
  }

  double probability(int row, int label) {
    return probabilities[row][label];
  }

  /** Returns the share of a class that is put in that class. */
  double recall(int label) {
    return mean(members[label], r -> predicted(r) == label ? 1 : 0);
  }

  double accuracy() {
    return classes().mapToDouble(this::recall).sum() / members.length;
  }

  /** Returns the area under {@link #roc}. */
  double auc() {
    double area =
        curved().mapToDouble(c -> ThresholdCurve.getROCArea(curve(c))).average().orElseThrow();
    // Sums of weights can pass 1 by a rounding error.
    return Math.min(area, 1);
  }

  /**
   * Returns the true positive rates at evenly spaced false positive rates from 0 to 1: those of the
   * first of two classes, or the mean over more, each against the rest.
   */
  double[] roc() {
    double[] rates = new double[ROC_STEPS + 1];
    int[] curved = curved().toArray();
    for (int label : curved) {
      Instances curve = curve(label);
      // Weka's points run from (1, 1) down to (0, 0).
      double[] x =
          curve.attributeToDoubleArray(curve.attribute(ThresholdCurve.FP_RATE_NAME).index());
      double[] y =
          curve.attributeToDoubleArray(curve.attribute(ThresholdCurve.TP_RATE_NAME).index());
      int k = 1;
      for (int step = ROC_STEPS; step >= 0; step--) {
        double at = (double) step / ROC_STEPS;
        while (k < x.length - 1 && x[k] > at + Utils.SMALL) {
          k++;
        }
        double along = x[k - 1] > x[k] ? Math.max(at - x[k], 0) / (x[k - 1] - x[k]) : 1;
        rates[step] += (y[k] + along * (y[k - 1] - y[k])) / curved.length;
      }
    }
    return rates;
  }

  private IntStream curved() {
    return members.length == 2 ? IntStream.of(0) : classes();
  }

  private Instances curve(int label) {
    ArrayList<Prediction> predictions = new ArrayList<>();
    for (int r = 0; r < labels.length; r++) {
      predictions.add(new NominalPrediction(labels[r], probabilities[r], weights[r]));
    }
    return new ThresholdCurve().getCurve(predictions, label);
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
   */
  double pValue(double[] sizes) {
    double error = Math.sqrt(2 * Math.max(samplingVariance(sizes), batchVariance()));
    double skill = skill(members);
    if (Math.abs(skill) + error < ROUNDING) {
      return 1;
    }
    double z = skill / Math.max(error, ROUNDING);
    return Math.min(1, Math.max(Statistics.normalProbability(-z), leastPValue(sizes)));
  }

  /** Returns the sum over the classes of the mean probability of the right class, less 1. */
  private double skill(int[][] rowsOfClasses) {
    return classes().mapToDouble(c -> mean(rowsOfClasses[c], r -> probabilities[r][c])).sum() - 1;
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
    return classes().mapToDouble(c -> sizes[c] * mean(members[c], value)).sum() / Utils.sum(sizes);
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
    return Utils.variance(skills) / count;
  }

  /** Returns twice the chance that shuffled labels all stay right: no fair test gives less. */
  private static double leastPValue(double[] sizes) {
    double log =
        Arrays.stream(sizes).map(size -> Statistics.lnGamma(size + 1)).sum()
            - Statistics.lnGamma(Utils.sum(sizes) + 1);
    return Math.max(2 * Math.exp(log), Double.MIN_NORMAL);
  }

  private double mean(int[] rows, IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(r -> weights[r] * value.applyAsDouble(r)).sum()
        / Arrays.stream(rows).mapToDouble(r -> weights[r]).sum();
  }

  private IntStream classes() {
    return IntStream.range(0, members.length);
  }
}
