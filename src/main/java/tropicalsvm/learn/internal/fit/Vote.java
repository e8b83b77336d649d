package tropicalsvm.learn.internal.fit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tropicalsvm.learn.internal.PlainData;
import tropicalsvm.learn.internal.coordinates.Coordinate;

/**
 * A weighted vote of tropical hyperplanes, perhaps of just one.
 *
 * @param coordinates what the hyperplanes look at; the first is the constant
 * @param bias the log-odds for P before anyone has voted
 */
public record Vote(List<Coordinate> coordinates, List<Voter> voters, double bias) implements Rule {

  /** Returns the vote whose log-odds are the mean of theirs. */
  public static Vote mean(List<Vote> votes) {
    List<Coordinate> coordinates = new ArrayList<>();
    List<Voter> voters = new ArrayList<>();
    double bias = 0;
    for (Vote vote : votes) {
      int offset = coordinates.size();
      for (Voter voter : vote.voters) {
        int[] moved = Arrays.stream(voter.coordinates).map(c -> c + offset).toArray();
        voters.add(
            new Voter(moved, voter.omega, voter.numP, voter.weight / votes.size(), voter.limit));
      }
      coordinates.addAll(vote.coordinates);
      bias += vote.bias / votes.size();
    }
    return new Vote(List.copyOf(coordinates), List.copyOf(voters), bias);
  }

  @Override
  public double logOdds(double[] x) {
    double[] values = coordinatesOf(x);
    double sum = bias;
    for (Voter voter : voters) {
      sum += voter.logOdds(values);
    }
    return sum;
  }

  private double[] coordinatesOf(double[] x) {
    double[] values = new double[coordinates.size()];
    for (int c = 0; c < values.length; c++) {
      values[c] = coordinates.get(c).of(x);
    }
    return values;
  }

  /** Returns the number of sectors, over all hyperplanes. */
  public int numSectors(int numAttributes) {
    int[] lastVoter = new int[numAttributes];
    int count = 0;
    for (int v = 1; v <= voters.size(); v++) {
      boolean hasConstant = false;
      for (int c : voters.get(v - 1).coordinates) {
        hasConstant |= coordinates.get(c).isConstant();
        for (int attribute : coordinates.get(c).attributes) {
          count += lastVoter[attribute] == v ? 0 : 1;
          lastVoter[attribute] = v;
        }
      }
      count += hasConstant ? 1 : 0;
    }
    return count;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    PlainData.writeList(coordinates, Coordinate::write, out);
    PlainData.writeList(voters, Voter::write, out);
    out.writeDouble(bias);
  }

  /** Reads what {@link #write} wrote. */
  public static Vote read(DataInput in) throws IOException {
    return new Vote(
        PlainData.readList(Coordinate::read, in),
        PlainData.readList(Voter::read, in),
        in.readDouble());
  }
}
