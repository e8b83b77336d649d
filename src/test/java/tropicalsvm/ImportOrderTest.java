package tropicalsvm;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** Data flows one way: file, trees, distances, trainer, model, report. Only cli sees Weka. */
public class ImportOrderTest {
  private static final Path SOURCES = Path.of("src", "main", "java", "tropicalsvm");

  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "geometry", Set.of(),
          "lp", Set.of(),
          "trees", Set.of(),
          "learn", Set.of("geometry", "lp"),
          "report", Set.of("learn"),
          "cli", Set.of("geometry", "lp", "trees", "learn", "report", "weka"));

  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]|\\\\.)*+\"");

  /** Finds imports, and qualified names that need none. */
  private static final Pattern PACKAGE =
      Pattern.compile("\\b(?:tropicalsvm\\.(\\w+)|(weka)(?:\\.[a-z]+)+\\.[A-Z])");

  private static List<String> forbidden(String own, String source) {
    assertTrue("The package " + own + " has no place in the order.", MAY_USE.containsKey(own));
    return PACKAGE
        .matcher(COMMENT_OR_TEXT.matcher(source).replaceAll(""))
        .results()
        .map(match -> match.group(match.group(1) == null ? 2 : 1))
        .filter(used -> !used.equals(own) && !MAY_USE.get(own).contains(used))
        .toList();
  }

  @Test
  public void eachPackageUsesOnlyThoseBeforeIt() throws IOException {
    List<String> faults = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        forbidden(SOURCES.relativize(file).getName(0).toString(), Files.readString(file))
            .forEach(used -> faults.add(file + " uses " + used));
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  public void aForbiddenImportOrQualifiedNameIsNoticed() {
    String source =
        """
        import static tropicalsvm.trees.Limits.TAXA;
        import tropicalsvm.lp.Solver; // tropicalsvm.cli
        class Fit { weka.core.Instances data; String name = "tropicalsvm.report"; }
        """;
    assertEquals(List.of("trees", "weka"), forbidden("learn", source));
  }
}
