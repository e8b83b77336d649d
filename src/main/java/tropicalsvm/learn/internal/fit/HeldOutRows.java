package tropicalsvm.learn.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.LogisticLoss;

/** The rows that some folds held out, one fold after another. */
public final class HeldOutRows {
  public final boolean[] inP;
  public final double[] weights;

  /** By row: the log-odds for P of all rows of its two classes. */
  public final double[] priors;

  /** Joins the folds' rows. */
  public static HeldOutRows join(List<HeldOutRows> parts) {
    HeldOutRows all = new HeldOutRows(parts.stream().mapToInt(HeldOutRows::size).sum());
    int start = 0;
    for (HeldOutRows part : parts) {
      System.arraycopy(part.inP, 0, all.inP, start, part.size());
      System.arraycopy(part.weights, 0, all.weights, start, part.size());
      System.arraycopy(part.priors, 0, all.priors, start, part.size());
      start += part.size();
    }
    return all;
  }

  /** Returns the rows that one fold holds out. */
  public static HeldOutRows of(Fold fold) {
    HeldOutRows rows = new HeldOutRows(fold.heldOut.length);
    for (int k = 0; k < rows.size(); k++) {
      rows.inP[k] = fold.heldOut[k] < fold.columns.numP;
      rows.weights[k] = fold.columns.weights[fold.heldOut[k]];
    }
    Arrays.fill(rows.priors, Fold.all(fold.columns).priorLogOdds());
    return rows;
  }

  private HeldOutRows(int size) {
    inP = new boolean[size];
    weights = new double[size];
    priors = new double[size];
  }

  /** Returns their number. */
  public int size() {
    return inP.length;
  }

  /** Returns each row's log-odds for its own class, given those for P. */
  public double[] leads(double[] logOdds) {
    return IntStream.range(0, size()).mapToDouble(k -> inP[k] ? logOdds[k] : -logOdds[k]).toArray();
  }

  /** Returns each row's weighted squared error under these log-odds. */
  public double[] losses(double[] logOdds) {
    double[] losses = new double[logOdds.length];
    for (int k = 0; k < losses.length; k++) {
      double error = LogisticLoss.probability(inP[k] ? -logOdds[k] : logOdds[k]);
      losses[k] = weights[k] * error * error;
    }
    return losses;
  }

  /** Returns the share of the weight that these log-odds put in its own class. */
  public double accuracy(double[] logOdds) {
    double right =
        IntStream.range(0, size())
            .filter(k -> logOdds[k] >= 0 == inP[k])
            .mapToDouble(k -> weights[k])
            .sum();
    return size() == 0 ? 0 : Math.min(1, right / Arrays.stream(weights).sum());
  }
}
