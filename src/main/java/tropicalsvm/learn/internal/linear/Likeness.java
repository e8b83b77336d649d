package tropicalsvm.learn.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import tropicalsvm.internal.Folds;
import tropicalsvm.learn.internal.coordinates.ColumnTable;
import tropicalsvm.learn.internal.coordinates.Floats;
import tropicalsvm.learn.internal.fit.Calibration;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.LinearRule;

/**
 * The kernel machine: a weighted sum of a row's likenesses to some training rows. It sees what a
 * sum of terms cannot, such as a class that varies more, or two branches that matter together.
 */
public final class Likeness implements Learner.OfRule {
  /** The time grows with the square of the references, and a model's size with their terms. */
  private static final int MOST_IN_CLASS = 500;

  private static final int MOST_IN_ALL = 3000;
  private static final int MOST_VALUES = 1_500_000;
  private static final int FEWEST_IN_CLASS = 20;

  /** The rows at which the score's slopes are taken. */
  private static final int ROWS_FOR_SLOPES = 12;

  private final Pool pool;
  private final double ridge;
  private final long seed;

  private Likeness(Pool pool, double ridge, long seed) {
    this.pool = pool;
    this.ridge = ridge;
    this.seed = seed;
  }

  /**
   * Returns a learner for each ridge, for the folds of one table. They share their references.
   *
   * @param rows the terms of each of the table's rows
   */
  public static List<Likeness> of(
      ColumnTable table,
      Standardiser terms,
      float[][] rows,
      double gamma,
      List<Double> ridges,
      long seed) {
    Pool pool = new Pool(table, terms, rows, gamma);
    return ridges.stream().map(ridge -> new Likeness(pool, ridge, seed)).toList();
  }

  /** Returns the references of every rule that it fits. */
  public References references() {
    return pool.references;
  }

  @Override
  public IntStream coordinates() {
    return Arrays.stream(pool.terms.coordinates);
  }

  @Override
  public List<Form> forms() {
    return List.of(Form.LIKENESS);
  }

  @Override
  public List<double[]> heldOutLogOdds(Fold fold) {
    Weights fitted = new Weights(fold);
    return List.of(Arrays.stream(fold.heldOut).mapToDouble(fitted::logOdds).toArray());
  }

  /** The importance of a coordinate is its variance times the score's squared slope in it. */
  @Override
  public Fit fit(Fold fold, Calibration calibration) {
    Weights fitted = new Weights(fold);
    List<float[]> slopes =
        Arrays.stream(Folds.spaced(fitted.own, ROWS_FOR_SLOPES))
            .mapToObj(fitted::slopesAt)
            .toList();
    return new Fit(
        LinearRule.of(
            fold.columns.width() + pool.terms.width(),
            fitted.weights,
            calibration.factor() * DualAscent.LOG_ODDS_AT_MARGIN,
            calibration.of(fitted.bias, fold.priorLogOdds())),
        Sensitivity.of(pool.terms, pool.rows, fold.columns, slopes));
  }

  /** Evenly spaced rows of each class, and every row's likenesses to them once it is asked for. */
  private static final class Pool {
    final Standardiser terms;
    final float[][] rows;
    final References references;

    /** By row of the table: its index among the references, or −1. */
    final int[] placeOf;

    /** Threads may race, since each would find the same. */
    private final AtomicReferenceArray<float[]> likenesses;

    Pool(ColumnTable table, Standardiser terms, float[][] rows, double gamma) {
      this.terms = terms;
      this.rows = rows;
      int share = Math.min(MOST_IN_ALL, MOST_VALUES / terms.width()) / table.numClasses();
      int most = Math.max(FEWEST_IN_CLASS, Math.min(MOST_IN_CLASS, share));
      int[] chosen =
          IntStream.range(0, table.numClasses())
              .flatMap(label -> Arrays.stream(Folds.spaced(table.rowsOf(label), most)))
              .toArray();
      references = References.of(Arrays.stream(chosen).mapToObj(row -> rows[row]).toList(), gamma);
      placeOf = new int[rows.length];
      Arrays.fill(placeOf, -1);
      IntStream.range(0, chosen.length).forEach(j -> placeOf[chosen[j]] = j);
      likenesses = new AtomicReferenceArray<>(rows.length);
    }

    float[] likenessesOf(int row) {
      float[] values = likenesses.get(row);
      if (values == null) {
        values = references.likenessesOf(rows[row]);
        likenesses.set(row, values);
      }
      return values;
    }
  }

  private final class Weights implements DualAscent.Score {
    /** By reference: its weight, and its own score. */
    final float[] weights = new float[pool.references.size()];

    private final float[] scores = new float[weights.length];

    /** In log-odds. */
    final double bias;

    /** The fold's rows that are references. */
    final int[] own;

    private final int[] inTable;

    /** The range of P's references, and then that of Q's. */
    private final int[] bounds;

    Weights(Fold fold) {
      inTable = fold.columns.rows;
      own = IntStream.range(0, inTable.length).filter(row -> placeOf(row) >= 0).toArray();
      int numP = (int) Arrays.stream(own).filter(row -> row < fold.columns.numP).count();
      bounds =
          new int[] {
            placeOf(own[0]),
            placeOf(own[numP - 1]) + 1,
            placeOf(own[numP]),
            placeOf(own[own.length - 1]) + 1
          };
      bias =
          DualAscent.LOG_ODDS_AT_MARGIN
                  * DualAscent.fit(this, fold, Arrays.stream(own), ridge, seed)
              + fold.priorLogOdds();
    }

    private int placeOf(int row) {
      return pool.placeOf[inTable[row]];
    }

    @Override
    public double of(int row) {
      return scores[placeOf(row)];
    }

    @Override
    public void add(int row, float multiple) {
      weights[placeOf(row)] += multiple;
      float[] likenesses = pool.likenessesOf(inTable[row]);
      Floats.add(scores, multiple, likenesses, bounds[0], bounds[1]);
      Floats.add(scores, multiple, likenesses, bounds[2], bounds[3]);
    }

    @Override
    public double selfProduct(int row) {
      return 1;
    }

    double logOdds(int row) {
      float[] likenesses = pool.likenessesOf(inTable[row]);
      double score =
          Floats.dot(weights, likenesses, bounds[0], bounds[1])
              + Floats.dot(weights, likenesses, bounds[2], bounds[3]);
      return DualAscent.LOG_ODDS_AT_MARGIN * score + bias;
    }

    /** Returns the slopes, up to a factor that all rows share. */
    float[] slopesAt(int row) {
      float[] likenesses = pool.likenessesOf(inTable[row]);
      float[] slopes = new float[pool.terms.width()];
      float total = 0;
      for (int other : own) {
        int j = placeOf(other);
        if (weights[j] != 0) {
          // The kernel's slope in d² is its own power of 9/8.
          float part =
              (float) (weights[j] * likenesses[j] * Math.sqrt(Math.sqrt(Math.sqrt(likenesses[j]))));
          Floats.add(slopes, part, pool.rows[inTable[other]], 0, slopes.length);
          total += part;
        }
      }
      Floats.add(slopes, -total, pool.rows[inTable[row]], 0, slopes.length);
      return slopes;
    }
  }
}
