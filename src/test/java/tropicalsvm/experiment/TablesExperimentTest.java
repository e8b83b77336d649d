package tropicalsvm.experiment;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.UnsupportedAttributeTypeException;

public class TablesExperimentTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path withFile(String name, String type, String rows) throws Exception {
    Path path = folder.getRoot().toPath();
    Files.writeString(
        path.resolve(name + ".arff"),
        "@relation r\n@attribute a " + type + "\n@attribute class {yes,no}\n@data\n" + rows);
    return path;
  }

  @Test
  public void theTableHasALineForEachFileAndTheirMean() throws Exception {
    withFile("blind", "numeric", "1,yes\n1,yes\n1,yes\n1,no\n".repeat(10));
    Path both = withFile("Plain", "{red,green,blue}", "red,yes\ngreen,no\nblue,yes\n".repeat(10));
    List<String> lines = TablesExperiment.table(both).lines().skip(2).toList();
    assertEquals(3, lines.size());
    assertTrue(lines.get(0), lines.get(0).startsWith("| blind | 40 | 75.0 | 75.0 | 75.0 |"));
    assertTrue(lines.get(1), lines.get(1).startsWith("| Plain | 30 | 100.0 | 100.0 | 100.0 |"));
    assertTrue(lines.get(2), lines.get(2).startsWith("| Mean |  | 87.5 | 87.5 | 87.5 |"));
  }

  @Test
  public void aFailureEndsTheExperimentRatherThanLeaveABlankCell() throws Exception {
    Path words = withFile("words", "string", "red,yes\ngreen,no\n".repeat(10));
    assertThrows(UnsupportedAttributeTypeException.class, () -> TablesExperiment.table(words));
  }
}
