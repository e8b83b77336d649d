package tropicalsvm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.classify.HeldOut;
import tropicalsvm.compare.internal.classify.Threshold;
import tropicalsvm.compare.internal.text.Findings;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.report.HeatMap;
import tropicalsvm.report.Page;
import tropicalsvm.report.RocPlot;
import tropicalsvm.report.SectorPlot;
import tropicalsvm.trees.TaxonPairs;

/** A comparison as the page that {@code --report} writes. */
final class ComparisonPage {
  private static final int STRAYS = 10;
  private static final int PLOT_HEIGHT = 440;
  private static final int ROC_WIDTH = 420;
  private static final int SECTOR_WIDTH = 580;

  private final Analysis comparison;
  private final Dataset data;
  private final Findings findings;
  private final List<String> classes;
  private final Page page;

  private ComparisonPage(Analysis comparison, Dataset data) {
    this.comparison = comparison;
    this.data = data;
    findings = new Findings(comparison);
    classes = data.classes();
    page = new Page(findings.verdict());
  }

  static String of(Analysis comparison, Dataset data, Invocation invocation) {
    return new ComparisonPage(comparison, data).html(invocation);
  }

  private String html(Invocation invocation) {
    page.paragraph(findings.explanation());
    invocation.terminal().notes().forEach(page::warning);
    page.table(findings.sets()).table(findings.scores());

    page.section("How well the sets are told apart");
    addRocCurves();
    addSectorPlot();

    page.section(findings.pairsTitle());
    if (!comparison.differ()) {
      page.warning("No difference was found, so any pattern from here on may be chance.");
    }
    if (!comparison.pairs().isEmpty()) {
      page.paragraph(findings.pairsKey()).table(findings.pairs());
    }
    TaxonPairs.fromAttributes(data.attributes()).ifPresent(this::addHeatMap);

    page.section(
        "The %ss most like %s set"
            .formatted(comparison.sets().rowNoun(), classes.size() == 2 ? "the other" : "another"));
    page.paragraph("Each was judged by a model that had not seen it.").table(strays());

    page.section("How this page was made");
    page.paragraph(findings.method()).code(invocation.commandLine());
    page.paragraph(
        Main.version() + ". The method builds on Tang, Wang and Yoshida (2020), arXiv:2003.00677.");
    return page.html();
  }

  private void addRocCurves() {
    String trees = comparison.sets().rowNoun() + "s";
    boolean two = classes.size() == 2;
    page.figure(
        RocPlot.of(
            List.of(
                curve("Tropical SVM", comparison.tropical()),
                curve("SMO", comparison.baseline().orElseThrow()))),
        ROC_WIDTH,
        PLOT_HEIGHT,
        "ROC curves of the held-out %s, %s. The diagonal is guessing; the top left corner is a perfect classifier."
            .formatted(
                trees,
                two
                    ? "with " + classes.get(0) + " as the positive set"
                    : "averaged over each set against the rest"));
  }

  private static RocPlot.Curve curve(String name, HeldOut heldOut) {
    return new RocPlot.Curve(name + ", AUC " + Words.fixed(heldOut.auc(), 3), heldOut.roc());
  }

  private void addSectorPlot() {
    double[][] rows = data.rows().stream().map(Dataset.Row::values).toArray(double[][]::new);
    page.figure(
        SectorPlot.of(
            comparison.model().sectors(), data.attributes(), classes, rows, data.labels()),
        SECTOR_WIDTH,
        PLOT_HEIGHT,
        "The %ss in the plane of the most telling sectors, with the tropical line between them. Each sector is tinted like the set that it stands for.%s"
            .formatted(comparison.sets().rowNoun(), partShown()));
  }

  private String partShown() {
    if (classes.size() > 2) {
      return " The sets are separated two at a time, and this is one such pair.";
    }
    int hyperplanes = comparison.model().numHyperplanes();
    return hyperplanes > 1
        ? " The model is a vote of "
            + Words.count(hyperplanes)
            + " hyperplanes, which this one sums up."
        : "";
  }

  private void addHeatMap(TaxonPairs pairs) {
    int[] all = IntStream.range(0, data.rows().size()).toArray();
    int[] attributes = shownAttributes(pairs);
    boolean two = classes.size() == 2;
    List<HeatMap.Cell> cells =
        comparison.thresholds(attributes, Integer.MAX_VALUE).stream()
            .map(
                (Threshold cut) -> {
                  int a = cut.attribute();
                  return new HeatMap.Cell(
                      pairs.taxa().get(pairs.first(a)),
                      pairs.taxa().get(pairs.second(a)),
                      Arrays.stream(data.column(a, all))
                          .filter(Double::isFinite)
                          .average()
                          .orElse(Double.NaN),
                      two ? cut.shares().get(0) - cut.shares().get(1) : Math.abs(cut.contrast()),
                      comparison.importance()[a]);
                })
            .toList();
    HeatMap map = new HeatMap(cells, classes);
    page.figure(
        map.chart(),
        map.width(),
        map.height(),
        "Every pair of taxa, with relatives side by side. Colour shows how far the pair alone separates the sets: the difference between their shares of trees below its best threshold. A dot's area is the pair's weight in the model."
            + (attributes.length < pairs.attributes().size()
                ? " Of the %s taxa, the %d with the most weight are shown."
                    .formatted(Words.count(pairs.taxa().size()), HeatMap.MOST_TAXA)
                : ""));
  }

  /** Returns the pairs among as many taxa as stay legible, those with the most weight first. */
  private int[] shownAttributes(TaxonPairs pairs) {
    double[] weights = new double[pairs.taxa().size()];
    for (int a = 0; a < comparison.importance().length; a++) {
      weights[pairs.first(a)] += comparison.importance()[a];
      weights[pairs.second(a)] += comparison.importance()[a];
    }
    Set<Integer> shown =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(taxon -> -weights[taxon]))
            .limit(HeatMap.MOST_TAXA)
            .collect(Collectors.toSet());
    return IntStream.range(0, comparison.importance().length)
        .filter(a -> shown.contains(pairs.first(a)) && shown.contains(pairs.second(a)))
        .toArray();
  }

  private List<List<String>> strays() {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "File",
            comparison.sets().layout().isPresent() ? "Tree" : "Row",
            "Its set",
            "Probability of its set",
            "Taken for"));
    for (int r : comparison.strays(STRAYS)) {
      Dataset.Row row = data.rows().get(r);
      table.add(
          List.of(
              String.valueOf(Path.of(row.file()).getFileName()),
              row.name(),
              classes.get(row.label()),
              Words.percent(comparison.tropical().probability(r, row.label())),
              classes.get(comparison.tropical().predicted(r))));
    }
    return table;
  }
}
