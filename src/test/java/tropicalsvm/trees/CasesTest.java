package tropicalsvm.trees;

import static java.lang.Double.NaN;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.trees.Texts.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import tropicalsvm.geometry.Points;

/** Each file in test-data/cases is of a kind that breaks some other program. */
public class CasesTest {
  private static TreeTable read(String name) throws IOException {
    return TreeTable.read(List.of(Path.of("test-data", "cases", name)), TreeOptions.DEFAULT);
  }

  private static void assertTable(String name, List<String> taxa, double[]... rows)
      throws IOException {
    TreeTable table = read(name);
    assertEquals(name, taxa, table.pairs().taxa());
    assertEquals(name, rows.length, table.rows().length);
    for (int r = 0; r < rows.length; r++) {
      assertArrayEquals(name, rows[r], table.rows()[r], 1e-15);
    }
  }

  @Test
  public void translateTablesAndAnnotationsLeaveThePlainTree() throws IOException {
    for (String name :
        List.of(
            "translate-keys.nex",
            "translate-partly-used.nex",
            "annotations.nwk",
            "double-support.nwk")) {
      assertTable(name, List.of("ant", "bee", "cat"), new double[] {3, 9, 8});
    }
  }

  @Test
  public void namesKeepTheirSpacesAndPunctuation() throws IOException {
    assertTable(
        "quoted-punctuation.nwk", List.of("ant (x;y)", "bee's:1", "cat"), new double[] {3, 9, 8});
    assertTable(
        "spaces-in-translate.nex", List.of("cat", "honey bee", "red ant"), new double[] {8, 9, 3});
  }

  @Test
  public void anUnderscoreIsASpaceQuotedOrNot() throws IOException {
    double[] row = {8, 3, 9};
    assertTable("underscores.nwk", List.of("bee", "cat", "red ant"), row, row);
  }

  @Test
  public void roundedLengthsStayAsWrittenAndAreUltrametric() throws IOException {
    assertTable(
        "rounded-lengths.nwk",
        List.of("ant", "bee", "cat"),
        new double[] {0.666666, 1.333333, 1.333333});
    assertTrue(Points.isUltrametric(read("rounded-lengths.nwk").rows()[0], 1e-12));
  }

  @Test
  public void anAbsentTaxonGivesMissingValues() throws IOException {
    assertTable(
        "missing-taxon.nwk",
        List.of("ant", "bee", "cat", "dog"),
        new double[] {2, 4, 4, 4, 4, 2},
        new double[] {3, 9, NaN, 8, NaN, NaN});
  }

  @Test
  public void faultsAreRefusedAtTheirPlace() {
    assertRefused(() -> read("no-leaf-lengths.nwk"), ".nwk:1:3: tree 1", "'ant'", "--unit-lengths");
    assertRefused(() -> read("interrupted-run.nex"), ".nex:5: tree gen.10 ends early");
    assertRefused(() -> read("missing-comma.nwk"), ".nwk:1:17: ", "comma");
  }
}
