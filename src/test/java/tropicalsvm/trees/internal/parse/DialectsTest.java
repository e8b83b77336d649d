package tropicalsvm.trees.internal.parse;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static tropicalsvm.trees.Texts.assertRefused;
import static tropicalsvm.trees.Texts.read;
import static tropicalsvm.trees.internal.sets.KeptTrees.PLAIN;
import static tropicalsvm.trees.internal.sets.KeptTrees.TREE;
import static tropicalsvm.trees.internal.sets.KeptTrees.assertNoted;
import static tropicalsvm.trees.internal.sets.KeptTrees.marked;
import static tropicalsvm.trees.internal.sets.KeptTrees.readText;
import static tropicalsvm.trees.internal.sets.KeptTrees.tree;

import java.io.IOException;
import java.util.List;
import org.junit.Test;
import tropicalsvm.trees.Texts;
import tropicalsvm.trees.TreeTable;
import tropicalsvm.trees.internal.Weighting;
import tropicalsvm.trees.internal.sets.LabelledTree;
import tropicalsvm.trees.internal.sets.TreeOrigin;
import tropicalsvm.trees.internal.sets.TreeSets;

/** What particular programs write in and around their trees. */
public class DialectsTest {
  private static final String NUMBERED = "begin trees; tree t = ((2:2,3:1):4,1:3); end;";

  private static void assertPlain(String text) throws IOException {
    TreeTable table = read(text);
    assertEquals(text, List.of("ant", "bee", "cat"), table.pairs().taxa());
    assertArrayEquals(text, new double[][] {{3, 9, 8}}, table.rows());
  }

  private static List<Double> weights(String text) throws IOException {
    return readText(text.replace("TREE", TREE), PLAIN).trees().stream()
        .map(LabelledTree::weight)
        .toList();
  }

  private static TreeOrigin origin(String text) throws IOException {
    return readText(text.replace("TREE", TREE), PLAIN).trees().get(0).origin();
  }

  @Test
  public void bppsPopulationSizesAreNotPartOfTheNames() throws IOException {
    assertPlain("((ant #0.0014: 2, bee #1.5e-03: 1) #0.002: 4, 'cat' #0.003: 3) #0.002; 3\n");
    assertPlain("((ant#0.0014:2,bee#0.1:1)#0.002:4,cat:3);");
    assertEquals(List.of("8#1", "8#2", "s #3"), read("(8#1:1,8#2:1,s #3:1);").pairs().taxa());
  }

  @Test
  public void aNetworkIsRefusedAsOne() {
    for (String network :
        List.of(
            "((a:1,#H1:1):1,(b:1)#H1:1);",
            "(((b:1)x#LGT2:1,a:1):1,x#LGT2:1);",
            "(a:1::0.3,b:1);")) {
      assertRefused(() -> read(network), "is a network");
    }
  }

  @Test
  public void numbersCountTheRowsOfADataBlock() throws IOException {
    for (String matrix :
        List.of(
            "dimensions ntax=3 nchar=4; matrix cat ACGT ant A(CG)G[x]T 'bee' AC {AT}T;",
            "dimensions ntax = 3 nchar = 4; matrix\ncat\nAC\nGT\nant\nAC\nGT\nbee AC\nGT;",
            "dimensions ntax=3 nchar=4; format interleave; matrix\ncat AC\nant AC\nbee AC\n\ncat GT\nant GT\nbee GT\n;",
            "dimensions ntax=3 nchar=2; format datatype=continuous; matrix cat 1.5 2 ant -3 4 bee 5 6;")) {
      assertPlain("#NEXUS begin data; " + matrix + " end; " + NUMBERED);
    }
  }

  @Test
  public void aListOfTaxaGoesBeforeTheMatrixAndANamedLeafKeepsItsSpelling() throws IOException {
    String matrix = "begin data; dimensions ntax=3 nchar=1; matrix Ant A Bee A Cat A; end; ";
    assertPlain("begin taxa; taxlabels cat ant bee; end; " + matrix + NUMBERED);
    assertPlain(matrix + "begin trees; tree t = " + TREE);
  }

  @Test
  public void aMatrixThatCannotBeCountedLeavesTheNumbersWithANote() throws IOException {
    TreeSets sets =
        readText(
            "begin data; dimensions ntax=3 nchar=3; matrix cat AC ant AC bee AC; end;" + NUMBERED,
            PLAIN);
    assertEquals(List.of("1", "2", "3"), sets.survey().columns().taxa());
    assertNoted(sets, "MATRIX");
  }

  @Test
  public void aTreeAfterTheEndOfItsBlockIsLeftOutWithANote() throws IOException {
    String block = "begin trees;\ntree a = " + tree(1) + "\nend;\n";
    TreeSets sets = readText(block + "tree b = " + tree(2) + "\n" + tree(3) + block, PLAIN);
    assertEquals("a:1 a:1", marked(sets));
    assertNoted(sets, "2 trees after the END", "input:4");
  }

  @Test
  public void aSampledAncestorIsALeafOfLengthZero() throws IOException {
    String asLeaf = "((ant:1,(bee:1,fossil:0):1):1,cat:3);";
    String asNode = "((ant:1,(bee:1)fossil[&sampled_ancestor=true]:1):1,cat:3);";
    double[] row = {3, 5, 2, 6, 1, 5};
    TreeTable both = read(asNode + asLeaf);
    assertArrayEquals(new double[][] {row, row}, both.rows());
    assertEquals(List.of(), both.notes());
    assertArrayEquals(
        row,
        read("begin trees; translate 7 fossil; tree t = " + asNode.replace("fossil", "7"))
            .rows()[0],
        0);
    double[][] unit = read(asNode + asLeaf, Texts.UNIT_LENGTHS).rows();
    assertArrayEquals(unit[1], unit[0], 0);
    assertArrayEquals(new double[] {3, 7, 6}, read("((ant:2,bee:1):5)cat;" + TREE).rows()[0], 0);
  }

  @Test
  public void aNameThatIsNeverALeafNamesACladeAndIsNoted() throws IOException {
    String text = "(((ant:1)Formica:1,(bee:1)0.95:0):4,cat:3);";
    assertPlain(text);
    assertNoted(readText(text, PLAIN), "one child: 'Formica'.");
  }

  @Test
  public void weightsAreThoseOfTheCommentsBeforeTheTrees() throws IOException {
    assertEquals(
        List.of(0.75, 0.25),
        weights("tree a [p = 0.7] = [&W 0.75] [&U] TREE tree b = [&U][&w 1/4] TREE"));
    assertEquals(List.of(120.0, 1.0, 1000.0), weights("[120]TREE\n[1]TREE\n[1e+03]TREE\n"));
    assertEquals(Weighting.TOPOLOGIES, origin("[&W 0.5] TREE [&W 0.5] TREE").weighting());
    assertEquals(Weighting.SPANS, origin("[5]TREE\n[2]TREE").weighting());
  }

  @Test
  public void otherCommentsAreNoWeights() throws IOException {
    for (String text :
        List.of(
            "[1]TREE\n[2]TREE",
            "[7] TREE\n[9] TREE",
            "[7]TREE\nTREE",
            "[&W 1] TREE [&W 1] TREE",
            "(ant:1[&W 0.5],bee:1)[50];TREE")) {
      assertEquals(text, List.of(1.0, 1.0), weights(text));
      assertEquals(text, Weighting.NONE, origin(text).weighting());
    }
  }

  @Test
  public void theOriginTellsChainsAndRoots() throws IOException {
    assertEquals(new TreeOrigin(true, Weighting.NONE, true), origin("tree STATE_0 = TREE"));
    assertEquals(new TreeOrigin(true, Weighting.NONE, true), origin("Iteration\tpsi\n0\tTREE"));
    assertEquals(TreeOrigin.UNKNOWN, origin("tree gene1 = (ant:1,bee:1,cat:1);"));
  }

  @Test
  public void theOutputOfMsGivesItsTrees() throws IOException {
    String replicate = "\n//\n%s\ntime:\t1.5\t2.5\nsegsites: 2\npositions: 0.1 0.5\n01\n10\n11\n";
    String text = replicate.formatted(tree(1)) + replicate.formatted(tree(2));
    for (String head : List.of("./ms 3 2 -t 1 -T -L\n11 22 33\n", "scrm 3 2 -T\n1\n", "")) {
      assertEquals("1:1 2:2", marked(readText(head + text, PLAIN)));
    }
    assertEquals("1:1 b:2", marked(readText("//\n" + tree(1) + "\nb\t" + tree(2), PLAIN)));
    assertRefused(() -> read("ms 3 1 -t 1\n1\n\n//\nsegsites: 0\n"), "not a tree file");
  }

  @Test
  public void aNameMayStandBeforeItsTreeOrAboveIt() throws IOException {
    for (String name : List.of("OG0001", "chr1:1-500", "cox 1")) {
      for (String form :
          List.of("%s: %s", ">%s\r\n%s", "%s\t%s", "%s = [&R] %s", "\"%s\"\t\"%s\"")) {
        String text = form.formatted(name, tree(1)) + "\n" + form.formatted(name, tree(2));
        assertEquals(text, name + ":1 " + name + ":2", marked(readText(text, PLAIN)));
      }
    }
  }

  @Test
  public void aFailedWindowKeepsItsNumber() throws IOException {
    TreeSets sets = readText("NA\n" + tree(2) + "\r\nNone\r\nw4\tNA\n" + tree(5) + "\nNA", PLAIN);
    assertEquals("2:2 5:5", marked(sets));
    assertNoted(sets, "4 trees given as NA", "input:1");
    assertRefused(() -> read("NA\nNA\n"), "says NA");
  }
}
