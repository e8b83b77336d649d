package tropicalsvm.trees.internal.parse;

import static org.junit.Assert.assertEquals;
import static tropicalsvm.trees.Texts.assertRefused;
import static tropicalsvm.trees.internal.sets.KeptTrees.PLAIN;
import static tropicalsvm.trees.internal.sets.KeptTrees.SKIPPING;
import static tropicalsvm.trees.internal.sets.KeptTrees.assertNoted;
import static tropicalsvm.trees.internal.sets.KeptTrees.marked;
import static tropicalsvm.trees.internal.sets.KeptTrees.readText;
import static tropicalsvm.trees.internal.sets.KeptTrees.tree;

import java.io.IOException;
import java.util.List;
import org.junit.Test;
import tropicalsvm.trees.internal.sets.TreeSets;

/** Leaving out a tree that cannot be used loses no other, and moves no number. */
public class DamagedTreeTest {
  private static final String WHOLE = "(('ant':2.5[&a=\"b\"],bee:1):4,cat:3);";

  private static void assertOneLeftOut(String expected, String text) throws IOException {
    assertRefused(() -> readText(text, PLAIN), "--skip-bad-trees");
    TreeSets sets = readText(text, SKIPPING);
    assertEquals(text, expected, marked(sets));
    assertNoted(sets, "Left out 1 tree that");
  }

  @Test
  public void aTreeCutAnywhereCostsOnlyItself() throws IOException {
    for (int end = 1; end < WHOLE.length() - 1; end++) {
      String cut = WHOLE.substring(0, end);
      assertOneLeftOut("1:1 3:3 4:4", String.join("\n", tree(1), cut, tree(3), tree(4)));
      assertOneLeftOut("2:2", cut + "\n" + tree(2));
      assertOneLeftOut("1:1", tree(1) + "\n" + cut);
      assertOneLeftOut("a:1 c:3", "a\t" + tree(1) + "\nb\t" + cut + "\nc\t" + tree(3));
      assertOneLeftOut(
          "a:1 c:3",
          "begin trees;\ntree a = "
              + tree(1)
              + "\ntree b = "
              + cut
              + "\ntree c = "
              + tree(3)
              + "\nend;");
    }
  }

  @Test
  public void soDoesAnyOtherFault() throws IOException {
    for (String bad :
        List.of(
            "ant;",
            "ant:0.1;",
            "(ant:1,ant:2);",
            "(ant,bee);",
            "(ant:nan,bee:1);",
            "(ant:1,bee:1));",
            "ERROR: no sites",
            "(\n(ant:x,\nbee:1):1,\n(cat:1,dog:1):1);")) {
      assertOneLeftOut("1:1 3:3", String.join("\n", tree(1), bad, tree(3)));
    }
    assertOneLeftOut("2:2", "ant;\n" + tree(2));
    assertOneLeftOut("1:1 3:3", tree(1) + "(ant:x,'b;':1);" + tree(3));
  }

  @Test
  public void theNoteCountsEachKindOfFault() throws IOException {
    String text = String.join("\n", "(ant:1,ant:2);", "(ant,bee);", "(bee:1,bee:2);", tree(4));
    assertNoted(
        readText(text, SKIPPING),
        "Left out 3 trees",
        "'ant' twice (and 1 like it)",
        "tree 2 has no branch length");
    assertRefused(() -> readText("(ant,bee);", SKIPPING), "no tree is left", "no branch length");
  }
}
