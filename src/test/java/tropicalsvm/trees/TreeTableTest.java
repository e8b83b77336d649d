package tropicalsvm.trees;

import static java.lang.Double.NaN;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.trees.Texts.assertRefused;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import tropicalsvm.trees.internal.layout.FileNames;

public class TreeTableTest {
  private static final String PLAIN = "((ant:2,bee:1):4,cat:3);\n";
  private static final TaxonPairs THREE = TaxonPairs.of(List.of("ant", "bee", "cat"));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static TreeTable read(Path... paths) throws IOException {
    return TreeTable.read(List.of(paths), TreeOptions.DEFAULT);
  }

  private static TreeOptions burnIn(String text) {
    return new TreeOptions(BurnIn.parse(text), false, false);
  }

  private static List<String> classNames(String... files) {
    return FileNames.classesOfFiles(Stream.of(files).map(Path::of).toList());
  }

  @Test
  public void eachFileIsAClassInTheOrderGiven() throws IOException {
    Path first = file("z.nwk", PLAIN + PLAIN);
    Path second = file("a.nex", "#NEXUS begin trees; tree best = (cat:1,(bee:1,ant:1):1);");
    TreeTable table = read(first, second);
    assertEquals(List.of("z", "a"), table.classes());
    assertArrayEquals(new int[] {0, 0, 1}, table.labels());
    assertArrayEquals(new double[] {2, 3, 3}, table.rows()[2], 0);
    assertEquals(List.of(first, "2"), List.of(table.file(1), table.treeName(1)));
    assertEquals(List.of(second, "best"), List.of(table.file(2), table.treeName(2)));
    assertEquals(List.of(), table.notes());
    assertFalse(table.taxaDiffer());
  }

  @Test
  public void classNamesKeepWhatTellsTheFilesApart() {
    assertEquals(List.of("x.run1", "depth0.5", "y"), classNames("x.run1.t.gz", "depth0.5", "y.gz"));
    assertEquals(List.of("RAxML.geneA", "RAxML.geneB"), classNames("RAxML.geneA", "RAxML.geneB"));
    assertEquals(List.of("run1/out", "run2/out"), classNames("x/run1/out.t", "x/run2/out.t"));
    assertEquals(2, classNames("a/run/out.t", "b/run/out.t").stream().distinct().count());
  }

  @Test
  public void aFolderLeavesOutWhatIsNotTreesAndSaysSo() throws IOException {
    for (String name : List.of("b.txt", "a.nwk", "a.nwk~", ".hidden", "old/c.nwk")) {
      file(name, PLAIN);
    }
    file("README", "These are my trees.");
    file("alignment.nex", "#NEXUS begin data; end;");
    file("run.log", "");
    TreeTable table = read(folder.getRoot().toPath());
    assertEquals(List.of("a", "b"), table.classes());
    assertTrue(table.notes().get(0).endsWith("'README', 'alignment.nex', 'old', 'run.log'."));
  }

  @Test
  public void aFolderNeverLosesAClassToADamagedFile() throws IOException {
    Path root = folder.getRoot().toPath();
    assertRefused(() -> read(root), "no tree file");
    file("a.nwk", PLAIN);
    for (String text : List.of("", "oops, a tree " + PLAIN, "((ant:1,")) {
      file("b.nwk", text);
      assertRefused(() -> read(root), "b.nwk:1");
    }
  }

  @Test
  public void aFileGivenTwiceIsRefused() throws IOException {
    Path file = file("a.nwk", PLAIN);
    assertRefused(() -> read(file, file.getParent()), "given twice");
  }

  @Test
  public void aMisspeltTaxonIsNamed() throws IOException {
    TreeTable table = read(file("a.nwk", PLAIN), file("b.nwk", PLAIN.replace("cat", "Cat")));
    assertTrue(table.taxaDiffer());
    assertTrue(table.notes().get(0).contains("no tree of a has 'Cat'; no tree of b has 'cat'"));
    assertArrayEquals(new double[] {NaN, NaN, NaN, 3, 9, 8}, table.rows()[0], 0);
  }

  @Test
  public void burnInDropsTheStartOfEachFileWithItsTaxa() throws IOException {
    List<Path> files =
        List.of(file("a", "(ant:1,dog:1);" + PLAIN.repeat(6)), file("b", PLAIN.repeat(100)));
    TreeTable quarter = TreeTable.read(files, burnIn("25%"));
    assertEquals(6 + 75, quarter.rows().length);
    assertEquals(List.of("2", "26"), List.of(quarter.treeName(0), quarter.treeName(6)));
    assertEquals(THREE.taxa(), quarter.pairs().taxa());
    assertEquals(1 + 94, TreeTable.read(files, burnIn("6")).rows().length);
    assertEquals(5 + 71, TreeTable.read(files, burnIn("29 %")).rows().length);
    assertRefused(() -> TreeTable.read(files, burnIn("7")), "leaves none of its 7 trees");
  }

  @Test
  public void anAmbiguousBurnInIsRefused() {
    for (String text : List.of("0.25", "-1", "100%", "", "ten", "1,000")) {
      assertThrows(text, IllegalArgumentException.class, () -> BurnIn.parse(text));
    }
  }

  @Test
  public void normalizingDividesByTheLargestDistance() throws IOException {
    TreeTable table =
        Texts.read(
            PLAIN + "(ant:0,bee:0,cat:0);(ant:1,cat:1);",
            new TreeOptions(BurnIn.NONE, false, true));
    assertArrayEquals(
        new double[][] {{3 / 9.0, 1, 8 / 9.0}, {0, 0, 0}, {NaN, 1, NaN}}, table.rows());
  }

  @Test
  public void extraTaxaAreIgnoredWithANoteAndBeforeNormalizing() throws IOException {
    List<Path> files = List.of(file("new", "(dog:50,(cat:3,(bee:1,ant:2):4):1);"));
    TreeTable table = TreeTable.read(files, new TreeOptions(BurnIn.NONE, false, true), THREE);
    assertArrayEquals(new double[] {3 / 9.0, 1, 8 / 9.0}, table.rows()[0], 0);
    assertEquals(List.of("Ignored taxa that the training trees lack: 'dog'."), table.notes());
  }

  @Test
  public void aNewTreeMustShareThreeTaxaAndHalfOfTheSmallerSet() throws IOException {
    List<Path> files = List.of(file("new", PLAIN + "(ant:1,bee:1,Cat:1);"));
    assertRefused(
        () -> TreeTable.read(files, TreeOptions.DEFAULT, THREE),
        "new:2: tree 2 shares too few taxa",
        "lacks 'cat', and has 'Cat'");
    TaxonPairs eight = TaxonPairs.of(List.of("a", "b", "c", "d", "e", "f", "g", "h"));
    assertEquals(List.of(), eight.match(Tree.parse("(a,b,c);", "test", true)));
    assertRefused(() -> eight.match(Tree.parse("(a,b,c,D,E,F,G);", "test", true)), "4 are needed");
  }

  @Test
  public void attributeNamesGiveBackTaxaThatHaveBars() {
    TaxonPairs pairs = TaxonPairs.of(List.of("A/NY|EPI1|2003", "A/NY|EPI1", "B|", "|c"));
    assertEquals(pairs.taxa(), TaxonPairs.fromAttributes(pairs.attributes()).orElseThrow().taxa());
    for (int k = 0; k < 6; k++) {
      String name = pairs.taxa().get(pairs.first(k)) + "|" + pairs.taxa().get(pairs.second(k));
      assertEquals(pairs.attributes().get(k), name);
    }
    assertThrows(
        IllegalArgumentException.class, () -> TaxonPairs.of(List.of("a", "a|b", "b|c", "c")));
  }

  @Test
  public void attributesMayBeAnyPairsInAnyOrder() throws IOException {
    Tree tree = Tree.parse("(('red ant':2,bee:1):4,cat:3);", "test", false);
    assertArrayEquals(new double[] {8, 3}, distances(tree, "cat|bee", "red_ant|bee"), 0);
    assertArrayEquals(
        new double[] {9, 8, 3}, distances(tree, "cat|red_ant", "cat|bee", "red_ant|bee"), 0);
    assertTrue(TaxonPairs.fromAttributes(List.of("length", "width", "height")).isEmpty());
    assertTrue(TaxonPairs.fromAttributes(List.of()).isEmpty());
  }

  private static double[] distances(Tree tree, String... attributes) {
    return TaxonPairs.fromAttributes(List.of(attributes)).orElseThrow().distances(tree, false);
  }

  @Test
  public void taxaThatAddUpOverTreesMeetTheLimitToo() {
    String trees =
        IntStream.range(0, 3_000)
            .mapToObj(k -> "(a" + k + ":1,b" + k + ":1);")
            .collect(Collectors.joining());
    assertRefused(() -> Texts.read(trees), "more than 5,000 taxa");
  }

  @Test
  public void anInterruptStopsReading() throws IOException {
    Thread.currentThread().interrupt();
    try {
      assertThrows(InterruptedIOException.class, () -> Texts.read(PLAIN));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
