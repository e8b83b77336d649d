package tropicalsvm.compare.internal.trees;

import java.util.Arrays;
import java.util.List;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.significance.Evidence;
import tropicalsvm.compare.internal.significance.Family;
import tropicalsvm.compare.internal.significance.PermutationTest;
import tropicalsvm.compare.internal.significance.Ranks;
import tropicalsvm.compare.internal.significance.Tester;
import tropicalsvm.internal.Folds;

/** The statistics by which trees are tested, and how the false alarms are shared among them. */
final class TreeTests {
  static final int MOST_PAIRS = 200;

  private final Family size;
  private final Family clades;

  /** Terminal branches over the tree's size, and over the distance to the nearest taxon. */
  private final Family terminals;

  private final Family relativeRates;

  /** Distances over the tree's size, which see the inner branches. */
  private final Family shape;

  /**
   * The lowest distances. Two genes part no later than their species, so species trees show here.
   */
  private final Family floors;

  private final PermutationTest test;

  TreeTests(Sets sets, TreeColumns columns, Lengths lengths, Tester tester) {
    boolean hasRate = !lengths.unit() && !lengths.normalized();
    int numTerminals = lengths.unit() ? 0 : columns.numTaxa();
    double[][] pairs =
        sets.columns(
            Folds.spaced(sets.layout().orElseThrow().attributes, MOST_PAIRS), tester.workers());
    size = Family.ofRanks(hasRate ? 1 : 0, k -> columns.sizes);
    clades = new Family(columns.numClades(), columns::clade);
    terminals = Family.ofRanks(numTerminals, columns::overSize);
    relativeRates = Family.ofRanks(numTerminals, columns::overNearest);
    shape = Family.ofRanks(pairs.length, k -> sets.column(r -> pairs[k][r] / columns.sizes[r]));
    floors = new Family(pairs.length, k -> lowness(pairs[k], sets));
    test = tester.test(size, clades, terminals, relativeRates, shape, floors);
  }

  private static double[] lowness(double[] distances, Sets sets) {
    double tail = 1 / Math.sqrt(sets.numRows());
    return Arrays.stream(Ranks.of(distances))
        .map(rank -> 1 / (1 + Math.pow(rank / tail, 2)))
        .toArray();
  }

  Evidence overall() {
    return test.evidence(
        List.of(
            size.largest(0.4),
            clades.largest(0.08),
            terminals.largest(0.08),
            relativeRates.largest(0.12),
            shape.sum(0.12),
            floors.largest(0.2)));
  }

  double rate() {
    return test.pValue(List.of(size.largest(1)));
  }

  double topology() {
    return test.pValue(List.of(clades.largest(2), clades.sum(1)));
  }

  double branchLengths() {
    return test.pValue(List.of(terminals.largest(1), relativeRates.largest(1)));
  }

  double ofClade(int clade) {
    return test.pValue(clades, clade);
  }

  double ofTerminal(int taxon) {
    return test.pValue(terminals, taxon);
  }

  /** Returns how far a taxon's terminal branch sets one set apart, in no unit but for sorting. */
  double contrastOfTerminal(int taxon) {
    return test.contrast(terminals, taxon);
  }
}
