package tropicalsvm.trees.internal.parse;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.trees.Texts.UNIT_LENGTHS;
import static tropicalsvm.trees.Texts.assertRefused;
import static tropicalsvm.trees.Texts.read;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.trees.TreeTable;
import tropicalsvm.trees.internal.Limits;

public class TreeReaderTest {
  private static final String PLAIN = "((ant:2,bee:1):4,cat:3);";
  private static final String NUMBERED = "((1:2,2:1):4,3:3);";
  private static final String TRANSLATE = "#NEXUS\nbegin trees;\ntranslate 1 ant, 2 bee, 3 cat;\n";

  private static void assertPlain(int trees, String text) throws IOException {
    TreeTable table = read(text);
    assertEquals(text, List.of("ant|bee", "ant|cat", "bee|cat"), table.pairs().attributes());
    assertEquals(text, trees, table.rows().length);
    for (double[] row : table.rows()) {
      assertArrayEquals(text, new double[] {3, 9, 8}, row, 0);
    }
  }

  private static List<String> taxa(String text) throws IOException {
    return read(text).pairs().taxa();
  }

  @Test
  public void labelsAndAnnotationsAreNotLengths() throws IOException {
    assertPlain(1, "((ant:2,bee:1)0.95:4,cat:3)root;");
    assertPlain(1, "((ant:2,bee:1)'a clade':4[100],cat:3);");
    assertPlain(1, "[&R] ((ant[a [nested] one]:2,bee:[it's]1)[&x={1,2}]:4,[(;]cat:3)[&y=1];");
    assertPlain(1, "((ant[&name=\"a]b\"]:2,bee[&note=5\" long]:1):4,cat[&b=\"c\"]:3);");
    assertPlain(1, "((ant:2<color = 4>,bee:1):4,cat:3):0;");
  }

  @Test
  public void rootEdgesAndOneChildNodesAddNothingOfTheirOwn() throws IOException {
    assertPlain(1, "((ant:2,bee:1):4,cat:3):99;");
    assertPlain(1, "((((ant:2,bee:1):4,cat:3)));");
    assertPlain(1, "((((ant:1):1,bee:1):3):1,cat:3);");
  }

  @Test
  public void lengthsMayBeNegativeOrHaveExponents() throws IOException {
    assertPlain(1, "((ant:20e-1,bee:+1.):.8E+1,cat:-1);");
  }

  @Test
  public void aPolytomyJoinsAllItsChildren() throws IOException {
    assertArrayEquals(new double[] {3, 5, 9, 6, 10, 12}, read("(a:1,b:2,c:4,d:8);").rows()[0], 0);
  }

  @Test
  public void anyLineEndCountsAsOneLine() throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertPlain(2, PLAIN + end + end + PLAIN + end);
      assertPlain(1, "(\n(\nant:2,\nbee\n:1)\n:4,\n  cat:\n3\n)\n;".replace("\n", end));
      assertRefused(PLAIN + end + end + "(ant:1,bee:x);", "3:12", "not a number");
    }
  }

  @Test
  public void aTreeMayBeWrappedAtAnyWidth() throws IOException {
    String tree = "((ant:2.000,'bee':1.0e0)100:4.00,cat[&a=1]:3.0);";
    for (int width = 1; width < tree.length(); width++) {
      assertPlain(1, tree.replaceAll("(.{" + width + "})", "$1\r\n"));
    }
  }

  @Test
  public void joiningAWrappedNameIsNoted() throws IOException {
    assertEquals(
        List.of("input:2: a name goes on over a line end, and was joined without a space."),
        read(PLAIN + "\n((ant:2,b\nee:1):4,cat:3);").notes());
    assertEquals(List.of(), read("((ant:2,\nbee\n:1):4,cat:3);").notes());
  }

  @Test
  public void aSemicolonMayBeMissingAtTheEndOfALine() throws IOException {
    assertPlain(2, PLAIN + "((ant:2,bee:1):4,cat:3)");
    assertPlain(2, "((ant:2,bee:1):4,cat:3):0\n((ant:2,bee:1):4,cat:3)\n");
    assertPlain(2, TRANSLATE + "tree a = ((1:2,2:1):4,3:3)\ntree b = ((1:2,2:1):4,3:3):0\nend;");
  }

  @Test
  public void namesMayBeQuotedInAnyWayOrNotAtAll() throws IOException {
    assertEquals(
        List.of("O'Brien", "a b", "c d", "e, f", "g h", "i’s"),
        taxa("(a b:1,\"c d\":1,‘e, f’:1,'g_h':1,O'Brien:1,i’s:1);"));
  }

  @Test
  public void anAccentIsOneCharacterHoweverItIsComposed() throws IOException {
    assertEquals(List.of("a", "\u00e9"), taxa("(a:1,\u00e9:1);(a:1,e\u0301:1);"));
  }

  @Test
  public void taxaSortByCodePoint() throws IOException {
    assertEquals(
        List.of("Z", "a", "t10", "t2", "\uff21", "\ud83d\udc1c"),
        taxa("(\ud83d\udc1c:1,t2:1,\uff21:1,a:1,t10:1,Z:1);"));
  }

  @Test
  public void aLeafMayBeNamedLikeACommand() throws IOException {
    assertEquals(
        List.of("end", "tree", "tree shrew"),
        taxa("#NEXUS begin trees; tree t = (\ntree shrew:1,\nend:1,\ntree:1);"));
  }

  @Test
  public void nexusMayLackItsStartAndItsEnd() throws IOException {
    assertPlain(1, "BEGIN TREES; TREE t = " + PLAIN + " END;");
    assertPlain(2, TRANSLATE + "tree a = " + NUMBERED + "\ntree b = " + NUMBERED + "\n");
    assertPlain(1, "  tree gen.1 = [&U] " + PLAIN);
  }

  @Test
  public void treeCommandsKeepTheirNames() throws IOException {
    TreeTable table =
        read(
            "#nexus begin trees; tree * 'a (1)'=%s utree b[&lnP=1]=%s tree*c d = %s"
                .formatted(PLAIN, PLAIN, PLAIN));
    assertEquals(
        List.of("a (1)", "b", "c d"), IntStream.range(0, 3).mapToObj(table::treeName).toList());
  }

  @Test
  public void foreignBlocksArePassedOver() throws IOException {
    assertPlain(
        2,
        """
        #NEXUS
        begin data; matrix ant AC(GT)%s 'bee; end;' AC[;]GT; end;
        begin sets; charset 5'UTR = 1-4; tree no = (x:1,y:1); end;
        begin trees; title 'first (of two)'; tree a = %s endblock;
        begin notes; text text='it''s
        long; end;'; end;
        begin trees; tree b = %s end;
        begin figtree; set font="Sans"; end;
        """
            .formatted("A".repeat(50_000), PLAIN, PLAIN));
  }

  @Test
  public void eachBlockHasItsOwnTranslateTable() throws IOException {
    String second =
        "#NEXUS\nbegin trees; translate 3 ant, 2 bee, 1 cat,; tree b=((3:2,2:1):4,1:3);";
    assertPlain(2, TRANSLATE + "tree a = " + NUMBERED + "end;\n\ufeff" + second);
    assertPlain(2, TRANSLATE + "tree a = " + NUMBERED + "\n" + second);
  }

  @Test
  public void aTranslateTableMayLackCommasAndQuotes() throws IOException {
    assertEquals(
        List.of("bee", "cat", "red ant"),
        taxa("begin trees; translate\n1 red ant\n2 bee,\n3 cat\n; tree a = " + NUMBERED));
  }

  @Test
  public void numbersCountTheTaxaOfTheLinkedBlock() throws IOException {
    assertPlain(
        1,
        """
        #NEXUS
        begin taxa; title Animals; taxlabels ant bee cat; end;
        begin taxa; title Plants; taxlabels ash box cob; end;
        begin trees; link taxa = animals; tree t = %s end;
        """
            .formatted(NUMBERED));
  }

  @Test
  public void aTaxonNamedByANumberIsNotAPosition() throws IOException {
    TreeTable table = read("begin taxa; taxlabels 3 2 1; end; begin trees; tree t = " + NUMBERED);
    assertArrayEquals(new double[] {3, 9, 8}, table.rows()[0], 0);
  }

  @Test
  public void unitLengthsCountTheBranchesOfTheTopology() throws IOException {
    for (String tree : List.of(PLAIN, "((ant,bee),cat);", "((((ant),bee):7),cat);")) {
      assertArrayEquals(tree, new double[] {2, 3, 3}, read(tree, UNIT_LENGTHS).rows()[0], 0);
    }
  }

  @Test
  public void noLengthIsInvented() {
    assertRefused("((ant:2,bee):4,cat:3);", "1:9", "no branch length for leaf 'bee'");
    assertRefused("((ant:2,bee:1),cat:3);", "1:14", "--unit-lengths");
    assertRefused("((ant:2,bee:):4,cat:3);", "1:13", "no length after this colon");
  }

  @Test
  public void aLengthMustBeAFiniteDecimalNumber() {
    for (String length :
        List.of("NaN", "nan", "Infinity", "-inf", "1f", "0x1p3", "1.2.3", "1e", ".")) {
      assertRefused("(a:1,b:" + length + ");", "1:8", "'" + length + "', which is not a number");
    }
    assertRefused("(a:1,b:1e999);", "1:8", "beyond the limit");
  }

  @Test
  public void decimalCommasAreNotTakenForTaxa() {
    String tree = "((ant:0,25,bee:1,5):4,cat:3);";
    assertRefused(tree, "1:9", "decimal comma");
    assertRefused("((ant:2,bee:1):1,5e-3,cat:3);", "1:18", "decimal comma");
    assertRefused(() -> read(tree, UNIT_LENGTHS), "decimal comma");
  }

  @Test
  public void aRepeatedOrNamelessTaxonIsRefused() {
    assertRefused(PLAIN + "\n((a_b:2,bee:1):4,'a b':3);", "2:18", "tree 2 has taxon 'a b' twice");
    assertRefused(TRANSLATE + "tree t = (1:1,ant:1);", "4:15", "'ant' twice");
    assertRefused("(ant:1,:2);", "1:8", "without a name");
  }

  @Test
  public void aFaultyTranslateTableIsRefused() {
    assertRefused(TRANSLATE + "tree t = (1:1,4:1);", "4:15", "leaf 4, which the TRANSLATE table");
    assertRefused("begin trees; translate 1 a, 1 b;", "1:29", "key '1' twice");
    assertRefused("begin trees; translate 1 a, 2;", "1:29", "not a key and a name");
  }

  @Test
  public void aTreeCutAnywhereIsRefusedByNameAndLine() {
    String whole = "tree gen.10 = [&U] ((1:2.5,2:1e-1):4,3:3);";
    for (int cut = "tree gen.10".length(); cut < whole.length() - 1; cut++) {
      String text = TRANSLATE + whole.substring(0, cut);
      boolean inComment = text.lastIndexOf('[') > text.lastIndexOf(']');
      for (String rest : List.of("", "\n", "\nend;", "\n   tree gen.20 = " + NUMBERED)) {
        assertRefused(
            () -> read(text + rest), "input:4:", inComment ? "comment" : "gen.10 ends early");
      }
    }
  }

  @Test
  public void aNewickTreeMayFollowItsName() throws IOException {
    TreeTable table = read("gene1" + PLAIN + "\ngene2\t" + PLAIN + "\n" + PLAIN);
    assertEquals(
        "gene1 gene2 3", table.treeName(0) + " " + table.treeName(1) + " " + table.treeName(2));
    assertArrayEquals(read(PLAIN).rows()[0], table.rows()[1], 0);
    assertRefused("gene1((a,b),c);", "1:8", "no branch length");
    for (String prose : List.of("library(ape)", "Notes (see: the paper)", "plot(x, y);")) {
      assertRefused(prose, "1:1", "not a tree file");
    }
  }

  @Test
  public void headingsAndSpreadsheetMarksAroundTreesChangeNothing() throws IOException {
    for (String layout :
        List.of(
            "# run (1)\n# seed: 4\nTREE\n# second\nTREE",
            " 3  2\nTREE\nTREE",
            "\"TREE\",,\n\"TREE\",,\n,,\n",
            "Iteration\tPosterior\tpsi\n0\t-1.5e+03\tTREE\n10\t-12\tTREE\n",
            "# made today\n#NEXUS\nbegin trees; tree a = TREE tree b = TREE")) {
      assertArrayEquals(
          layout, read(PLAIN + PLAIN).rows(), read(layout.replace("TREE", PLAIN)).rows());
    }
    assertRefused("Iteration\tPosterior\n0\t-1.5\n", "2:1", "not a tree file");
    assertRefused("# a note", "1", "not a tree file");
    assertRefused("\"a|b\",\"a|c\"", "1:1", "not a tree file");
  }

  @Test
  public void aDeclaredTaxonMayBeWrittenInAnotherCase() throws IOException {
    String nexus = "begin taxa; taxlabels Ant Bee BEE; end; begin trees; tree t = ";
    assertEquals(List.of("Ant", "BEE", "bee"), read(nexus + "(ant:1,bee:1,BEE:1);").pairs().taxa());
  }

  @Test
  public void aCutNewickTreeDoesNotSwallowTheNext() {
    for (int cut = 1; cut < PLAIN.length() - 1; cut++) {
      assertRefused(
          PLAIN + "\n" + PLAIN.substring(0, cut) + "\n" + PLAIN, "2", "tree 2 ends early");
    }
  }

  @Test
  public void wrongPunctuationIsRefusedAtItsColumn() {
    assertRefused("(ant:2 bee:1);", "1:8", "'bee' where a comma or ')' should be");
    assertRefused("(ant:2,bee:1):4,cat:3);", "1:16", "parentheses match");
    assertRefused("(ant:2,'bee:1);", "1:8", "not closed");
    assertRefused(PLAIN + "\nDone.", "2:1", "'Done.' stands where the next tree");
    assertRefused(TRANSLATE + "tre a = " + NUMBERED, "4:1", "'tre' runs into a tree");
  }

  @Test
  public void textWithoutTreesIsRefused() {
    assertRefused("", "1", "empty");
    assertRefused(" \n[nothing]\n", "3", "empty");
    assertRefused(">seq1\nACGT\n", "1:1", "not a tree file: it starts with '>seq1'");
    assertRefused("#NEXUS\nbegin data; end;", "2", "no TREE command");
    assertRefused(() -> read("(ant:1);"), "needs two taxa");
  }

  @Test
  public void aLadderOfAThousandTaxaIsRead() throws IOException {
    String rungs =
        IntStream.range(1, 1000).mapToObj(",t%04d:1):1"::formatted).collect(Collectors.joining());
    TreeTable table = read("(".repeat(999) + "t0000:1" + rungs);
    assertEquals(499_500, table.rows()[0].length);
    assertEquals("t0000|t0999", table.pairs().attributes().get(998));
    assertEquals(1000, table.rows()[0][998], 0);
  }

  @Test
  public void nestingIsReadUpToItsLimit() throws IOException {
    int chain = Limits.DEPTH - 1;
    String deepest = "(" + "(".repeat(chain) + "a:1" + "):1".repeat(chain) + ",b:1);";
    assertArrayEquals(new double[] {chain + 2}, read(deepest).rows()[0], 0);
    assertRefused("(" + deepest, "1:100001", "more than 100,000 deep");
  }

  @Test
  public void tooManyTaxaAndTooLongANameAreRefused() {
    String leaves =
        IntStream.rangeClosed(0, Limits.TAXA)
            .mapToObj("t%d:1,"::formatted)
            .collect(Collectors.joining());
    assertRefused(() -> read("(" + leaves), "input:1:", "more than 5,000 taxa");
    assertRefused("(a:1," + "b".repeat(1001) + ":1);", "1:6", "1,000 characters");
  }

  @Test
  public void tooManyCellsAreRefusedWithACure() {
    assertTrue(
        Limits.problem(5_000, 1_000).orElseThrow().contains("2,000,000,000 distances; thin"));
  }
}
