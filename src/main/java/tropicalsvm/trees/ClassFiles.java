package tropicalsvm.trees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tropicalsvm.trees.internal.TaxonNames;

/** Which files of a folder are classes, and what each class is called. */
final class ClassFiles {
  private static final Pattern ENDING =
      Pattern.compile("(?i)(?<=.)(\\.(?!gz$)[a-z][a-z0-9]*)?(\\.gz)?$");
  private static final Pattern TREE_ENDING =
      Pattern.compile("(?i).*\\.(nwk|newick|t|tre|tree|trees|treefile|ufboot)(\\.[a-z0-9]{2,3})?");

  private ClassFiles() {}

  /** Returns a folder's entries by name, without hidden files and editors' backups. */
  static List<Path> in(Path folder) throws IOException {
    if (!Files.isReadable(folder)) {
      throw new BadInputException(
          folder.toString(), "the folder may not be read; check its permissions");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> !fileName(file).startsWith(".") && !fileName(file).endsWith("~"))
          .sorted(Comparator.comparing(ClassFiles::fileName, TaxonNames.BY_CODE_POINT))
          .toList();
    }
  }

  /** Tells whether the name promises trees, so that passing over the file would lose a class. */
  static boolean namedAsTrees(Path file) {
    return TREE_ENDING.matcher(fileName(file)).matches();
  }

  /** Returns the files' names without their endings, or with as much more as tells them apart. */
  static List<String> classNames(List<Path> files) {
    List<Function<Path, String>> namings =
        List.of(
            ClassFiles::stem,
            ClassFiles::fileName,
            file ->
                fileName(file.toAbsolutePath().resolveSibling("").normalize()) + "/" + stem(file));
    return namings.stream()
        .map(naming -> files.stream().map(naming).toList())
        .filter(names -> Set.copyOf(names).size() == names.size())
        .findFirst()
        .orElse(files.stream().map(Path::toString).toList());
  }

  private static String stem(Path file) {
    return ENDING.matcher(fileName(file)).replaceFirst("");
  }

  private static String fileName(Path file) {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }
}
