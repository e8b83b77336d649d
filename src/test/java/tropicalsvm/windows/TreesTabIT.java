package tropicalsvm.windows;

import static org.junit.Assert.assertFalse;

import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import tropicalsvm.ScratchWeka;

/** The Trees tab of the real Explorer, with the installed zip. The steps are in TreesTabUser. */
public class TreesTabIT {
  @Rule public final TemporaryFolder home = new TemporaryFolder();

  @BeforeClass
  public static void requireDisplay() {
    Users.requireDisplay();
  }

  @Test
  public void treesAreLoadedComparedAndClassified() throws Exception {
    play(ScratchWeka.wekaClassPath(), "newest");
  }

  @Test
  public void theOldestWekaDoesTheSame() throws Exception {
    play(ScratchWeka.oldestWekaClassPath(), "oldest");
  }

  private void play(String classPath, String version) throws Exception {
    ScratchWeka weka = Users.install(home.getRoot().toPath(), classPath);
    String output = weka.output(Users.command(weka, TreesTabUser.class, version));
    // The Explorer survives most failures, and only logs them.
    assertFalse(output, output.contains("\tat "));
  }
}
