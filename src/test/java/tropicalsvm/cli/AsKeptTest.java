package tropicalsvm.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/** Each folder of test-data/as-kept holds trees in a form in which people keep them. */
public class AsKeptTest {
  @Rule public final Scratch scratch = new Scratch();

  private static Path kept(String name) {
    return Path.of("test-data", "as-kept", name);
  }

  private static Run run(String command, String name, Object... options) {
    return Run.of(Stream.concat(Stream.of(command, kept(name)), Stream.of(options)).toArray());
  }

  private Run convert(String name, Object... options) {
    return run(
        "convert",
        name,
        Stream.concat(Stream.of("--output", scratch.path("out.csv")), Stream.of(options))
            .toArray());
  }

  private List<String> table(String name, Object... options) throws IOException {
    convert(name, options).succeeded();
    return scratch.read("out.csv").lines().toList();
  }

  /** Returns each set that `compare` finds, with its number of trees. */
  private static String sets(Run run) {
    return run.json().getAsJsonArray("classes").asList().stream()
        .map(
            set ->
                set.getAsJsonObject().get("name").getAsString()
                    + " "
                    + set.getAsJsonObject().get("trees"))
        .collect(Collectors.joining(", "));
  }

  private static Run compare(String name, Object... options) {
    return run("compare", name, Stream.concat(Stream.of("--json"), Stream.of(options)).toArray());
  }

  private static boolean differ(Run run) {
    return run.json().get("differ").getAsBoolean();
  }

  @Test
  public void beastsTraitsLoseNoTree() throws IOException {
    for (Map.Entry<String, Integer> run :
        Map.of("crash", 20, "real-run", 201, "trees-lost", 50).entrySet()) {
      List<String> lines = table("beast-trait-" + run.getKey());
      assertEquals(run.getValue() + 1, lines.size());
      assertTrue(lines.stream().noneMatch(line -> line.contains("NA")));
    }
  }

  @Test
  public void numbersCountTheMatrixsTaxa() throws IOException {
    for (String file : List.of("a.nex", "b.nex")) {
      assertEquals(
          List.of("ant|bee,ant|cat,ant|dog,bee|cat,bee|dog,cat|dog", "2,4,4,4,4,2"),
          table("numbered-by-matrix/" + file));
    }
  }

  @Test
  public void bppsTreesHaveSixTaxaAndDiffer() throws IOException {
    assertEquals(15 + 1, table("bpp-theta").get(0).split(",", -1).length);
    assertTrue(differ(compare("bpp-theta")));
  }

  @Test
  public void namesAndSimulatorsLinesAreNotTrees() {
    assertEquals("A 20, B 20", sets(compare("orthofinder-prefix")));
    assertEquals("a 20, b 20", sets(compare("ms-output")));
  }

  @Test
  public void failedWindowsKeepTheirNumbers() {
    Run run = compare("na-windows/A.trees", kept("na-windows/B.trees"));
    assertEquals("A 28, B 28", sets(run));
    Run.assertHas(run.err(), "4 trees given as NA");
    run("train", "na-windows", "--model", scratch.path("m.model")).succeeded();
    Stream<String> numbers =
        run("predict", "na-windows/first.trees", "--model", scratch.path("m.model"))
            .succeeded()
            .out()
            .lines()
            .map(line -> line.split(",", -1)[1]);
    assertEquals(List.of("tree", "2", "3"), numbers.limit(3).toList());
  }

  @Test
  public void badTreesAreRefusedUntilTheyMayBeSkipped() {
    Map.of("multi-copy", "A 29, B 29", "one-leaf-tree", "A 29, B 29", "running-chain", "A 30, B 30")
        .forEach(
            (name, sets) -> {
              compare(name).refused("--skip-bad-trees");
              Run run = compare(name, "--skip-bad-trees");
              assertEquals(sets, sets(run));
              Run.assertHas(run.err(), "cannot be used");
            });
  }

  @Test
  public void leavesNamedByGeneNeedAPattern() {
    compare("gene-suffix").refused("--taxon-pattern '(.*)@.*'");
    assertTrue(differ(compare("gene-suffix", "--taxon-pattern", "(.*)@.*")));
  }

  @Test
  public void aMapRenamesLeaves() throws IOException {
    Path map = scratch.write("map.csv", "leaf,taxon\nant,wasp\n");
    assertTrue(table("numbered-by-matrix", "--taxon-map", map).get(0).endsWith("dog|wasp"));
  }

  @Test
  public void foldersAndTablesGiveTheClasses() {
    assertEquals("A 6, B 6", sets(compare("folder-per-class")));
    assertEquals(
        "A 20, B 20", sets(compare("label-table", "--labels", kept("label-table/labels.csv"))));
    assertEquals("A 20, B 20", sets(compare("tree-column/trees.tsv")));
    assertEquals("A 20, B 20", sets(compare("tree-column/trees-last.csv")));
    compare("label-table").refused("one set of trees", "--labels");
    compare("label-table/all.nwk", kept("label-table/labels.csv")).refused("--labels");
  }

  @Test
  public void aMrBayesFolderGivesItsTwoRuns() {
    Run finished = compare("mrbayes-folder/finished");
    assertEquals("A.nex.run1 401, A.nex.run2 401", sets(finished));
    Run.assertHas(finished.err(), "'A.nex.ckp', 'A.nex.con.tre', 'A.nex.trprobs'");
    Run running = compare("mrbayes-folder/running");
    assertEquals("A.nex.run1 301, A.nex.run2 301", sets(running));
    Run.assertHas(running.err(), "'A.nex.ckp'");
  }

  @Test
  public void twoColumnsOfTreesNeedAChoice() {
    compare("revbayes-two-tree-columns").refused("--tree-column");
    assertEquals(
        "A 20, B 20", sets(compare("revbayes-two-tree-columns", "--tree-column", "gene2")));
  }

  @Test
  public void weightedTopologiesAreNoSample() {
    compare("tree-weights").refused("topolog", "weight");
    compare("tree-weights", "--unit-lengths").refused("topolog", "weight");
  }

  @Test
  public void spansAreWeights() throws IOException {
    Run run = run("convert", "ms-spans", "--output", scratch.path("out.arff")).succeeded();
    Run.assertHas(run.err(), "span as its weight");
    assertEquals(
        40, scratch.read("out.arff").lines().filter(line -> line.endsWith(",{1000}")).count());
  }

  @Test
  public void aSampledAncestorIsATaxon() throws IOException {
    assertEquals(List.of("3,5,2,6,1,5", "3,5,2,6,1,5"), table("sampled-ancestor").subList(1, 3));
  }

  @Test
  public void aNetworkIsRefused() {
    convert("network-message").refused("a.nwk:1", "network");
  }

  @Test
  public void rootsAndGapsAreNoDifference() {
    Run rooting = compare("rooted-vs-unrooted", "--unit-lengths");
    assertFalse(differ(rooting));
    Run.assertHas(rooting.err(), "rooted");
    Run gaps = compare("missing-taxa-false-differ");
    assertFalse(differ(gaps));
    assertTrue(
        gaps.json()
                .getAsJsonObject("aspects")
                .getAsJsonObject("completeness")
                .get("pValue")
                .getAsDouble()
            < 0.01);
  }
}
