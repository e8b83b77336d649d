package tropicalsvm.learn.internal.floors;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import tropicalsvm.internal.branches.PairLayout;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.coordinates.Floats;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.SingleHyperplane;

/**
 * The min-plus hyperplane of the multispecies coalescent with exact branch lengths.
 *
 * <p>Two genes cannot meet before their species do, so no tree of a class lies below that class's
 * species tree. The largest ultrametric below the class's smallest distances estimates it, and a
 * tree that breaks one class's floor belongs to the other. The rest lie in the constant sector.
 */
public final class HardFloors implements Learner.OfHyperplane {
  /** The prior log-odds, for a tree that breaks no floor, of floors that are one unit higher. */
  private static final double LEAD_PER_HEIGHT = 0.5;

  /** That prior's standard deviation: at least this, plus that share of the prior itself. */
  private static final double LEAST_DOUBT = 0.1;

  private static final double RELATIVE_DOUBT = 0.5;
  private static final double TRIMMED_HANDICAP = 0.7;
  private static final int CELLS_PER_PAIR = 100;

  private final FloatColumns columns;
  private final PairLayout layout;
  private final List<LowTails> tails;
  private final double handicap;
  private final boolean trimmed;

  private HardFloors(
      FloatColumns columns,
      PairLayout layout,
      List<LowTails> tails,
      double handicap,
      boolean trimmed) {
    this.columns = columns;
    this.layout = layout;
    this.tails = tails;
    this.handicap = handicap;
    this.trimmed = trimmed;
  }

  /** Returns the learner that trusts every tree, and the one that leaves out strays. */
  public static List<HardFloors> both(FloatColumns columns, PairLayout layout, double handicap) {
    int[] bounds = {0, columns.numP, columns.size()};
    List<LowTails> tails =
        columns.workers.map(
            2, side -> new LowTails(columns, layout, bounds[side], bounds[side + 1]));
    return List.of(
        new HardFloors(columns, layout, tails, handicap, false),
        new HardFloors(columns, layout, tails, handicap, true));
  }

  @Override
  public List<Form> forms() {
    return List.of(Form.SINGLE);
  }

  @Override
  public double handicap() {
    return handicap + (trimmed ? TRIMMED_HANDICAP : 0);
  }

  @Override
  public double slope() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public List<double[]> heldOutLogOdds(Fold fold) {
    Fit fit = new Fit(fold);
    return List.of(Arrays.stream(fold.heldOut).mapToDouble(fit::logOdds).toArray());
  }

  @Override
  public SingleHyperplane fit(Fold fold) {
    Fit fit = new Fit(fold);
    return fit.terms.toHyperplane(block -> columns.linearCoordinate(block, true), fit.weight);
  }

  /** Does the work for P and for Q, side by side if there are enough pairs for two tasks. */
  private void forBothSides(IntConsumer work) {
    columns.workers.runRanges(
        2,
        (long) CELLS_PER_PAIR * layout.attributes.length,
        (from, to) -> IntStream.range(from, to).forEach(work));
  }

  private Linkage floors(int side, Fold fold) {
    LowTails ofClass = tails.get(side);
    double total = side == 0 ? fold.weightP : fold.weightQ;
    return ofClass.floors(trimmed ? ofClass.withoutStrays(fold.weights, total) : fold.weights);
  }

  private final class Fit {
    final FloorTerms terms;
    final double weight;

    /** By class and row: the largest of the class's terms but the constant. */
    private final float[][] largest = new float[2][columns.size()];

    Fit(Fold fold) {
      Linkage[] floors = new Linkage[2];
      forBothSides(side -> floors[side] = floors(side, fold));
      Linkage p = floors[0];
      Linkage q = floors[1];
      terms = new FloorTerms(SharedFloor.ofNodes(layout, p, q));
      // A distance exceeds its floor by an exponential time, whose mean is about the columns' unit.
      // So the chance of lying further below the smallest of n trees' m pairs at a node falls at
      // the rate n · m, and a node has about half as many pairs as there are taxa.
      weight = (1 + Math.sqrt(fold.weightP * fold.weightQ)) * layout.numTaxa() / 2;
      forBothSides(side -> fill(side, fold));
      double lead = fold.priorLogOdds() + leadOfP(fold, p, q);
      terms.omega[0] = Math.max(lead, 0) / weight;
      terms.omega[terms.numP] = Math.max(-lead, 0) / weight;
    }

    /** Lowers the floors that give one class's terms, and finds each row's largest of them. */
    private void fill(int side, Fold fold) {
      Arrays.fill(largest[side], Float.NEGATIVE_INFINITY);
      double trees = side == 0 ? fold.weightQ : fold.weightP;
      int end = side == 0 ? terms.numP : terms.omega.length;
      for (int term = side * terms.numP + 1; term < end; term++) {
        int[] attributes = terms.blocks.get(terms.blockOf[term]).attributes;
        // The smallest of m such excesses is 1/m too high.
        terms.omega[term] -= 1 / (trees * attributes.length + 1);
        Floats.keepLarger(
            largest[side], -1, columns.extremes(attributes, true), (float) terms.omega[term]);
      }
    }

    /**
     * Returns the log-likelihood ratio of a tree that breaks no floor. Higher floors leave less
     * time for coalescences that did not happen, which gives a prior; counting such trees corrects
     * it.
     */
    private double leadOfP(Fold fold, Linkage p, Linkage q) {
      double higher = 0;
      for (int pair = 0; pair < p.nodeOf.length; pair++) {
        double gap = p.heights[p.nodeOf[pair]] - q.heights[q.nodeOf[pair]];
        higher += Double.isFinite(gap) ? gap : 0;
      }
      double expected = Math.max(-2, Math.min(2, LEAD_PER_HEIGHT * higher));
      double[] unbroken = {0, 0};
      for (int row = 0; row < columns.size(); row++) {
        if (largest[0][row] <= 0 && largest[1][row] <= 0) {
          unbroken[row < columns.numP ? 0 : 1] += fold.weights[row];
        }
      }
      double counted =
          Math.log(
              (unbroken[0] + 0.5) / (fold.weightP + 1) / (unbroken[1] + 0.5) * (fold.weightQ + 1));
      double noise = 1 / (unbroken[0] + 0.5) + 1 / (unbroken[1] + 0.5);
      double doubt = Math.pow(LEAST_DOUBT + RELATIVE_DOUBT * Math.abs(expected), 2);
      return expected + (counted - expected) * doubt / (doubt + noise);
    }

    double logOdds(int row) {
      return weight
          * (Math.max(terms.omega[0], largest[0][row])
              - Math.max(terms.omega[terms.numP], largest[1][row]));
    }
  }
}
