package tropicalsvm.trees.internal.sets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.internal.TaxonNames;
import tropicalsvm.trees.internal.TaxonRenaming;

/** Finds the pattern that takes the gene out of leaves named like {@code ant@locus3}. */
final class TaxonPatterns {
  private static final List<String> SEPARATORS =
      List.of("@", "\\|", "\\^", "#", "_", "-", "\\.", "/", ":");

  /** S is the separator. Of those that do equally well, the first keeps the most of a name. */
  private static final List<String> FORMS =
      List.of(
          "(.*)S.*",
          "(.*?S.*?)S.*",
          "(.*?)S.*",
          ".*?S(.*)",
          ".*S(.*S.*)",
          ".*S(.*)",
          ".*?S(.*)S.*");

  private record Candidate(String pattern, int numTaxa, String leaf, String taxon) {}

  private TaxonPatterns() {}

  /**
   * Returns a sentence without its full stop, if a pattern leaves under 3/4 of the trees' names.
   */
  static Optional<String> advice(List<List<String>> trees) {
    long names = trees.stream().flatMap(List::stream).distinct().count();
    // One list of taxa, with a few gaps or misspellings, is not named by gene.
    if (2 * names < 3L * trees.stream().mapToInt(List::size).max().orElse(0)) {
      return Optional.empty();
    }
    Stream<String> patterns =
        SEPARATORS.stream()
            .flatMap(separator -> FORMS.stream().map(form -> form.replace("S", separator)));
    return Stream.concat(patterns, Stream.of("(.*?)[0-9]+", "([A-Za-z]+).*"))
        .flatMap(pattern -> tried(pattern, trees).stream())
        .filter(candidate -> 4L * candidate.numTaxa() < 3 * names)
        .reduce((a, b) -> b.numTaxa() < a.numTaxa() ? b : a)
        .map(
            best ->
                "If the leaves are named by gene, add --taxon-pattern '%s', which reads %s as %s"
                    .formatted(
                        best.pattern(), Words.quoted(best.leaf()), Words.quoted(best.taxon())));
  }

  /** A pattern works if it leaves the leaves of most trees apart. */
  private static Optional<Candidate> tried(String pattern, List<List<String>> trees) {
    TaxonRenaming renaming = TaxonRenaming.of(pattern, Map.of());
    Map<String, String> renamed = new HashMap<>();
    UnaryOperator<String> taxonOf =
        leaf -> renamed.computeIfAbsent(leaf, name -> renaming.taxon(name).orElse(name));
    Set<String> taxa = new HashSet<>();
    int merging = 0;
    for (List<String> leaves : trees) {
      Set<String> own = leaves.stream().map(taxonOf).collect(Collectors.toSet());
      taxa.addAll(own);
      merging += own.size() < leaves.size() ? 1 : 0;
      if (2 * merging > trees.size()) {
        return Optional.empty();
      }
    }
    return trees.stream()
        .flatMap(List::stream)
        .filter(leaf -> !taxonOf.apply(leaf).equals(leaf))
        .min(TaxonNames.BY_CODE_POINT)
        .map(leaf -> new Candidate(pattern, taxa.size(), leaf, taxonOf.apply(leaf)));
  }
}
