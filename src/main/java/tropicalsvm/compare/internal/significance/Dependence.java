package tropicalsvm.compare.internal.significance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.internal.Workers;

/**
 * How much further chance moves a set's total because neighbouring blocks resemble each other.
 *
 * <p>Each column has its own autocorrelation time, so one slow clade neither passes for a
 * difference nor hides the others. A column also answers for its part in the slowest columns, which
 * its own noise can mask.
 */
public final class Dependence {
  /** Columns are ranks or shares, so anything smaller is an error of the arithmetic. */
  static final double ROUNDING = 1e-9;

  private static final int SLOWEST_COLUMNS = 16;

  /** The chance of finding a slow column in independent rows. */
  private static final double FALSE_ALARM = 0.02;

  /** The standard errors from which a resemblance in all columns together counts. */
  private static final double COMMON_ERRORS = 2.3;

  /** A run of five equal values in a row passes this many standard errors. */
  private static final double SHORT_RUN = 1.9;

  private static final double STRONG_CORRELATION = 0.7;

  /** A column's time is its own only beyond this many times the average; the rest is noise. */
  private static final double NOISE = 1.5;

  /** With this many excursions seen, an unseen one may last twice as long as they do. */
  private static final double EXCURSIONS = 30;

  private static final double LONGEST_UNSEEN = 5;

  /**
   * The average autocorrelation alone leaves a set worth this many blocks, so that a clade which
   * never changes in two unmixed runs can still show that they differ.
   */
  private static final double LEAST_WORTH = 12;

  /** It may raise the time this far however few the blocks are. */
  private static final double TIME_OF_FEW = 3;

  private final Blocks blocks;
  private final int numSets;

  /** By set: the least autocorrelation time of any column, in blocks. */
  private final double[] leastTimes;

  private final List<Series> slowest;
  private final double[] slowestTimes;
  private final boolean independent;

  /**
   * Searches the columns for the slowest.
   *
   * @param averages each set's autocorrelation, on average over the attributes
   * @param columns as {@link Blocks#sums} gives them
   */
  Dependence(
      Blocks blocks, List<Autocorrelation> averages, List<double[]> columns, Workers workers) {
    this.blocks = blocks;
    numSets = averages.size();
    List<double[][]> within = workers.map(columns.size(), k -> withinSets(columns.get(k)));
    leastTimes = new double[numSets];
    for (int set = 0; set < numSets; set++) {
      double ofAttributes = 1 + (averages.get(set).time() - 1) / blocks.length();
      double most = Math.max(TIME_OF_FEW, blocks.count(set) / LEAST_WORTH);
      leastTimes[set] = Math.min(most, Math.max(ofAttributes, commonTime(within, set)));
    }
    double critical = Math.sqrt(2 * Math.log(Math.max(1, columns.size()) * numSets / FALSE_ALARM));
    List<Boolean> isSlow =
        workers.map(
            columns.size(),
            k -> Arrays.stream(within.get(k)).anyMatch(set -> isSlow(set, critical)));
    List<Series> slow =
        IntStream.range(0, columns.size())
            .filter(isSlow::get)
            .mapToObj(k -> new Series(columns.get(k)))
            .sorted(Comparator.comparingDouble(series -> -series.inflation()))
            .toList();
    slowest = List.copyOf(slow.subList(0, Math.min(slow.size(), SLOWEST_COLUMNS)));
    slowestTimes = new double[numSets];
    Arrays.setAll(
        slowestTimes,
        set -> slow.stream().mapToDouble(series -> series.times[set]).max().orElse(1));
    independent = slow.isEmpty() && Arrays.stream(leastTimes).allMatch(time -> time == 1);
  }

  /**
   * Returns the autocorrelation time of all columns together, from lag 1. Together they show a
   * slight resemblance that none shows alone, and that a sum over them would take for a difference.
   */
  private double commonTime(List<double[][]> columns, int set) {
    double[] products = new double[blocks.count(set) - 1];
    double squares = 0;
    for (double[][] column : columns) {
      double[] values = column[set];
      squares += Autocorrelation.product(values, 0);
      for (int t = 0; t < products.length; t++) {
        products[t] += values[t] * values[t + 1];
      }
    }
    // Subtracting the mean lowers each product of independent values by this much.
    double bias = squares / (products.length * (products.length + 1.0));
    Arrays.setAll(products, t -> products[t] + bias);
    double sum = Arrays.stream(products).sum();
    if (sum <= COMMON_ERRORS * Math.sqrt(Autocorrelation.product(products, 0))) {
      return 1;
    }
    double correlation = Math.min(sum / squares, 1 - ROUNDING);
    return (1 + correlation) / (1 - correlation);
  }

  /** Tests the correlation at lag 1 against its own spread, as most values of a clade are alike. */
  private static boolean isSlow(double[] values, double critical) {
    double squares = 0;
    for (int t = 1; t < values.length; t++) {
      double product = values[t] * values[t - 1];
      squares += product * product;
    }
    double sum = Autocorrelation.product(values, 1);
    boolean strong = sum > STRONG_CORRELATION * Autocorrelation.product(values, 0);
    return sum > (strong ? SHORT_RUN : critical) * Math.sqrt(squares);
  }

  /** Returns each set's stretch of a column, less the set's own mean. */
  private double[][] withinSets(double[] sums) {
    double[][] within = new double[numSets][];
    for (int set = 0; set < numSets; set++) {
      double mean = blocks.total(sums, set) / blocks.count(set);
      within[set] = new double[blocks.count(set)];
      for (int t = 0; t < within[set].length; t++) {
        double value = sums[blocks.start(set) + t] - mean;
        within[set][t] = Math.abs(value) < ROUNDING ? 0 : value;
      }
    }
    return within;
  }

  /** Tells whether nothing shows that neighbouring blocks resemble each other. */
  public boolean isAbsent() {
    return independent;
  }

  /** Returns the size of z for one more column, or infinity if the rows look independent. */
  public double limitFor(double[] column) {
    return independent
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(Arrays.stream(squares(blocks.sums(column))).max().orElseThrow());
  }

  /** Returns by set a column's z²: the square of its {@link Blocks#total}, over its variance. */
  double[] squares(double[] sums) {
    double[] squares = variances(sums);
    Arrays.setAll(squares, set -> Math.pow(blocks.total(sums, set), 2) / squares[set]);
    return squares;
  }

  /** Returns how many rows of a set are worth one in its slowest column, and 1 if none is slow. */
  public double slowestTime(int set) {
    return slowestTimes[set] > 1 ? slowestTimes[set] * blocks.length() : 1;
  }

  /** Returns by set the variance of a column's {@link Blocks#total}, if the sets do not differ. */
  private double[] variances(double[] sums) {
    double[] variances =
        IntStream.range(0, numSets).mapToDouble(blocks::independentVariance).toArray();
    if (independent) {
      return variances;
    }
    Series series = new Series(sums);
    double[] borrowed = new double[numSets];
    for (Series slow : slowest) {
      double slope = series.product(slow) / slow.product(slow);
      Arrays.setAll(borrowed, set -> Math.max(borrowed[set], slope * slope * slow.variances[set]));
    }
    Arrays.setAll(
        variances, set -> Math.max(series.variances[set], variances[set] + borrowed[set]));
    return variances;
  }

  /** One column, with what its own autocorrelation says. */
  private final class Series {
    final double[][] within;
    final double[] times;
    final double[] variances = new double[numSets];

    Series(double[] sums) {
      within = withinSets(sums);
      times = Arrays.stream(within).mapToDouble(set -> Autocorrelation.of(set).time()).toArray();
      double pooled = 1.0 / (blocks.count() - 1);
      double[] seen = new double[numSets];
      double excursions = 0;
      for (int set = 0; set < numSets; set++) {
        seen[set] = Autocorrelation.product(within[set], 0) / (within[set].length - 1);
        excursions += seen[set] / pooled * within[set].length / times[set];
      }
      double unseenTime = unseenTime(excursions);
      double[] ofOneBlock = new double[numSets];
      for (int set = 0; set < numSets; set++) {
        ofOneBlock[set] =
            seen[set] * Math.max(times[set], leastTimes[set])
                + Math.max(pooled - seen[set], 0) * Math.max(unseenTime, leastTimes[set]);
      }
      Arrays.setAll(variances, set -> blocks.variance(set, ofOneBlock));
    }

    /**
     * Returns the time of the variance that lies between the sets. A set that stays away from the
     * others may be in one long excursion, and a few short ones within it do not rule that out.
     */
    private double unseenTime(double excursions) {
      double time = Arrays.stream(times).max().orElseThrow();
      double own = Math.max(0, time - NOISE * Arrays.stream(leastTimes).max().orElseThrow());
      return time + own * Math.min(LONGEST_UNSEEN, EXCURSIONS / excursions);
    }

    double inflation() {
      return IntStream.range(0, numSets)
          .mapToDouble(set -> variances[set] / blocks.permutedVariance(set))
          .max()
          .orElseThrow();
    }

    double product(Series other) {
      double sum = 0;
      for (int set = 0; set < numSets; set++) {
        for (int t = 0; t < within[set].length; t++) {
          sum += within[set][t] * other.within[set][t];
        }
      }
      return sum;
    }
  }
}
