package tropicalsvm.windows;

import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import tropicalsvm.ScratchWeka;

/** The real Explorer with the installed zip. The steps and their checks are in ExplorerUser. */
public class ExplorerIT {
  @ClassRule public static final TemporaryFolder HOME = new TemporaryFolder();

  private static ScratchWeka weka;

  @BeforeClass
  public static void install() throws Exception {
    Users.requireDisplay();
    weka = Users.install(HOME.getRoot().toPath());
  }

  @Test
  public void aTreeFileOpensAndACutOneIsRefused() throws Exception {
    weka.output(Users.command(weka, ExplorerUser.class, "files"));
  }

  @Test
  public void aFolderIsClassifiedAndItsModelIsShownSavedAndReloaded() throws Exception {
    weka.output(Users.command(weka, ExplorerUser.class, "folder"));
  }

  @Test
  public void aModelBehindTheFilterIsShownToo() throws Exception {
    weka.output(Users.command(weka, ExplorerUser.class, "filtered"));
  }

  @Test
  public void generatedTreesAreClassifiedWithEditedOptions() throws Exception {
    weka.output(Users.command(weka, ExplorerUser.class, "generated"));
  }
}
