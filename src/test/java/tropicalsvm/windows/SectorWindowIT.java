package tropicalsvm.windows;

import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import tropicalsvm.ScratchWeka;

/** The real Explorer's sector window. The steps and their checks are in SectorWindowUser. */
public class SectorWindowIT {
  @Rule public final TemporaryFolder home = new TemporaryFolder();

  @Test
  public void theWindowShowsWhatTheExplorerPrintedForEveryVariantAndWrapper() throws Exception {
    Users.requireDisplay();
    ScratchWeka weka = Users.install(home.getRoot().toPath());
    weka.output(Users.command(weka, SectorWindowUser.class));
  }
}
