package tropicalsvm.trees.internal.layout;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells apart the files that MrBayes, BEAST, PhyloBayes, IQ-TREE and RAxML write for a run. Several
 * of them hold trees, and only one kind is the data.
 */
final class ProgramOutput {
  /** A folder with this many runs holds genes, where it is one class or has a table of labels. */
  private static final int FEWEST_GENES = 3;

  /** The kinds of file, and their names. Each name's first group is the run. */
  private enum Role {
    /** Starting trees, checkpoints, and second forms of a result. */
    WORKING(
        "(.+?)(?:\\.tree\\d+)?\\.(?:ckp|trprobs|bionj|parstree|treels|chain|param|state)",
        "(.+)\\.raxml\\.(?:startTree|mlTrees|bestTreeCollapsed|lastTree\\.TMP|bootstraps\\.TMP)",
        "RAxML_(?:parsimonyTree|randomTree|bipartitionsBranchLabels|checkpoint)\\.(.+?)(?:\\.RUN\\.\\d+)?",
        "RAxML_result\\.(.+)\\.RUN\\.\\d+"),
    SUMMARY(
        "(.+?)(?:\\.tree\\d+)?\\.(?:con|con\\.tre|contree)",
        "(?i)(.+)[._-](?:mcc|map)\\.(?:tre|tree|trees|nex|nexus)",
        "(.+)\\.raxml\\.support(?:[A-Z]+)?",
        "RAxML_(?:bipartitions|result)\\.(.+)"),
    BEST("(.+)\\.treefile", "(.+)\\.raxml\\.bestTree", "RAxML_bestTree\\.(.+)"),
    SAMPLE(
        "(.+?)(?:\\.tree\\d+)?(?:\\.run\\d+)?\\.t",
        "(.+)\\.(?:trees|treelist|ufboot|boottrees|raxml\\.bootstraps)",
        "RAxML_bootstrap\\.(.+)"),
    OTHER("(.*)");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be modified.
    private final List<Pattern> names;

    Role(String... names) {
      this.names =
          Stream.of(names).map(name -> Pattern.compile("(?s)" + name + "(?:\\.gz)?")).toList();
    }
  }

  private record Output(Path file, Role role, String run) {
    Path key() {
      return file.resolveSibling(run);
    }
  }

  private ProgramOutput() {}

  /** Returns the name of the run that wrote a file, or else the file's own. */
  static String runOf(String name) {
    return outputOf(Path.of(name)).run();
  }

  private static Output outputOf(Path file) {
    for (Role role : Role.values()) {
      for (Pattern form : role.names) {
        Matcher name = form.matcher(FileNames.of(file));
        if (name.matches()) {
          return new Output(file, role, name.group(1));
        }
      }
    }
    throw new AssertionError("Every name has a role.");
  }

  /**
   * Returns the files that are beside the point, given the others of their runs.
   *
   * @param mayBeGenes whether many runs are so many genes, each of which gives its one best tree
   */
  static Set<Path> byProducts(List<Path> files, boolean mayBeGenes) {
    List<Output> outputs = files.stream().map(ProgramOutput::outputOf).toList();
    Map<Path, Set<Role>> runs = new HashMap<>();
    for (Output output : outputs) {
      if (output.role() != Role.OTHER && output.role() != Role.WORKING) {
        runs.computeIfAbsent(output.key(), key -> EnumSet.noneOf(Role.class)).add(output.role());
      }
    }
    List<Role> preferred =
        mayBeGenes && runs.size() >= FEWEST_GENES
            ? List.of(Role.BEST, Role.SUMMARY, Role.SAMPLE)
            : List.of(Role.SAMPLE, Role.BEST, Role.SUMMARY);
    Predicate<Output> unwanted =
        output ->
            switch (output.role()) {
              case WORKING -> !runs.isEmpty();
              // A run is named after its input, which may hold a starting tree.
              case OTHER ->
                  runs.containsKey(output.file())
                      && output.run().matches("(?is).*\\.(nex|nexus|nxs)");
              default ->
                  preferred.subList(0, preferred.indexOf(output.role())).stream()
                      .anyMatch(runs.getOrDefault(output.key(), Set.of())::contains);
            };
    return outputs.stream().filter(unwanted).map(Output::file).collect(Collectors.toSet());
  }
}
