package weka.core.converters.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.TaxonRenaming;
import tropicalsvm.trees.internal.sets.ReadOptions;
import tropicalsvm.trees.internal.sets.ReadOptions.Grouping;

/** The reading options as a Weka user gives them, where an empty text stands for none. */
public record ReadingChoices(
    TreeOptions measure,
    String labels,
    String classColumn,
    boolean classPerFolder,
    String treeColumn,
    String taxonPattern,
    String taxonMap,
    boolean skipBadTrees) {

  /** The tip of {@code -burnin}. The other options' tips are below and in {@link ReadOptions}. */
  public static final String BURN_IN_HELP =
      "The trees to drop from the start of each file: a count, or a percentage such as 25%.";

  public static final String UNIT_LENGTHS_HELP =
      "Count every branch as 1, so that only the topologies are compared.";
  public static final String NORMALIZE_HELP = "Divide each tree by its largest distance.";

  /**
   * Returns the options, having read the map of taxa.
   *
   * @param usual what a class is unless {@code -class-per-folder} is given
   */
  ReadOptions options(TreeOptions measuredAs, Grouping usual) throws IOException {
    return new ReadOptions(
        measuredAs,
        classPerFolder ? Grouping.FOLDER : usual,
        labels.isEmpty() ? null : Path.of(labels),
        given(classColumn),
        given(treeColumn),
        TaxonRenaming.of(given(taxonPattern), readMap(taxonMap)),
        skipBadTrees);
  }

  /** Tells whether trees are dropped from the start of each file. */
  public boolean hasBurnIn() {
    return !measure.burnIn().toString().equals(BurnIn.NONE.toString());
  }

  /** Returns the same choices as the program's options. */
  public List<String> programWords() {
    return Stream.of(
            option("--burnin", hasBurnIn() ? measure.burnIn().toString() : ""),
            flag("--unit-lengths", measure.unitLengths()),
            flag("--normalize", measure.normalize()),
            option("--labels", labels),
            option("--class", classColumn),
            flag("--class-per-folder", classPerFolder),
            option("--tree-column", treeColumn),
            option("--taxon-pattern", taxonPattern),
            option("--taxon-map", taxonMap),
            flag("--skip-bad-trees", skipBadTrees))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> option(String name, String value) {
    return value.isEmpty() ? List.of() : List.of(name, value);
  }

  private static List<String> flag(String name, boolean set) {
    return set ? List.of(name) : List.of();
  }

  /** Returns the entries of a map of taxa, or none for an empty name. */
  public static Map<String, String> readMap(String file) throws IOException {
    return file.isEmpty() ? Map.of() : TaxonRenaming.readMap(Path.of(file), System.err::println);
  }

  /** Returns the text, or null if it is empty. */
  public static @Nullable String given(String text) {
    return text.isEmpty() ? null : text;
  }
}
