package tropicalsvm.windows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.windows.Desktop.act;
import static tropicalsvm.windows.Desktop.chooseFile;
import static tropicalsvm.windows.Desktop.find;
import static tropicalsvm.windows.Desktop.press;
import static tropicalsvm.windows.Desktop.read;
import static tropicalsvm.windows.Desktop.screenshot;
import static tropicalsvm.windows.Desktop.tab;
import static tropicalsvm.windows.Menus.chooseScheme;

import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import tropicalsvm.cli.Main;
import weka.gui.explorer.DataGeneratorPanel;

/** The stand-alone jar's {@code explorer} command, with nothing installed. */
public class ExplorerCommandIT {
  @Rule public final TemporaryFolder scratch = new TemporaryFolder();

  @Test
  public void opensTheDataWithThePackageLoadedAndEndsWithItsWindow() throws Exception {
    Users.requireDisplay();
    File log = scratch.newFile();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dscreenshots=" + Files.createDirectories(Path.of("target", "screenshots")),
                "-Dscratch=" + scratch.newFolder(),
                "-classpath",
                String.join(
                    File.pathSeparator,
                    System.getProperty("program.jar"),
                    scripts().toString(),
                    Users.testLibraries()),
                User.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log)
            .start();
    try {
      assertTrue("It did not end.", process.waitFor(5, TimeUnit.MINUTES));
      assertEquals("Played to the end.", Files.readString(log.toPath()).strip());
      assertEquals(0, process.exitValue());
    } finally {
      process.destroyForcibly();
    }
  }

  /** Returns a class path with this package alone, as Weka would try to load the other tests. */
  private Path scripts() throws Exception {
    Path classes = scratch.newFolder().toPath();
    Path copy = Files.createDirectories(classes.resolve("tropicalsvm/windows"));
    for (File file : new File("target/test-classes/tropicalsvm/windows").listFiles()) {
      Files.copy(file.toPath(), copy.resolve(file.getName()));
    }
    return classes;
  }

  /** Works the window that the command opens. */
  static final class User {
    private User() {}

    public static void main(String[] args) {
      new Thread(() -> Desktop.playAndExit(User::play)).start();
      Main.main(new String[] {"explorer", "test-data/apes"});
    }

    private static void play() throws Exception {
      JFrame window = find(JFrame.class, any -> true);
      read("chimp|gibbon");
      tab("Classify");
      press("Start");
      read("TropicalSVM");
      read("=== Confusion Matrix");
      find(JButton.class, b -> "Start".equals(b.getText()) && b.isEnabled());
      screenshot(window.getContentPane(), "program-explorer");

      ExplorerUser.openSectors(1);
      read("The 200 rows that this result was tested on");
      act(SwingUtilities.getWindowAncestor(find(JTable.class, any -> true))::dispose);

      tab("Preprocess");
      press("Open file...");
      chooseFile(new File("test-data/apes/human-chimp.nwk").getAbsoluteFile(), "trees (*.nwk)");
      read("human-chimp");
      press("Generate...");
      find(DataGeneratorPanel.class, any -> true);
      chooseScheme("MultispeciesCoalescent");
      press("Generate");
      read("t01|t02");

      tab("Trees");
      TreesTabUser.comparesAndSavesTheReport(window, Path.of("test-data/apes"));

      System.out.println("Played to the end.");
      act(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
      // Closing the window must end the program.
      Thread.sleep(Long.MAX_VALUE);
    }
  }
}
