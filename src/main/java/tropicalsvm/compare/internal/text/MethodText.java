package tropicalsvm.compare.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.classify.BaselineSample;
import tropicalsvm.compare.internal.sets.Sampling;
import tropicalsvm.compare.internal.sets.Sets;
import tropicalsvm.compare.internal.significance.PermutationTest;
import tropicalsvm.compare.internal.trees.TreeAspect;
import tropicalsvm.compare.internal.trees.TreeFindings;
import tropicalsvm.internal.Words;

/**
 * How the answer was found: the test in three sentences for a paper, and then what was done to the
 * data.
 */
final class MethodText {
  private final Analysis analysis;
  private final Sets sets;
  private final Sampling sampling;
  private final String tree;

  MethodText(Analysis analysis) {
    this.analysis = analysis;
    sets = analysis.sets();
    sampling = sets.sampling();
    tree = sets.rowNoun();
  }

  /** Returns the three sentences. */
  String test() {
    return String.join(" ", permutations(), search(), linkage());
  }

  private String permutations() {
    String moved =
        sampling.isPaired()
            ? "each gene's trees among the sets"
            : sampling.linkName().isPresent() ? "whole linked groups" : "the " + tree + "s";
    return "The sets were compared in %s, against %s permutations of %s%s."
        .formatted(
            analysis.trees().map(MethodText::measures).orElse("the ranks of the attributes"),
            Words.count(PermutationTest.PERMUTATIONS),
            moved,
            analysis.verdict().inRuns() ? ", in runs of neighbours" : "");
  }

  private static String measures(TreeFindings trees) {
    List<String> ranked = new ArrayList<>(List.of("resolution"));
    if (trees.lengths().hasRate()) {
      ranked.add("size");
    }
    if (!trees.lengths().unit()) {
      ranked.add("branch lengths");
    }
    ranked.add("distances");
    return (trees.isPooled()
            ? "each clade's topology weight, its chance when one leaf is drawn for each taxon (Martin and Van Belleghem 2017), "
            : "each clade's share of the trees that have or contradict it, ")
        + (trees.hasFloors() ? "in their lowest distances (Mossel and Roch 2010), " : "")
        + "and in the ranks of the trees' "
        + Words.joined(ranked);
  }

  private String search() {
    return "The p-values allow for the search of all %s by the method of Westfall and Young (1993)."
        .formatted(
            analysis.trees().isPresent()
                ? "clades and taxa, and the verdict's for that of all aspects,"
                : "attributes");
  }

  private String linkage() {
    String order =
        sampling.isByPosition()
            ? "in the order of their positions on the chromosomes"
            : "to be in order, with any linked ones side by side";
    return "The %ss were taken %s%s; %s."
        .formatted(
            tree,
            order,
            sampling
                .linkName()
                .map(name -> ", and as linked where they have one " + Words.quoted(name))
                .orElse(""),
            analysis.verdict().dependence().isPresent()
                ? "as neighbours were alike, each standard error is that of the effective sample size (Geweke 1992), with Student's t and an analysis of covariance for any measure that changed slowly"
                : "neighbours were not found to be alike (Wald and Wolfowitz 1943)");
  }

  /** Returns what was done to the trees, and where only a sample was used. */
  String details() {
    List<String> sentences = new ArrayList<>();
    if (analysis.design().chains() && analysis.differ()) {
      sentences.add(
          "No test can tell a chain that is sure of a clade from one that is stuck in it: if these are runs of one analysis, they have not converged.");
    }
    if (mayBeDrift()) {
      sentences.add(
          "If each set is one stretch of a genome, doubt the difference in rate: a faint drift along the chromosome can give one, and the test allows for that only in part.");
    }
    analysis.trees().ifPresent(trees -> addOfTrees(trees, sentences));
    sentences.add(
        "For the accuracies, each set was cut into %d contiguous blocks, and each block was classified by a model of the others%s."
            .formatted(analysis.folds().count(), keptTogether()));
    int gap = sets.indices().map(analysis.folds()::gap).max().orElse(0);
    if (gap > 0) {
      sentences.add(
          "Up to %s on each side of a block were kept from its model."
              .formatted(Words.count(gap, tree)));
    }
    if (analysis.triedRows() < sets.allMembers().length) {
      sentences.add(
          "Each model tried its learners on up to %s of its training %ss, and was then fitted to all."
              .formatted(Words.count(analysis.triedRows()), tree));
    }
    if (!analysis.model().looksAtEveryAttribute()) {
      sentences.add(
          "Beside clades and branches, each model looked at a choice of the pairs, made on its training trees.");
    }
    sampleOfBaseline()
        .ifPresent(
            part -> sentences.add("SMO learnt from " + part + ", as more would take it too long."));
    return String.join(" ", sentences);
  }

  /** A gene's trees share its rate, and chains have a caution of their own. */
  private boolean mayBeDrift() {
    return analysis.isEstablished(TreeAspect.RATE)
        && !analysis.isEstablished(TreeAspect.TOPOLOGY)
        && !sampling.isPaired()
        && !analysis.design().chains();
  }

  private String keptTogether() {
    if (sampling.isPaired()) {
      return ", with a gene's trees in one block";
    }
    boolean whole =
        sampling.linkName().isPresent() && sets.indices().allMatch(set -> sets.numGroups(set) > 1);
    return whole ? ", with a set's linked trees in one block" : "";
  }

  private void addOfTrees(TreeFindings trees, List<String> sentences) {
    if (trees.lengths().least() > 0) {
      sentences.add(
          "Branches of up to %s were taken for the inference program's least length, and so for no branch."
              .formatted(Words.rounded(trees.lengths().least(), 2)));
    }
    if (trees.isPooled()) {
      sentences.add("Distances, branch lengths and resolution are means over the draws of leaves.");
    }
    if (trees.hasPartners()) {
      sentences.add(
          "As the sets lack different taxa, each tree was pruned of those that %s; the shares, sizes and accuracies are those of the pruned trees."
              .formatted(
                  sampling.isPaired()
                      ? "another tree of its gene lacks"
                      : "a partner in another set lacks"));
    }
    int numTrees = sets.allMembers().length;
    if (trees.numProposing() < numTrees) {
      sentences.add(
          "The commonest clades of %s evenly spaced trees were counted in all %s."
              .formatted(Words.count(trees.numProposing()), Words.count(numTrees)));
    }
  }

  /** Returns what SMO learnt from, if that was less than the tropical SVM had. */
  Optional<String> sampleOfBaseline() {
    BaselineSample sample = analysis.baselineSample();
    List<String> parts = new ArrayList<>();
    if (sample.lacksRows()) {
      parts.add(Words.count(sample.mostRows()) + " evenly spaced " + tree + "s");
    }
    int numAttributes = sets.attributes().size();
    if (sample.numAttributes() < numAttributes) {
      parts.add(
          "%s of the %s %s"
              .formatted(
                  Words.count(sample.numAttributes()),
                  Words.count(numAttributes),
                  analysis.trees().isPresent() ? "pairs" : "attributes"));
    }
    return analysis.baseline().filter(smo -> !parts.isEmpty()).map(smo -> Words.joined(parts));
  }
}
