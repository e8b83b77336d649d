package tropicalsvm.learn.internal.paper;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import tropicalsvm.learn.internal.LogisticLoss;
import tropicalsvm.learn.internal.PlainData;
import tropicalsvm.learn.internal.TwoClasses;

/**
 * Probabilities for the paper's algorithms, which give only a class. Each of the {@link
 * CellWeights} has the odds of its training rows, and within a sector they grow with the distance
 * from the hyperplane. Neither changes the class.
 */
final class CellOdds {
  /** The least log odds of a cell's class, even where the training rows contradict a table. */
  private static final double LEAST_LOG_ODDS = 0.01;

  private static final double[] SLOPES = {0.1, 0.3, 0.5, 0.7, 0.9};

  private final double[] logOdds;

  /** Each cell's share of the training weight. */
  final double[] shares;

  /** The log odds run from 1 − slope to 1 + slope times the cell's, which hold at this distance. */
  private final double typicalDistance;

  private final double slope;

  private CellOdds(double[] logOdds, double[] shares, double typicalDistance, double slope) {
    this.logOdds = logOdds;
    this.shares = shares;
    this.typicalDistance = typicalDistance;
    this.slope = slope;
  }

  /** Learns from each row's cell and its distance, which is 0 on the hyperplane. */
  static CellOdds learn(
      TwoClasses data, int[] rowCells, double[] distances, Optional<LookupTable> table) {
    CellWeights cells = new CellWeights();
    for (int r = 0; r < rowCells.length; r++) {
      cells.of(data.inP[r])[rowCells[r]] += data.weights[r];
    }
    double[] logOdds = cells.logOdds(data.rowWeight());
    double[] shares = new double[CellWeights.COUNT];
    for (int cell = 0; cell < CellWeights.COUNT; cell++) {
      boolean isP = table.isPresent() ? table.get().isP(cell) : logOdds[cell] > -1e-9;
      logOdds[cell] =
          isP ? Math.max(logOdds[cell], LEAST_LOG_ODDS) : Math.min(logOdds[cell], -LEAST_LOG_ODDS);
      shares[cell] = cells.weight(cell) / cells.total();
    }
    double typical = data.typical(distances);
    CellOdds best = new CellOdds(logOdds, shares, typical, SLOPES[0]);
    double least = Double.POSITIVE_INFINITY;
    for (double slope : SLOPES) {
      CellOdds odds = new CellOdds(logOdds, shares, typical, slope);
      double brier = 0;
      for (int r = 0; r < rowCells.length; r++) {
        double forP = odds.logOdds(rowCells[r], distances[r]);
        double miss = LogisticLoss.probability(data.inP[r] ? -forP : forP);
        brier += data.weights[r] * miss * miss;
      }
      if (brier >= least * (1 - 1e-6)) {
        break;
      }
      best = odds;
      least = brier;
    }
    return best;
  }

  boolean isP(int cell) {
    return logOdds[cell] > 0;
  }

  double logOdds(int cell, double distance) {
    if (distance == 0 || Double.isInfinite(distance)) {
      return logOdds[cell];
    }
    return logOdds[cell] * (1 + slope * (1 - 2 / (1 + distance / typicalDistance)));
  }

  void write(DataOutput out) throws IOException {
    PlainData.writeDoubles(logOdds, out);
    PlainData.writeDoubles(shares, out);
    out.writeDouble(typicalDistance);
    out.writeDouble(slope);
  }

  static CellOdds read(DataInput in) throws IOException {
    return new CellOdds(
        PlainData.readDoubles(in), PlainData.readDoubles(in), in.readDouble(), in.readDouble());
  }
}
