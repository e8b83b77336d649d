package tropicalsvm.report.internal.comparison;

import java.util.Comparator;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.internal.Words;

/** Which sets get a panel of their own in a figure. */
final class ShownSets {
  private static final int MOST = 24;

  private ShownSets() {}

  /** Returns the sets in their order: all, or of very many the largest. */
  static int[] of(Sets sets) {
    return sets.indices()
        .boxed()
        .sorted(Comparator.comparingInt(set -> -sets.members(set).length))
        .limit(MOST)
        .mapToInt(set -> set)
        .sorted()
        .toArray();
  }

  /** Returns what a caption adds if some sets are left out. */
  static String remark(Sets sets) {
    return sets.count() <= MOST
        ? ""
        : " Of the %s, the %s largest are shown."
            .formatted(Words.count(sets.count(), "set"), Words.count(MOST));
  }
}
