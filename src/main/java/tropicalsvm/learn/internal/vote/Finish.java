package tropicalsvm.learn.internal.vote;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.PlainData;
import tropicalsvm.learn.internal.TrainingOptions;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.SingleHyperplane;

/**
 * What the user sees of a hyperplane that the soft-margin LP has finished.
 *
 * @param solver the library that solved the LP
 * @param margin z, in the data's units at the sectors' mean unit
 * @param objective the LP's optimum in the same units
 */
record Finish(List<Region> regions, String solver, double margin, double objective) {

  /** A finished hyperplane and its description. */
  record Result(SingleHyperplane hyperplane, Finish finish) {}

  static Result of(FloatColumns columns, SingleHyperplane fitted, TrainingOptions options) {
    Placement before = new Placement(columns, fitted);
    FinishingProgram program = new FinishingProgram(fitted, options.cost(), columns.size());
    for (int row = 0; row < columns.size(); row++) {
      if (row < columns.numP) {
        program.add(
            before.bestOfP[row], before.bestOfQ[row], before.scores[row], columns.weights[row]);
      } else {
        program.add(
            before.bestOfQ[row], before.bestOfP[row], -before.scores[row], columns.weights[row]);
      }
    }
    FinishingProgram.Finished finished = program.solve(options.solver());
    SingleHyperplane hyperplane = finished.hyperplane();
    List<Region> regions = Region.of(columns, hyperplane, new Placement(columns, hyperplane));
    double unit = meanUnit(regions, columns) / hyperplane.voter.weight;
    return new Result(
        hyperplane,
        new Finish(
            regions,
            options.solver().library(),
            FinishingProgram.MARGIN * unit,
            finished.objective() * unit));
  }

  private static double meanUnit(List<Region> regions, FloatColumns columns) {
    return regions.stream()
        .map(Region::fullest)
        .filter(sector -> sector.attribute() != Sector.CONSTANT)
        .mapToDouble(Sector::unit)
        .average()
        .orElse(columns.spread(0).unit());
  }

  void write(DataOutput out) throws IOException {
    PlainData.writeList(regions, Region::write, out);
    out.writeUTF(solver);
    out.writeDouble(margin);
    out.writeDouble(objective);
  }

  static Finish read(DataInput in) throws IOException {
    return new Finish(
        PlainData.readList(Region::read, in), in.readUTF(), in.readDouble(), in.readDouble());
  }
}
