package tropicalsvm.structure;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.Test;

/** Data flows one way: file, trees, distances, trainer, model, comparison, report. */
public class ImportOrderTest {
  /** Each stands for its subpackages too, and may use those before it. */
  private static final List<String> ORDER =
      List.of(
          "tropicalsvm.geometry",
          "tropicalsvm.lp",
          "tropicalsvm.internal",
          "tropicalsvm.internal.branches",
          "tropicalsvm.trees",
          "tropicalsvm.learn",
          "tropicalsvm.internal.table",
          "tropicalsvm.compare",
          "tropicalsvm.report",
          "weka",
          "tropicalsvm.cli");

  private static final String PAPER = "tropicalsvm.learn.internal.paper";

  private static final Pattern DEFAULT_LEARNER =
      Pattern.compile("tropicalsvm\\.learn\\.internal\\.(floors|boost|vote|linear|general)");

  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]|\\\\.)*+\"");

  /** Finds the packages of imports, and of qualified names that need none. */
  private static final Pattern PACKAGE =
      Pattern.compile("\\b((?:tropicalsvm|weka)(?:\\.[a-z]\\w*)+)\\.[A-Z]");

  private static int rank(String name) {
    return ORDER.stream()
        .filter(layer -> (name + ".").startsWith(layer + "."))
        .max(Comparator.comparingInt(String::length))
        .map(ORDER::indexOf)
        .orElseThrow(() -> new AssertionError(name + " has no place in the order."));
  }

  private static boolean mayUse(String own, String used) {
    if ((own.equals(PAPER) && DEFAULT_LEARNER.matcher(used).matches())
        || (used.equals(PAPER) && DEFAULT_LEARNER.matcher(own).matches())) {
      return false;
    }
    return rank(used) <= rank(own)
        || (own.startsWith("tropicalsvm.internal.table") && used.startsWith("weka.core"));
  }

  private static List<String> forbidden(String own, String source) {
    return PACKAGE
        .matcher(COMMENT_OR_TEXT.matcher(source).replaceAll(""))
        .results()
        .map(match -> match.group(1))
        .filter(used -> !mayUse(own, used))
        .toList();
  }

  @Test
  public void eachPackageUsesOnlyThoseBeforeIt() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, List<Path>> files : MainSources.byPackage().entrySet()) {
      for (Path file : files.getValue()) {
        forbidden(files.getKey(), Files.readString(file))
            .forEach(used -> faults.add(file + " uses " + used));
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  public void aForbiddenImportOrQualifiedNameIsNoticed() {
    String source =
        """
        import static tropicalsvm.learn.internal.boost.Boosting.ROUNDS;
        import tropicalsvm.lp.Solver; // tropicalsvm.cli.Main
        class Fit { weka.core.Instances data; String name = "tropicalsvm.report.Page"; }
        """;
    assertEquals(
        List.of("tropicalsvm.learn.internal.boost", "weka.core"), forbidden(PAPER, source));
  }
}
