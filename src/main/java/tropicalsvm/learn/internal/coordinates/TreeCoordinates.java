package tropicalsvm.learn.internal.coordinates;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tropicalsvm.internal.tree.Branches;
import tropicalsvm.internal.tree.CladeIndex;
import tropicalsvm.internal.tree.PairLayout;
import tropicalsvm.learn.internal.PlainData;

/**
 * The coordinates that a tree's {@link Branches} give, family by family. Real sets of trees differ
 * in clades, single branches and rate, which a gene's own rate hides in each raw distance.
 */
final class TreeCoordinates {
  /** The families here, in their order. */
  static final List<CoordinateFamily> FAMILIES =
      List.of(
          CoordinateFamily.SHAPE,
          CoordinateFamily.TERMINAL,
          CoordinateFamily.CLADE,
          CoordinateFamily.SHARED_PATH,
          CoordinateFamily.LOG_DISTANCE);

  /** A branch below a thousandth of the tree's size is as good as a polytomy. */
  private static final LogScale CLADES = new LogScale(0.001);

  private static final LogScale SHARED_PATHS = new LogScale(1);

  /** The knee of each scale of lengths, as a share of their median. */
  private static final double KNEE = 0.05;

  /** The pairs that have a shared path and a logarithmic distance. */
  final PairLayout probes;

  final List<BitSet> clades;
  private final CladeIndex index;
  private final LogScale terminals;
  private final LogScale distances;

  private TreeCoordinates(
      PairLayout probes, List<BitSet> clades, LogScale terminals, LogScale distances) {
    this.probes = probes;
    this.clades = List.copyOf(clades);
    index = new CladeIndex(this.clades);
    this.terminals = terminals;
    this.distances = distances;
  }

  /** Returns the coordinates on these pairs and clades, with scales that suit some trees. */
  static TreeCoordinates of(PairLayout probes, List<BitSet> clades, List<Branches> trees) {
    DoubleStream terminals =
        trees.stream()
            .flatMapToDouble(
                tree -> IntStream.range(0, tree.numTaxa()).mapToDouble(tree::terminal));
    return new TreeCoordinates(
        probes,
        clades,
        LogScale.below(KNEE, terminals),
        LogScale.below(KNEE, trees.stream().mapToDouble(Branches::size)));
  }

  int count(CoordinateFamily family) {
    return switch (family) {
      case ATTRIBUTE -> 0;
      case SHAPE -> Shape.ALL.size();
      case TERMINAL -> probes.numTaxa();
      case CLADE -> clades.size();
      case SHARED_PATH, LOG_DISTANCE -> probes.attributes.length;
    };
  }

  /** Returns the scale of one coordinate of a family. */
  LogScale scale(CoordinateFamily family, int index) {
    return switch (family) {
      case SHAPE -> Shape.ALL.get(index).scale(terminals);
      case TERMINAL -> terminals;
      case CLADE -> CLADES;
      case SHARED_PATH -> SHARED_PATHS;
      case ATTRIBUTE, LOG_DISTANCE -> distances;
    };
  }

  /** Writes a tree's coordinates into x, after its distances there. */
  void fill(Branches tree, double[] x, int start) {
    double size = tree.size();
    Shape.fill(tree, size, terminals, x, start);
    int next = fillTerminals(tree, x, start + Shape.ALL.size());
    next = fillClades(index.lengthsIn(tree), size, x, next);
    fillProbes(tree.meanDistances(), size, x, next);
  }

  /** Returns where the next family starts. */
  private int fillTerminals(Branches tree, double[] x, int start) {
    for (int taxon = 0; taxon < probes.numTaxa(); taxon++) {
      x[start + taxon] = terminals.of(tree.terminal(taxon));
    }
    return start + probes.numTaxa();
  }

  private static int fillClades(double[] lengths, double size, double[] x, int start) {
    for (int k = 0; k < lengths.length; k++) {
      x[start + k] = lengths[k] == 0 ? 0 : CLADES.of(lengths[k] / size);
    }
    return start + lengths.length;
  }

  private void fillProbes(double[] means, double size, double[] x, int start) {
    int numProbes = probes.attributes.length;
    for (int pair = 0; pair < numProbes; pair++) {
      double distance = x[probes.attributes[pair]];
      double shared = (means[probes.first[pair]] + means[probes.second[pair]] - distance) / 2;
      x[start + pair] = SHARED_PATHS.of(shared / size);
      x[start + numProbes + pair] = distances.of(distance);
    }
  }

  void write(DataOutput out) throws IOException {
    PlainData.writeLayout(probes, out);
    PlainData.writeList(
        clades, (clade, to) -> PlainData.writeInts(clade.stream().toArray(), to), out);
    out.writeDouble(terminals.knee());
    out.writeDouble(distances.knee());
  }

  static TreeCoordinates read(DataInput in) throws IOException {
    PairLayout probes = PlainData.readLayout(in);
    List<BitSet> clades = new ArrayList<>();
    for (int[] members : PlainData.readList(PlainData::readInts, in)) {
      BitSet clade = new BitSet();
      Arrays.stream(members)
          .forEach(taxon -> clade.set(Objects.checkIndex(taxon, probes.numTaxa())));
      clades.add(clade);
    }
    return new TreeCoordinates(
        probes, clades, new LogScale(in.readDouble()), new LogScale(in.readDouble()));
  }
}
