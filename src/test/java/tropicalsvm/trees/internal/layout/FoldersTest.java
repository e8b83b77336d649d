package tropicalsvm.trees.internal.layout;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static tropicalsvm.trees.Texts.assertRefused;
import static tropicalsvm.trees.internal.sets.KeptTrees.PLAIN;
import static tropicalsvm.trees.internal.sets.KeptTrees.SKIPPING;
import static tropicalsvm.trees.internal.sets.KeptTrees.TREE;
import static tropicalsvm.trees.internal.sets.KeptTrees.assertNoted;
import static tropicalsvm.trees.internal.sets.KeptTrees.labelled;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.sets.KeptTrees;
import tropicalsvm.trees.internal.sets.ReadOptions;
import tropicalsvm.trees.internal.sets.ReadOptions.Grouping;
import tropicalsvm.trees.internal.sets.TreeSets;

/** Which files of which folders are read, and which are classes. */
public class FoldersTest {
  private static final ReadOptions PER_FOLDER =
      ReadOptions.of(TreeOptions.DEFAULT, Grouping.FOLDER);

  @Rule public final KeptTrees kept = new KeptTrees();

  private List<String> filesRead(String... paths) throws IOException {
    return kept.read(PLAIN, paths).trees().stream()
        .map(tree -> FileNames.of(tree.file()))
        .distinct()
        .toList();
  }

  @Test
  public void foldersOfGenesAreClassesHoweverTheyAreGiven() throws IOException {
    kept.writeTrees(1, "A/g1.fa.treefile", "A/g2.nwk", "B/g1.tre", "B/g3.txt", "__MACOSX/A/g1.tre");
    kept.write("A/g1.fa.log", "(c) the authors\n" + TREE);
    kept.write("README.md", "[My trees](here)");
    String expected = "g1=A g2=A g1=B g3=B";
    assertEquals(expected, labelled(kept.read(PLAIN, "")));
    assertEquals(expected, labelled(kept.read(PLAIN, "A", "B")));
    assertEquals(
        expected,
        labelled(kept.read(PLAIN, "A/g1.fa.treefile", "A/g2.nwk", "B/g1.tre", "B/g3.txt")));
    assertNoted(kept.read(PLAIN, ""), "'README.md'", "'g1.fa.log'");
    assertFalse(kept.read(PLAIN, "A").survey().hasClasses());
  }

  @Test
  public void oneGeneWithTwoTreesDoesNotMakeEachFileAClass() throws IOException {
    kept.writeTrees(1, "A/g1.tre", "B/g2.tre");
    kept.writeTrees(2, "B/g3.tre");
    assertEquals("g1=A g2=B g3:1=B g3:2=B", labelled(kept.read(PLAIN, "A", "B")));
  }

  @Test
  public void aGeneMayHaveAFolderOfItsOwn() throws IOException {
    kept.writeTrees(
        1,
        "all/A/g1/RAxML_bestTree.out",
        "all/A/g2/RAxML_bestTree.out",
        "all/B/g3/RAxML_bestTree.out");
    Files.createSymbolicLink(kept.path("all/A/g1/up"), kept.path("all/A"));
    assertEquals("g1=A g2=A g3=B", labelled(kept.read(PLAIN, "")));
  }

  @Test
  public void filesOfManyTreesAreClassesUnlessTheOptionSaysOtherwise() throws IOException {
    kept.writeTrees(2, "A/x.nwk", "A/y.nwk", "B/z.nwk");
    kept.writeTrees(1, "species.nwk");
    assertEquals(List.of("x", "y", "z"), kept.read(PLAIN, "A", "B").survey().classes());
    assertEquals(List.of("A", "B"), kept.read(PER_FOLDER, "A", "B").survey().classes());
    TreeSets sets = kept.read(PER_FOLDER, "");
    assertEquals(List.of("A", "B"), sets.survey().classes());
    assertNoted(sets, "'species.nwk'");
  }

  @Test
  public void aGeneThatFailedIsRefusedOrLeftOutByName() throws IOException {
    kept.writeTrees(1, "A/g1.treefile", "B/g3.treefile");
    kept.write("A/g2.treefile", "");
    kept.write("B/g4.treefile", "NA\n");
    assertRefused(
        () -> kept.read(PLAIN, ""), "g2.treefile:1: the file is empty", "--skip-bad-trees");
    TreeSets sets = kept.read(SKIPPING, "");
    assertEquals("g1=A g3=B", labelled(sets));
    assertNoted(sets, "g2.treefile", "NA, the first at " + kept.path("B/g4.treefile"));
  }

  @Test
  public void aProgramsFolderGivesItsSamples() throws IOException {
    Map<String, String> byProducts =
        Map.of(
            "x.nex.run1.t", "x.nex x.nex.con.tre x.nex.trprobs x.nex.ckp",
            "x.tree2.run1.t", "x.tree2.con.tre x.ckp",
            "x.trees", "x.MCC.tre x_mcc.tree",
            "x.treelist", "x.chain x.con.tre",
            "x.phy.ufboot", "x.phy.treefile x.phy.contree x.phy.bionj x.phy.ckp.gz",
            "RAxML_bootstrap.x",
                "RAxML_bestTree.x RAxML_bipartitions.x RAxML_bipartitionsBranchLabels.x",
            "RAxML_bestTree.x", "RAxML_result.x.RUN.0 RAxML_parsimonyTree.x.RUN.0 RAxML_result.x",
            "x.raxml.bootstraps",
                "x.raxml.bestTree x.raxml.mlTrees x.raxml.startTree x.raxml.support");
    for (Map.Entry<String, String> run : byProducts.entrySet()) {
      String folder = run.getKey() + "-folder/";
      for (String name : (run.getKey() + " " + run.getValue()).split(" ", -1)) {
        kept.writeTrees(2, folder + name);
      }
      assertEquals(List.of(run.getKey()), filesRead(folder));
      assertNoted(kept.read(PLAIN, folder), run.getValue().split(" ", -1));
    }
  }

  @Test
  public void manyRunsInAClassAreGenesAndGiveTheirBestTrees() throws IOException {
    for (String gene : List.of("A/1", "A/2", "A/3", "B/4")) {
      kept.writeTrees(1, gene + ".treefile", gene + ".contree");
      kept.writeTrees(2, gene + ".ufboot");
    }
    kept.writeTrees(1, "A/unfinished.bionj");
    assertEquals(List.of("1.treefile", "2.treefile", "3.treefile", "4.ufboot"), filesRead(""));
  }

  @Test
  public void oneTreeBesideMcmcSamplesIsLeftOutWhateverItsName() throws IOException {
    kept.write("a.trees", ("tree STATE_0 = " + TREE).repeat(3));
    kept.write("summary.tree", "tree TREE1 = " + TREE);
    TreeSets sets = kept.read(ReadOptions.of(new TreeOptions(BurnIn.parse("1"), false, false)), "");
    assertEquals("STATE_0=a STATE_0=a", labelled(sets));
    assertNoted(sets, "beside MCMC samples", "summary.tree");
  }

  @Test
  public void aTableOfTreesIsReadOnlyWhereThereIsNoTreeFile() throws IOException {
    kept.write("all.tsv", "gene\ttree\ng1\t" + TREE);
    assertEquals(List.of("all.tsv"), filesRead(""));
    kept.writeTrees(2, "a.nwk");
    assertEquals(List.of("a.nwk"), filesRead(""));
  }
}
