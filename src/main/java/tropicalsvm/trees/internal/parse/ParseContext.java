package tropicalsvm.trees.internal.parse;

import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.internal.Remarks;
import tropicalsvm.trees.internal.TaxonRenaming;

/**
 * How one text is parsed, and where its parser reports what it had to assume.
 *
 * @param treeColumn the title or number of a table's column of trees, if the user gave it
 * @param classColumn likewise for its classes
 */
public record ParseContext(
    boolean unitLengths,
    TaxonRenaming renaming,
    @Nullable String treeColumn,
    @Nullable String classColumn,
    Remarks remarks) {

  /** Returns the context that renames nothing and names no column. */
  public static ParseContext plain(boolean unitLengths) {
    return new ParseContext(unitLengths, TaxonRenaming.NONE, null, null, new Remarks());
  }

  boolean namesAColumn() {
    return treeColumn != null || classColumn != null;
  }
}
