package tropicalsvm.compare.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.classify.HeldOut;
import tropicalsvm.compare.internal.classify.Threshold;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.TaxonPairs;

/** A comparison in plain words: the sentences and tables that the terminal and the report share. */
public final class Findings {
  private static final double SMALLEST_SHOWN_P = 0.0001;
  private static final double STRONG_EVIDENCE = 0.01;

  /** A class this small can hide even a large difference. */
  private static final int FEW_ROWS = 20;

  private final Analysis analysis;
  private final List<String> classes;

  /** Empty if the attributes are not distances between taxa. */
  private final Optional<TaxonPairs> taxa;

  /** What a row is called. */
  private final String tree;

  /** Tells of one comparison. */
  public Findings(Analysis analysis) {
    this.analysis = analysis;
    classes = analysis.sets().names();
    taxa = TaxonPairs.fromAttributes(analysis.sets().attributes());
    tree = taxa.isPresent() ? "tree" : "row";
  }

  /** Returns whether the sets differ, as one sentence. */
  public String verdict() {
    String sets = (classes.size() == 2 ? "two" : classes.size()) + " sets of " + tree + "s";
    double p = analysis.pValue();
    String evidence =
        p < SMALLEST_SHOWN_P
            ? "p < 0.0001"
            : "p = " + Words.rounded(p, p > 0.045 && p < 0.055 ? 3 : 2);
    if (!analysis.differ()) {
      return (isUnmixed()
              ? "It cannot be told whether the %s differ (%s)."
              : "No difference was found between the %s (%s).")
          .formatted(sets, evidence);
    }
    return "The %s %s (%s)."
        .formatted(sets, p < STRONG_EVIDENCE ? "differ" : "probably differ", evidence);
  }

  /** Returns how well the sets are told apart. */
  public String explanation() {
    String skill =
        "A %s that the model has not seen is put in the right set %s of the time; guessing would give %s."
            .formatted(
                tree,
                Words.percent(analysis.tropical().accuracy()),
                Words.percent(1.0 / classes.size()));
    if (analysis.differ()) {
      return skill;
    }
    if (isUnmixed()) {
      return skill
          + " But neighbouring %ss are so alike that they are worth only a few independent ones. If these are MCMC runs, they have not mixed: run them longer, or drop more burn-in. Otherwise, check that the files are not sorted."
              .formatted(tree);
    }
    return skill
        + (labels().anyMatch(c -> analysis.effectiveSize(c) < FEW_ROWS)
                ? " With so few %ss, even a large difference can go unseen."
                : " Chance can explain that, though more %ss might reveal a small difference.")
            .formatted(tree);
  }

  /** Tells whether a class is worth only a few rows, and far fewer than it has. */
  private boolean isUnmixed() {
    return labels()
        .anyMatch(
            c ->
                analysis.effectiveSize(c)
                    < Math.min(FEW_ROWS, analysis.sets().members(c).length / 4.0));
  }

  private boolean isAutocorrelated() {
    return labels().anyMatch(c -> analysis.folds().gap(c) > 0);
  }

  private IntStream labels() {
    return IntStream.range(0, classes.size());
  }

  /** Returns a table whose first row is its header, as are the others here. */
  public List<List<String>> sets() {
    List<List<String>> table = new ArrayList<>();
    String size = taxa.isPresent() ? "Trees" : "Rows";
    table.add(List.of("Set", isAutocorrelated() ? size + " (independent)" : size, "Recognised"));
    for (int c = 0; c < classes.size(); c++) {
      String worth = " (" + Words.count(Math.round(analysis.effectiveSize(c))) + ")";
      table.add(
          List.of(
              classes.get(c),
              Words.count(analysis.sets().members(c).length) + (isAutocorrelated() ? worth : ""),
              Words.percent(analysis.tropical().recall(c))));
    }
    return table;
  }

  /** Returns the table of the classifiers. */
  public List<List<String>> scores() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Classifier", "Accuracy", "AUC"));
    table.add(score("Tropical SVM", analysis.tropical()));
    analysis.baseline().ifPresent(smo -> table.add(score("Linear SVM (SMO)", smo)));
    return table;
  }

  private static List<String> score(String name, HeldOut heldOut) {
    return List.of(
        name, Words.fixed(100 * heldOut.accuracy(), 1) + "%", Words.fixed(heldOut.auc(), 3));
  }

  /** Returns the heading of {@link #pairs}. */
  public String pairsTitle() {
    return taxa.isPresent() ? "The taxon pairs that decide" : "The attributes that decide";
  }

  /** Returns the table of the attributes that decide. */
  public List<List<String>> pairs() {
    boolean two = classes.size() == 2;
    List<String> header = new ArrayList<>();
    header.addAll(
        taxa.isPresent()
            ? List.of("Pair", "Weight", "Closer than")
            : List.of("Attribute", "Weight", "Below"));
    header.addAll(
        two
            ? classes.stream().map(name -> "in " + name).toList()
            : List.of("Set", "in that set", "in the others"));
    List<List<String>> table = new ArrayList<>(List.of(header));
    for (Threshold cut : analysis.pairs()) {
      List<String> row = new ArrayList<>();
      row.add(analysis.sets().attributes().get(cut.attribute()));
      row.add(Words.percent(analysis.importance()[cut.attribute()]));
      row.add(Words.rounded(cut.value(), 17));
      row.addAll(
          two
              ? cut.shares().stream().map(Words::percent).toList()
              : List.of(
                  classes.get(cut.label()),
                  Words.percent(cut.shares().get(cut.label())),
                  Words.percent(cut.shareOfOthers())));
      table.add(row);
    }
    return table;
  }

  /** Returns the first row of {@link #pairs} as a sentence, which shows how to read the rest. */
  public String pairsKey() {
    Threshold cut = analysis.pairs().get(0);
    int a = cut.attribute();
    return "%s %s in %s of the %ss of %s, and in %s of %s. A weight is a share in the model's decisions."
        .formatted(
            taxa.map(
                    t ->
                        t.taxa().get(t.first(a))
                            + " and "
                            + t.taxa().get(t.second(a))
                            + " are closer than")
                .orElse(analysis.sets().attributes().get(a) + " is below"),
            Words.rounded(cut.value(), 17),
            Words.percent(cut.shares().get(cut.label())),
            tree,
            classes.get(cut.label()),
            Words.percent(cut.shareOfOthers()),
            classes.size() == 2 ? "those of " + classes.get(1 - cut.label()) : "the others");
  }

  /** Returns how the answer was found. */
  public String method() {
    StringBuilder text =
        new StringBuilder(
            "Each set was cut into %d contiguous blocks, and each block was classified by a model of the others. Every set counts the same, whatever its size."
                .formatted(analysis.folds().count()));
    if (isAutocorrelated()) {
      text.append(
          " Neighbouring %ss resemble each other, as in an MCMC run, so the p-value counts only the independent %1$ss that they are worth, and up to %s on each side of a block were kept from its model."
              .formatted(tree, Words.count(labels().map(analysis.folds()::gap).max().orElse(0))));
    }
    if (analysis.baseline().isPresent() && analysis.baselineSample().lacksRows()) {
      text.append(
          " SMO learnt from %s evenly spaced %ss, as more would take it too long."
              .formatted(Words.count(analysis.baselineSample().mostRows()), tree));
    }
    return text.toString();
  }
}
