package tropicalsvm.trees;

import static org.junit.Assert.assertEquals;
import static tropicalsvm.trees.Texts.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/** Other programs' tree files, against the counts and sums that DendroPy gives for them. */
@RunWith(Parameterized.class)
public class PublishedTreesDataIT {
  private static final Path FOLDER = Path.of(System.getProperty("data"), "trees");

  @Parameter public String line;

  @Parameters(name = "{0}")
  public static List<String> expected() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.csv")).stream().skip(1).toList();
  }

  @Test
  public void theFileGivesItsCountsAndItsSum() throws IOException {
    String[] expected = line.split(",");
    List<Path> file = List.of(FOLDER.resolve(expected[0]));
    boolean noLengths = expected[4].equals("no lengths");
    TreeTable table = TreeTable.read(file, noLengths ? Texts.UNIT_LENGTHS : TreeOptions.DEFAULT);
    double[] cells = Arrays.stream(table.rows()).flatMapToDouble(Arrays::stream).toArray();
    assertEquals(Integer.parseInt(expected[1]), table.rows().length);
    assertEquals(Integer.parseInt(expected[2]), table.pairs().taxa().size());
    assertEquals(Long.parseLong(expected[3]), Arrays.stream(cells).filter(Double::isNaN).count());
    if (noLengths) {
      assertRefused(() -> TreeTable.read(file, TreeOptions.DEFAULT), "no branch length");
    } else {
      double sum = Double.parseDouble(expected[4]);
      assertEquals(sum, Arrays.stream(cells).filter(Double::isFinite).sum(), 1e-9 * sum);
    }
  }
}
