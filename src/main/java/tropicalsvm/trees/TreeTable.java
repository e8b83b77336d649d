package tropicalsvm.trees;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.internal.Limits;

/** Trees as rows of leaf-to-leaf distances. Each file is a class, and the rows keep its order. */
public final class TreeTable {

  /** A class, the file that it came from, and how many taxa its trees have between them. */
  record ClassFile(String name, Path path, int numTaxa) {}

  private final TaxonPairs pairs;
  private final List<ClassFile> files;
  private final double[][] rows;
  private final int[] labels;
  private final List<String> treeNames;
  private final List<String> notes;

  TreeTable(
      TaxonPairs pairs,
      List<ClassFile> files,
      double[][] rows,
      int[] labels,
      List<String> treeNames,
      List<String> notes) {
    this.pairs = pairs;
    this.files = files;
    this.rows = rows;
    this.labels = labels;
    this.treeNames = treeNames;
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads Newick and NEXUS files, with a column for each pair of the taxa in them.
   *
   * @param paths files, or folders of them
   * @throws BadInputException if a file is not trees, has a fault, or passes a limit or the heap
   */
  public static TreeTable read(List<Path> paths, TreeOptions options) throws IOException {
    return readPaths(paths, options, null);
  }

  /**
   * Reads new trees into the columns of the training trees, matching taxa by name.
   *
   * @throws BadInputException also if a tree {@linkplain TaxonPairs#match shares too few} taxa
   */
  public static TreeTable read(List<Path> paths, TreeOptions options, TaxonPairs columns)
      throws IOException {
    return readPaths(paths, options, columns);
  }

  /** Reads a stream as one file called {@code input}, and leaves it open. */
  public static TreeTable read(InputStream bytes, TreeOptions options) throws IOException {
    Path name = Path.of("input");
    return fill(name, options, null, table -> table.add(bytes, name));
  }

  private static TreeTable readPaths(
      List<Path> paths, TreeOptions options, @Nullable TaxonPairs columns) throws IOException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("Name at least one tree file.");
    }
    Source files =
        table -> {
          for (Path path : paths) {
            table.add(path);
          }
        };
    return fill(paths.get(0), options, columns, files);
  }

  private interface Source {
    void addTo(TableReader table) throws IOException;
  }

  private static TreeTable fill(
      Path name, TreeOptions options, @Nullable TaxonPairs columns, Source source)
      throws IOException {
    try {
      return fill(new TableReader(options, columns), source);
    } catch (OutOfMemoryError e) {
      // The estimate cannot know what else the heap holds. By here all that was read is garbage.
      throw new BadInputException(
          name.toString(), "the trees do not fit in Java's memory; " + Limits.MORE_HEAP);
    }
  }

  private static TreeTable fill(TableReader table, Source source) throws IOException {
    source.addTo(table);
    return table.table();
  }

  /** Returns the columns: their names, and their taxa. */
  public TaxonPairs pairs() {
    return pairs;
  }

  /** Returns the classes, one for each file and named after it. */
  public List<String> classes() {
    return files.stream().map(ClassFile::name).toList();
  }

  /** Returns the distances, NaN where a tree lacks a taxon. This is the table's array, no copy. */
  public double[][] rows() {
    return rows;
  }

  /** Returns each row's index in {@link #classes}. */
  public int[] labels() {
    return labels.clone();
  }

  /** Returns the file that a row came from. */
  public Path file(int row) {
    return files.get(labels[row]).path();
  }

  /** Returns a row's name in its NEXUS file, or its number from 1 in its Newick file. */
  public String treeName(int row) {
    return treeNames.get(row);
  }

  /** Tells whether some class lacks a taxon altogether. Then a note names them. */
  public boolean taxaDiffer() {
    return files.stream().anyMatch(file -> file.numTaxa() < pairs.taxa().size());
  }

  /** Returns what the user should be told, such as that the classes' taxa differ, as sentences. */
  public List<String> notes() {
    return notes;
  }
}
