package tropicalsvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.TaxonRenaming;
import tropicalsvm.trees.internal.sets.ReadOptions;
import tropicalsvm.trees.internal.sets.ReadOptions.Grouping;

/** The options that say how trees are read and measured. */
final class TreeFlags {
  @Option(names = "--labels", paramLabel = "FILE", description = ReadOptions.LABELS_HELP)
  private @Nullable Path labels;

  @Option(names = "--class", paramLabel = "COLUMN", description = ReadOptions.CLASS_HELP)
  private @Nullable String classColumn;

  @Option(names = "--class-per-folder", description = ReadOptions.CLASS_PER_FOLDER_HELP)
  private boolean classPerFolder;

  @Option(
      names = "--tree-column",
      paramLabel = "COLUMN",
      description = ReadOptions.TREE_COLUMN_HELP)
  private @Nullable String treeColumn;

  @Option(
      names = "--taxon-pattern",
      paramLabel = "REGEX",
      description = ReadOptions.TAXON_PATTERN_HELP)
  private @Nullable String taxonPattern;

  @Option(names = "--taxon-map", paramLabel = "FILE", description = ReadOptions.TAXON_MAP_HELP)
  private @Nullable Path taxonMap;

  @Option(names = "--skip-bad-trees", description = ReadOptions.SKIP_BAD_TREES_HELP)
  private boolean skipBadTrees;

  @Option(
      names = "--burnin",
      paramLabel = "N",
      description = "Drop the first trees of each file: a count, or a percentage such as 25%%.")
  private @Nullable String burnIn;

  @Option(names = "--unit-lengths", description = "Count every branch as 1: topology only.")
  private boolean unitLengths;

  @Option(names = "--normalize", description = "Divide each tree by its largest distance.")
  private boolean normalize;

  TreeOptions measure() {
    return new TreeOptions(
        burnIn == null ? BurnIn.NONE : BurnIn.parse(burnIn), unitLengths, normalize);
  }

  /** Returns the options, with a way to measure trees that may be a model's. */
  ReadOptions options(TreeOptions measure, Consumer<String> notes) throws IOException {
    return new ReadOptions(
        measure,
        classPerFolder ? Grouping.FOLDER : Grouping.AUTO,
        labels,
        classColumn,
        treeColumn,
        TaxonRenaming.of(
            taxonPattern, taxonMap == null ? Map.of() : TaxonRenaming.readMap(taxonMap, notes)),
        skipBadTrees);
  }

  @Nullable String classColumn() {
    return classColumn;
  }

  boolean hasBurnIn() {
    return burnIn != null;
  }

  /** Returns the tables that the options name. */
  List<Path> files() {
    return Stream.of(labels, taxonMap).filter(Objects::nonNull).toList();
  }

  /** Returns those of the given options that mean nothing for a table of distances. */
  List<String> givenForTrees() {
    Map<String, Boolean> given =
        Map.of(
            "--labels", labels != null,
            "--class-per-folder", classPerFolder,
            "--tree-column", treeColumn != null,
            "--taxon-pattern", taxonPattern != null,
            "--taxon-map", taxonMap != null,
            "--skip-bad-trees", skipBadTrees,
            "--burnin", burnIn != null,
            "--unit-lengths", unitLengths,
            "--normalize", normalize);
    return given.keySet().stream().filter(given::get).sorted().toList();
  }
}
