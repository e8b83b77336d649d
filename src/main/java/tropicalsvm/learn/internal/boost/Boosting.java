package tropicalsvm.learn.internal.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tropicalsvm.internal.Floats;
import tropicalsvm.internal.Sorting;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.lp.Interruption;

/**
 * One run of gradient boosting (Friedman, Annals of Statistics 29, 2001) with small hyperplanes.
 * The loss is the squared hinge, made linear far on the wrong side, so that rows with a safe margin
 * drop out and wrong labels cannot take over.
 */
public final class Boosting {

  /** The shrinkage: short steps overfit less, and shorter ones would need more rounds. */
  private static final double RATE = 0.3;

  /** No step moves a score further, as a share of the margin, so that no one hyperplane decides. */
  private static final double LONGEST_STEP = 0.05;

  /** A hundredth of the loss of one undecided row: further rounds would change no class. */
  private static final double NEGLIGIBLE_LOSS = 0.01;

  /** The loss turns linear at the other class's margin, as the modified Huber loss does. */
  private static final float LARGEST_RESIDUAL = 2;

  /** The ranking only steers random draws, so a standard error of 1/√128 in it is enough. */
  private static final int PAIRS_TO_RANK = 128;

  /**
   * A hyperplane that adds slope · ramp + intercept to each row's score.
   *
   * @param gain the fall in the loss that the full step would have brought
   */
  record Step(SmallHyperplane hyperplane, double slope, double intercept, double gain) {}

  final List<Step> steps = new ArrayList<>();

  /** Each row's score, which aims at 1 in class P and −1 in Q. */
  final float[] scores;

  /** The score before the first step. */
  final float start;

  private final FloatColumns columns;
  private final Fold fold;
  private final SmallHyperplaneSearch search;

  /** The rows inside the margin, and by row the weight and weight · residual, or else 0. */
  private final int[] active;

  private final float[] weights;
  private final float[] weightedResiduals;
  private final float[] ramps;
  private final float[] scratch;

  Boosting(Fold fold, int[] candidates, Algebra algebra, SplittableRandom random) {
    columns = fold.columns;
    this.fold = fold;
    search = new SmallHyperplaneSearch(columns, algebra, ranking(candidates, random), random);
    int size = columns.size();
    scores = new float[size];
    start = (float) ((fold.weightP - fold.weightQ) / (fold.weightP + fold.weightQ));
    Arrays.fill(scores, start);
    active = new int[size];
    weights = new float[size];
    weightedResiduals = new float[size];
    ramps = new float[size];
    scratch = new float[size];
  }

  /** Orders the attributes by how steadily a row of P differs from a row of Q. */
  private int[] ranking(int[] candidates, SplittableRandom random) {
    int[] ofP = drawRows(0, columns.numP, random);
    int[] ofQ = drawRows(columns.numP, columns.size(), random);
    float[] unsteadiness = new float[columns.width()];
    for (int attribute : candidates) {
      float[] column = columns.column(attribute, true);
      int lead = 0;
      for (int k = 0; k < PAIRS_TO_RANK; k++) {
        float inP = column[ofP[k]];
        float inQ = column[ofQ[k]];
        // The sign of the difference, without a branch that would be mispredicted half the time.
        lead +=
            (Float.floatToRawIntBits(inQ - inP) >>> 31)
                - (Float.floatToRawIntBits(inP - inQ) >>> 31);
      }
      unsteadiness[attribute] = -Math.abs(lead);
    }
    return Sorting.byValue(unsteadiness, candidates);
  }

  private int[] drawRows(int from, int to, SplittableRandom random) {
    int[] kept = IntStream.range(from, to).filter(row -> fold.weights[row] > 0).toArray();
    return random.ints(PAIRS_TO_RANK, 0, kept.length).map(k -> kept[k]).toArray();
  }

  /** Runs that many more rounds, or until next to nothing is left to learn. */
  void run(int rounds) {
    for (int round = 0; round < rounds; round++) {
      Interruption.check();
      int count = findActive();
      if (count == 0) {
        return;
      }
      search.sample(active, count, weights, weightedResiduals);
      SmallHyperplane hyperplane = search.find();
      if (hyperplane != null) {
        step(hyperplane);
      }
    }
  }

  /** Returns the number of rows inside the margin, or 0 if all are at its very edge. */
  private int findActive() {
    // Each loop has a method to itself, which spares the JIT compiler a version for each.
    fillResiduals(0, columns.numP, 1);
    fillResiduals(columns.numP, scores.length, -1);
    weighResiduals();
    return Floats.dot(weightedResiduals, scratch, 0, scores.length) < NEGLIGIBLE_LOSS
        ? 0
        : listActive();
  }

  private void fillResiduals(int from, int to, float aim) {
    float low = Math.min(0, aim * LARGEST_RESIDUAL);
    float high = Math.max(0, aim * LARGEST_RESIDUAL);
    for (int row = from; row < to; row++) {
      scratch[row] = Math.max(low, Math.min(high, aim - scores[row]));
    }
  }

  private void weighResiduals() {
    float[] kept = fold.weights;
    for (int row = 0; row < scores.length; row++) {
      weightedResiduals[row] = kept[row] * scratch[row];
      // The weight, unless the residual is 0; a branch here would be mispredicted half the time.
      weights[row] = kept[row] * Math.min(1, Math.abs(scratch[row]) * 1e9f);
    }
  }

  private int listActive() {
    int count = 0;
    for (int row = 0; row < scores.length; row++) {
      active[count] = row;
      count += -Float.floatToRawIntBits(weights[row]) >>> 31;
    }
    return count;
  }

  private void step(SmallHyperplane hyperplane) {
    hyperplane.ramps(columns, ramps, scratch);
    LeastSquares fit = LeastSquares.of(weights, weightedResiduals, ramps);
    double length =
        Math.min(RATE, LONGEST_STEP / (Math.abs(fit.slope()) + Math.abs(fit.intercept())));
    float slope = (float) (length * fit.slope());
    float intercept = (float) (length * fit.intercept());
    Floats.addShifted(scores, slope, ramps, intercept);
    double explained = fit.gain() - fit.residual() * fit.residual() / (fit.weight() + 1);
    steps.add(new Step(hyperplane, slope, intercept, length * Math.max(0, explained)));
  }
}
