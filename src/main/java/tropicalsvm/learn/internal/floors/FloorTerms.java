package tropicalsvm.learn.internal.floors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tropicalsvm.learn.internal.coordinates.Coordinate;
import tropicalsvm.learn.internal.fit.SingleHyperplane;

/**
 * The terms ω + x of one hyperplane, laid out from floors. Breaking one class's floor speaks for
 * the other class, so Q's floors give P's terms. Each class's terms start with a constant.
 */
final class FloorTerms {
  /** In place of a block. */
  static final int CONSTANT = -1;

  final List<SharedFloor> blocks;

  /** By term: its block's index, and its ω, which the fit then changes. */
  final int[] blockOf;

  final double[] omega;
  final int numP;

  FloorTerms(List<SharedFloor> blocks) {
    this.blocks = blocks;
    numP = 1 + (int) blocks.stream().filter(block -> block.floorQ != SharedFloor.NONE).count();
    int numQ = 1 + (int) blocks.stream().filter(block -> block.floorP != SharedFloor.NONE).count();
    blockOf = new int[numP + numQ];
    omega = new double[numP + numQ];
    blockOf[0] = CONSTANT;
    blockOf[numP] = CONSTANT;
    int p = 1;
    int q = numP + 1;
    for (int b = 0; b < blocks.size(); b++) {
      SharedFloor block = blocks.get(b);
      if (block.floorQ != SharedFloor.NONE) {
        blockOf[p] = b;
        omega[p++] = block.floorQ;
      }
      if (block.floorP != SharedFloor.NONE) {
        blockOf[q] = b;
        omega[q++] = block.floorP;
      }
    }
  }

  /** Returns the hyperplane as it now stands, with a unit of score worth that much log-odds. */
  SingleHyperplane toHyperplane(Function<int[], Coordinate> coordinateOf, double weight) {
    List<Coordinate> coordinates = new ArrayList<>(List.of(Coordinate.CONSTANT));
    blocks.forEach(block -> coordinates.add(coordinateOf.apply(block.attributes)));
    int[] indices = new int[blockOf.length];
    for (int term = 0; term < indices.length; term++) {
      indices[term] = blockOf[term] + 1;
    }
    return new SingleHyperplane(coordinates, indices, omega.clone(), numP, weight);
  }
}
