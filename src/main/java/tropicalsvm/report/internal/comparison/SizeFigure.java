package tropicalsvm.report.internal.comparison;

import java.util.Arrays;
import java.util.List;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.trees.TreeFindings;
import tropicalsvm.internal.Words;
import tropicalsvm.report.internal.drawing.Style;
import tropicalsvm.report.internal.html.HtmlPage;

/** The sizes of each set's trees, which show a difference in rate. */
final class SizeFigure {
  private SizeFigure() {}

  static void addTo(HtmlPage page, Sets sets, TreeFindings trees) {
    List<Double> medians = trees.medianSizes();
    List<SizePlot.Sizes> sizes =
        Arrays.stream(ShownSets.of(sets))
            .filter(set -> !medians.get(set).isNaN())
            .mapToObj(
                set ->
                    new SizePlot.Sizes(
                        sets.names().get(set),
                        Style.colourOf(set, sets.count()),
                        Arrays.stream(sets.members(set)).mapToDouble(trees::size).toArray(),
                        Arrays.stream(sets.members(set)).mapToDouble(sets::weight).toArray(),
                        medians.get(set)))
            .toList();
    if (sizes.isEmpty()) {
      return;
    }
    SizePlot plot = new SizePlot(sizes);
    long beyond = plot.beyondTheAxis();
    page.figure(
        "sizes",
        plot.figure(Units.of(trees.lengths())),
        "The sizes of each set's trees, with a line at the median."
            + (beyond > 0 ? " Beyond the axis: " + Words.count(beyond, "tree") + "." : "")
            + ShownSets.remark(sets));
  }
}
