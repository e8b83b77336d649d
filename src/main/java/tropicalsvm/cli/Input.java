package tropicalsvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.table.Arff;
import tropicalsvm.internal.table.ColumnRoles;
import tropicalsvm.internal.table.CsvReader;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.internal.table.FileFormat;
import tropicalsvm.internal.table.Table;
import tropicalsvm.trees.TaxonPairs;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.TreeTable;

/** Reads what the command line names, tree files or a table, and passes on the readers' notes. */
final class Input {
  private final List<Path> paths;
  private final TreeFlags flags;
  private final Terminal terminal;

  Input(List<Path> paths, TreeFlags flags, Terminal terminal) {
    this.paths = paths;
    this.flags = flags;
    this.terminal = terminal;
    terminal.progress("Reading");
  }

  /** Reads data with its classes, if it has any. */
  Dataset read(@Nullable String classColumn) throws IOException {
    Optional<Table> table = table(classColumn);
    if (table.isPresent()) {
      return new ColumnRoles(table.get(), terminal::note).withClass(classColumn);
    }
    if (classColumn != null) {
      throw new IllegalArgumentException(
          "--class names a column of a table, but each tree file is a class; leave it out.");
    }
    return of(TreeTable.read(paths, flags.options()), flags.options());
  }

  /** Reads new data into the columns of a model's training data. */
  Dataset readAfter(String relation, List<String> attributes) throws IOException {
    Optional<Table> table = table(null);
    if (table.isPresent()) {
      return new ColumnRoles(table.get(), terminal::note).named(attributes);
    }
    TaxonPairs pairs =
        TaxonPairs.fromAttributes(attributes)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The model's attributes are not taxon pairs such as ant|bee, so it cannot"
                            + " take trees; give it a table with the columns "
                            + Words.listed(attributes)
                            + "."));
    TreeOptions options = flags.optionsAfter(relation);
    return of(TreeTable.read(paths, options, pairs), options);
  }

  private Dataset of(TreeTable trees, TreeOptions options) {
    trees.notes().forEach(terminal::note);
    return Dataset.of(trees, options);
  }

  private Optional<Table> table(@Nullable String classColumn) throws IOException {
    for (Path path : paths) {
      FileFormat format = FileFormat.of(path);
      if (format == FileFormat.TREES) {
        continue;
      }
      if (paths.size() > 1) {
        throw new IOException(
            path + ": this is a table, which must come alone; give one table, or only tree files");
      }
      if (flags.anyGiven()) {
        throw new IOException(
            path
                + ": this is a table, and --burnin, --unit-lengths and --normalize apply to trees;"
                + " leave them out, or give the tree files");
      }
      return Optional.of(
          format == FileFormat.ARFF
              ? Arff.read(path, terminal::note)
              : CsvReader.read(path, classColumn, terminal::note));
    }
    return Optional.empty();
  }
}
