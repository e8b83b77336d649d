package tropicalsvm.trees.internal.sets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.internal.layout.FileNames;
import tropicalsvm.trees.internal.layout.LabelTable;
import tropicalsvm.trees.internal.layout.LabelTable.Label;
import tropicalsvm.trees.internal.layout.TreeKey;
import tropicalsvm.trees.internal.parse.TreeSource.ClassColumn;
import tropicalsvm.trees.internal.sets.ReadOptions.Grouping;

/**
 * Gives each entry its class and its name: from a table of labels, its own table, its folder or its
 * file.
 */
final class Labelling {
  /** The last column is not taken for the class if it has more values than this. */
  private static final int MOST_GUESSED = 100;

  private interface Rule {
    Label of(int file, int index, StoredEntry entry);
  }

  private final List<FileTrees> files;
  private final Consumer<String> notes;
  private final Rule rule;

  /** Whether the names that the entries came with are their classes instead. */
  private boolean namesAreClasses;

  /** By file, where most have one tree and the trees' own names do not tell them apart. */
  private final List<String> namesOfFiles;

  private @Nullable String classColumn;

  /**
   * Decides where the classes come from.
   *
   * @param nested whether some folder held only folders
   */
  Labelling(List<FileTrees> files, ReadOptions options, boolean nested, Consumer<String> notes)
      throws IOException {
    this.files = files;
    this.notes = notes;
    namesOfFiles =
        options.grouping() == Grouping.FILE && options.labels() == null
            ? List.of()
            : namesOfFiles();
    Optional<ClassColumn> column =
        options.grouping() == Grouping.FOLDER ? Optional.empty() : commonColumn();
    if (options.labels() != null) {
      rule = byLabels(options.labels(), options.classColumn());
    } else if (column.isPresent() && (!column.get().guessed() || looksLikeClasses(column.get()))) {
      classColumn = column.get().title();
      namesAreClasses = column.get().namesToo();
      rule = (file, index, entry) -> new Label(entry.label(), "");
    } else if (options.classColumn() != null) {
      throw new IllegalArgumentException(
          "--class names a column of a table, but each tree file is a class; leave it out, or give a table with --labels.");
    } else {
      List<String> classes =
          nested || goByFolder(options.grouping())
              ? folderClasses()
              : FileNames.classesOfFiles(paths());
      rule = (file, index, entry) -> new Label(classes.get(file), "");
    }
  }

  private List<Path> paths() {
    return files.stream().map(FileTrees::path).toList();
  }

  private boolean eachHoldsOneTree() {
    return files.stream().allMatch(file -> file.count() == 1);
  }

  /** Such files are genes, a few of which may have two equally good trees. */
  private boolean mostHoldOneTree() {
    return 2 * files.stream().filter(file -> file.count() == 1).count() > files.size();
  }

  private List<String> namesOfFiles() throws IOException {
    if (files.size() == 1 || !mostHoldOneTree()) {
      return List.of();
    }
    Set<String> own = new HashSet<>();
    for (FileTrees file : files) {
      file.forAll(
          (index, entry) -> {
            if (index == 0) {
              own.add(entry.name());
            }
          });
    }
    List<String> names = FileNames.ofTrees(paths());
    return own.contains("") || own.size() < Set.copyOf(names).size() ? names : List.of();
  }

  private Rule byLabels(Path table, @Nullable String wanted) throws IOException {
    List<TreeKey> keys = new ArrayList<>();
    int[] starts = new int[files.size()];
    for (int f = 0; f < files.size(); f++) {
      Path path = files.get(f).path();
      starts[f] = keys.size();
      files.get(f).forAll((index, entry) -> keys.add(new TreeKey(path, entry.name(), index + 1)));
    }
    LabelTable matched = new LabelTable(table, wanted, keys, notes);
    classColumn = matched.classTitle();
    List<Label> labels = matched.labels();
    return (file, index, entry) -> labels.get(starts[file] + index);
  }

  private Optional<ClassColumn> commonColumn() {
    return files.stream().allMatch(file -> file.classColumn().isPresent())
        ? files.get(0).classColumn()
        : Optional.empty();
  }

  /** The last column of the only table is its class if its values recur. */
  private boolean looksLikeClasses(ClassColumn column) throws IOException {
    if (files.size() > 1) {
      return false;
    }
    Set<String> values = new HashSet<>();
    files
        .get(0)
        .forAll(
            (index, entry) -> {
              if (values.size() <= MOST_GUESSED && !entry.label().isEmpty()) {
                values.add(entry.label());
              }
            });
    boolean recur =
        values.size() > 1 && values.size() <= Math.min(MOST_GUESSED, files.get(0).count() / 2);
    if (recur) {
      notes.accept(
          "Took the column "
              + Words.quoted(column.title())
              + " as the class; --class names another.");
    }
    return recur;
  }

  /** Files that the user names one by one go by their folders only if that joins some of them. */
  private boolean goByFolder(Grouping grouping) {
    if (grouping != Grouping.AUTO) {
      return grouping == Grouping.FOLDER;
    }
    long folders = files.stream().map(file -> file.input.folder()).distinct().count();
    boolean found = files.stream().allMatch(file -> file.input.found());

    return folders > 1
        ? mostHoldOneTree() && (found || (eachHoldsOneTree() && folders < files.size()))
        : eachHoldsOneTree() && found;
  }

  private List<String> folderClasses() {
    List<Path> folders = files.stream().map(file -> file.input.folder()).distinct().toList();
    List<String> names = FileNames.classesOfFolders(folders);
    Map<Path, String> classes = new HashMap<>();
    folders.forEach(folder -> classes.put(folder, names.get(classes.size())));
    return files.stream().map(file -> classes.get(file.input.folder())).toList();
  }

  /** Returns an entry's class, which is empty if it has none. */
  String classOf(int file, int index, StoredEntry entry) {
    return rule.of(file, index, entry).className();
  }

  /** Returns an entry's name: its file's, its own, that of its row of labels, or its number. */
  String nameOf(int file, int index, StoredEntry entry) {
    if (!namesOfFiles.isEmpty()) {
      return namesOfFiles.get(file) + (files.get(file).count() > 1 ? ":" + (index + 1) : "");
    }
    String name =
        entry.name().isEmpty() || namesAreClasses
            ? rule.of(file, index, entry).treeName()
            : entry.name();
    return name.isEmpty() ? String.valueOf(index + 1) : name;
  }

  /** Returns the title of the column that gives the classes, if one does. */
  @Nullable String classColumn() {
    return classColumn;
  }
}
