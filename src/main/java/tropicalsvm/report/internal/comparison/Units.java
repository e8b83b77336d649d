package tropicalsvm.report.internal.comparison;

import tropicalsvm.compare.internal.trees.Lengths;
import tropicalsvm.report.internal.sectors.SectorChart;

/** What an axis of distances is measured in. */
final class Units {
  private Units() {}

  static String of(Lengths lengths) {
    if (lengths.normalized()) {
      return "as a share of the tree's largest distance";
    }
    return lengths.unit() ? "in branches" : SectorChart.BRANCH_LENGTH;
  }
}
