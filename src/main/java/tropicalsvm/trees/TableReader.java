package tropicalsvm.trees;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.TreeTable.ClassFile;
import tropicalsvm.trees.internal.Limits;
import tropicalsvm.trees.internal.NamedTree;
import tropicalsvm.trees.internal.NotTreesException;
import tropicalsvm.trees.internal.TaxonNames;
import tropicalsvm.trees.internal.parse.TreeReader;

/**
 * Gathers the trees of several files into a {@link TreeTable}. The columns are known only after the
 * last tree, so the trees wait in their own form, which is smaller than their distances.
 */
final class TableReader {
  /** A file's trees after the burn-in, and all their taxa. */
  private record Group(Path file, Deque<NamedTree> trees, Set<String> taxa) {}

  private final TreeOptions options;

  /** The columns of the training trees, if these trees are new ones. */
  private final @Nullable TaxonPairs given;

  private final List<Group> groups = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> allTaxa = new HashSet<>();
  private int numTrees;

  TableReader(TreeOptions options, @Nullable TaxonPairs given) {
    this.options = options;
    this.given = given;
  }

  void add(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      addFile(path);
      return;
    }
    int before = groups.size();
    List<String> others = new ArrayList<>();
    for (Path entry : ClassFiles.in(path)) {
      if (!Files.isDirectory(entry) && addIfTrees(entry)) {
        continue;
      }
      others.add(path.relativize(entry).toString());
    }
    if (groups.size() == before) {
      throw new BadInputException(
          path.toString(),
          "the folder has no tree file; put one Newick or NEXUS file a class in it");
    }
    if (!others.isEmpty()) {
      notes.add(
          "Left out of "
              + path
              + ", as they are not tree files: "
              + TaxonNames.listed(others)
              + ".");
    }
  }

  private boolean addIfTrees(Path file) throws IOException {
    try {
      addFile(file);
      return true;
    } catch (NotTreesException e) {
      if (ClassFiles.namedAsTrees(file)) {
        throw e;
      }
      return false;
    }
  }

  private void addFile(Path file) throws IOException {
    // A file that turns out not to be trees leaves no note.
    List<String> ofText = new ArrayList<>();
    try (Reader text = TextFiles.open(file, ofText::add)) {
      for (Group group : groups) {
        if (Files.isSameFile(group.file(), file)) {
          throw new BadInputException(
              file.toString(), "the file is given twice; give each file once");
        }
      }
      add(text, file);
    }
    notes.addAll(ofText);
  }

  void add(InputStream bytes, Path name) throws IOException {
    add(TextFiles.open(bytes, name.toString(), notes::add), name);
  }

  private void add(Reader text, Path file) throws IOException {
    TreeReader reader = new TreeReader(text, file.toString(), options.unitLengths());
    Deque<NamedTree> trees = new ArrayDeque<>();
    int count = 0;
    int dropped = 0;
    int widest = 0;
    for (NamedTree tree = reader.next(); tree != null; tree = reader.next()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("Reading " + file + " was stopped.");
      }
      trees.add(tree);
      // A percentage only grows with the count, so its trees can go as soon as they are due.
      for (int due = options.burnIn().of(++count); dropped < due; dropped++) {
        trees.remove();
      }
      widest = Math.max(widest, tree.leaves().length);
      checkSize(tree.place(), numTrees + trees.size(), Math.max(widest, allTaxa.size()));
    }
    if (trees.isEmpty()) {
      throw new BadInputException(
          file.toString(),
          "a burn-in of " + options.burnIn() + " leaves none of its " + count + " trees; lower it");
    }
    Set<String> taxa = new HashSet<>();
    trees.forEach(tree -> Collections.addAll(taxa, tree.leaves()));
    groups.add(new Group(file, trees, taxa));
    notes.addAll(reader.notes());
    allTaxa.addAll(taxa);
    numTrees += trees.size();
    checkSize(file.toString(), numTrees, allTaxa.size());
  }

  private void checkSize(String place, int trees, int taxa) throws BadInputException {
    Optional<String> problem = Limits.problem(trees, given == null ? taxa : given.taxa().size());
    if (problem.isPresent()) {
      throw new BadInputException(place, problem.get());
    }
  }

  TreeTable table() throws BadInputException {
    List<String> classes = ClassFiles.classNames(groups.stream().map(Group::file).toList());
    List<ClassFile> files = new ArrayList<>();
    TaxonPairs pairs = given == null ? ownPairs(classes) : matchedPairs(given);
    double[][] rows = new double[numTrees][];
    int[] labels = new int[numTrees];
    String[] names = new String[numTrees];
    int row = 0;
    int incomplete = 0;
    for (int label = 0; label < groups.size(); label++) {
      Group group = groups.get(label);
      files.add(new ClassFile(classes.get(label), group.file(), group.taxa().size()));
      for (Deque<NamedTree> trees = group.trees(); !trees.isEmpty(); row++) {
        NamedTree tree = trees.remove();
        rows[row] = pairs.distances(new Tree(tree), options.normalize());
        labels[row] = label;
        names[row] = tree.name();
        boolean whole = given == null ? tree.leaves().length == allTaxa.size() : !hasNaN(rows[row]);
        incomplete += whole ? 0 : 1;
      }
    }
    if (incomplete > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d of the %,d trees lack%s some of the %,d taxa; those distances are missing values.",
              incomplete,
              numTrees,
              incomplete == 1 ? "s" : "",
              pairs.taxa().size()));
    }
    return new TreeTable(pairs, files, rows, labels, Arrays.asList(names), notes);
  }

  private static boolean hasNaN(double[] row) {
    return Arrays.stream(row).anyMatch(Double::isNaN);
  }

  private TaxonPairs ownPairs(List<String> classes) throws BadInputException {
    Map<String, Set<String>> taxaByClass = new LinkedHashMap<>();
    for (int label = 0; label < groups.size(); label++) {
      taxaByClass.put(classes.get(label), groups.get(label).taxa());
    }
    TaxonPairs.differences(taxaByClass).ifPresent(notes::add);
    try {
      return TaxonPairs.of(allTaxa);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(groups.get(0).file().toString(), String.valueOf(e.getMessage()));
    }
  }

  private TaxonPairs matchedPairs(TaxonPairs pairs) throws BadInputException {
    Set<String> extra = new HashSet<>();
    for (Group group : groups) {
      for (NamedTree tree : group.trees()) {
        extra.addAll(pairs.match(new Tree(tree)));
      }
    }
    if (!extra.isEmpty()) {
      notes.add("Ignored taxa that the training trees lack: " + TaxonNames.listed(extra) + ".");
    }
    return pairs;
  }
}
