package tropicalsvm.learn.internal.vote;

import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.coordinates.Coordinate;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.SingleHyperplane;
import tropicalsvm.learn.internal.fit.Vote;
import tropicalsvm.learn.internal.fit.Voter;

/** Where each training row lies for one hyperplane: its best term of each class, and its score. */
final class Placement {
  final int[] bestOfP;
  final int[] bestOfQ;
  final double[] scores;

  /** The attribute that puts the row in its sector, or {@link Sector#CONSTANT}. */
  final int[] attributes;

  Placement(FloatColumns columns, SingleHyperplane hyperplane) {
    int size = columns.size();
    bestOfP = new int[size];
    bestOfQ = new int[size];
    scores = new double[size];
    attributes = new int[size];
    Vote vote = hyperplane.alone();
    columns.workers.runRanges(
        size,
        columns.width(),
        (from, to) -> {
          for (int row = from; row < to; row++) {
            place(row, columns.rows[row], vote);
          }
        });
  }

  private void place(int row, double[] x, Vote vote) {
    Voter voter = vote.voters().get(0);
    double[] values = vote.coordinatesOf(x);
    bestOfP[row] = voter.bestTerm(values, true);
    bestOfQ[row] = voter.bestTerm(values, false);
    scores[row] = voter.term(values, bestOfP[row]) - voter.term(values, bestOfQ[row]);
    Coordinate coordinate = vote.coordinates().get(voter.coordinates[term(row)]);
    double extreme = coordinate.extreme(x);
    attributes[row] = Sector.CONSTANT;
    // A clock-like tree has many equal distances, and its rows take turns among them.
    for (int k = 0; k < coordinate.attributes.length; k++) {
      int attribute = coordinate.attributes[(k + row) % coordinate.attributes.length];
      if (x[attribute] == extreme) {
        attributes[row] = attribute;
        break;
      }
    }
  }

  /** Returns the term in whose sector the row lies. */
  int term(int row) {
    return scores[row] >= 0 ? bestOfP[row] : bestOfQ[row];
  }
}
