package tropicalsvm.compare.internal.trees;

import java.util.List;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.significance.Evidence;
import tropicalsvm.compare.internal.significance.Family;
import tropicalsvm.compare.internal.significance.PermutationTest;
import tropicalsvm.compare.internal.significance.Tester;
import tropicalsvm.internal.Folds;

/** The statistics by which trees are tested, and how the false alarms are shared among them. */
final class TreeTests {
  private static final int MOST_PAIRS = 100;

  /**
   * The shares of the false alarms, relative to each other. The rate has the most because it shows
   * in nothing else, whereas a clade, a branch or a species tree moves several statistics. Size and
   * pace mostly raise the same alarms.
   */
  private static final double SIZE = 0.15;

  private static final double PACE = 0.45;

  private static final double CLADES = 0.07;
  private static final double TERMINALS = 0.05;
  private static final double RELATIVE_RATES = 0.13;
  private static final double SHAPE = 0.03;

  /** That of the floors in the false alarms of all. */
  private static final double FLOORS = 0.24;

  /** Below this p-value the topologies may differ. */
  private static final double DOUBT = 0.1;

  final boolean hasFloors;
  private final Family size;
  private final Family clades;

  /** Terminal branches over the tree's size, and over the distance to the nearest taxon. */
  private final Family terminals;

  private final Family relativeRates;

  /** Distances over the tree's size, which see the inner branches. */
  private final Family shape;

  private final PermutationTest test;
  private final Evidence overall;

  TreeTests(Sets sets, TreeColumns columns, Lengths lengths, Tester tester) {
    boolean hasRate = !lengths.unit() && !lengths.normalized();
    int numTerminals = lengths.unit() ? 0 : columns.numTaxa();
    double[][] pairs =
        sets.columns(
            Folds.spaced(sets.layout().orElseThrow().attributes, MOST_PAIRS), tester.workers());
    size = Family.ofNormalScores(hasRate ? 1 : 0, k -> columns.sizes);
    Family pace = Family.ofNormalScores(size.size(), k -> columns.paces);
    clades = new Family(columns.numClades(), columns::clade);
    terminals = Family.ofRanks(numTerminals, columns::overSize);
    relativeRates = Family.ofRanks(numTerminals, columns::overNearest);
    shape = Family.ofRanks(pairs.length, k -> sets.column(r -> pairs[k][r] / columns.sizes[r]));
    test = tester.test(size, pace, clades, terminals, relativeRates, shape);
    Evidence ofMeans =
        test.evidence(
            List.of(
                size.largest(SIZE),
                pace.largest(PACE),
                clades.largest(CLADES),
                terminals.largest(TERMINALS),
                relativeRates.largest(RELATIVE_RATES),
                shape.largest(SHAPE)));
    // A floor is no mean, so neither weights nor dependence can be allowed for in it.
    hasFloors = !lengths.unit() && ofMeans.dependence().isAbsent() && sets.haveEvenWeights();
    boolean settled = ofMeans.pValue() / (1 - FLOORS) <= FloorTest.LEAST_P_VALUE / FLOORS;
    overall =
        hasFloors
            ? ofMeans.with(settled ? 1 : FloorTest.pValue(sets, columns.sizes, tester), FLOORS)
            : ofMeans;
  }

  Evidence overall() {
    return overall;
  }

  double rate() {
    return test.pValue(List.of(size.largest(1)));
  }

  double topology() {
    return test.pValue(List.of(clades.largest(2), clades.sum(1)));
  }

  /** Another sister is another nearest taxon, so relative rates count only for one topology. */
  double branchLengths() {
    return topology() < DOUBT
        ? test.pValue(List.of(terminals.largest(1)))
        : test.pValue(List.of(terminals.largest(1), relativeRates.largest(1)));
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
