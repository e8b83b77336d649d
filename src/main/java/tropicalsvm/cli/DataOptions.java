package tropicalsvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.internal.table.FileFormat;

/** DATA on the command line, with the options for reading it. */
final class DataOptions {
  @Parameters(
      paramLabel = "DATA",
      arity = "0..*",
      description = "Tree files (one a class), a folder of them, or one ARFF or CSV table.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--class",
      paramLabel = "COLUMN",
      description = "A table's class column, by name or number. The default is the last.")
  private @Nullable String classColumn;

  @Mixin private TreeFlags flags = new TreeFlags();

  boolean isGiven() {
    return !paths.isEmpty();
  }

  /** Returns the files that hold the data, which no output may replace. */
  List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>(paths);
    for (Path path : paths) {
      if (Files.isDirectory(path) && Files.isReadable(path)) {
        try (Stream<Path> entries = Files.list(path)) {
          entries
              .filter(file -> !FileFormat.endsIn(file, "html?|model|arff|csv"))
              .forEach(files::add);
        }
      }
    }
    return files;
  }

  Dataset read(Terminal terminal) throws IOException {
    if (!isGiven()) {
      throw new IllegalArgumentException(
          "DATA is missing; name tree files, a folder of them, or an ARFF or CSV table.");
    }
    return new Input(paths, flags, terminal).read(classColumn);
  }

  /** Reads data with at least two classes. */
  Dataset readClassified(Terminal terminal) throws IOException {
    Dataset all = read(terminal);
    if (all.classified().classes().size() < 2) {
      throw new IOException(
          paths.get(0)
              + (FileFormat.of(paths.get(0)) == FileFormat.TREES
                  ? ": this is one set of trees; give two or more tree files, one a class"
                  : ": the "
                      + (classColumn == null ? "last" : "class")
                      + " column does not hold two or more classes; name the one that does with"
                      + " --class"));
    }
    long unknown = all.rows().stream().filter(row -> row.label() == Dataset.UNKNOWN).count();
    if (unknown > 0) {
      terminal.note("Left out " + Words.count(unknown, "row") + " without a class.");
    }
    return all;
  }
}
