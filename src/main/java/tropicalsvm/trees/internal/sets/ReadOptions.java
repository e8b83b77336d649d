package tropicalsvm.trees.internal.sets;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.TaxonRenaming;

/**
 * Every option of reading trees.
 *
 * @param measure the burn-in, and how trees become distances
 * @param labels a table with a row for each tree
 * @param classColumn the title or number of the classes' column, in that table or one of trees
 * @param treeColumn the title or number of the trees' column, where a table has several
 * @param skipBadTrees whether a tree that cannot be used is left out, rather than refused
 */
public record ReadOptions(
    TreeOptions measure,
    Grouping grouping,
    @Nullable Path labels,
    @Nullable String classColumn,
    @Nullable String treeColumn,
    TaxonRenaming renaming,
    boolean skipBadTrees) {

  /** The help texts, for the program and for Weka. */
  public static final String LABELS_HELP =
      "A table with a row for each tree, matched by the names of the trees or their files, or else by order.";

  public static final String CLASS_HELP =
      "The column that holds the classes, by title or number. The default is the last, unless a table of trees or labels has one called class.";
  public static final String TREE_COLUMN_HELP =
      "The column that holds the trees, where a table has more than one.";
  public static final String CLASS_PER_FOLDER_HELP =
      "Each folder is a class. This is the default where every file holds one tree, or a folder holds only folders.";
  public static final String TAXON_PATTERN_HELP =
      "A leaf's taxon is the first group of this regular expression, as in (.*)@.*";
  public static final String TAXON_MAP_HELP =
      "A table of two columns: a leaf's name, and its taxon. Other names stay.";
  public static final String SKIP_BAD_TREES_HELP =
      "Leave out trees that cannot be used, and say how many and why.";

  /** What a class is, where no table gives the classes. */
  public enum Grouping {
    /** A folder where every file holds one tree or a folder holds only folders, else a file. */
    AUTO,
    /** A file, unless a folder holds only folders. */
    FILE,
    FOLDER
  }

  /** Refuses options that contradict each other. */
  public ReadOptions {
    if (grouping == Grouping.FOLDER && (labels != null || classColumn != null)) {
      throw new IllegalArgumentException(
          "--class-per-folder and "
              + (labels == null ? "--class" : "--labels")
              + " each give the classes; leave one out.");
    }
  }

  /** Returns the options that ask for nothing but a way to measure trees. */
  public static ReadOptions of(TreeOptions measure) {
    return of(measure, Grouping.AUTO);
  }

  /** Returns the options that ask for a way to measure trees, and one to group them. */
  public static ReadOptions of(TreeOptions measure, Grouping grouping) {
    return new ReadOptions(measure, grouping, null, null, null, TaxonRenaming.NONE, false);
  }
}
