package tropicalsvm.trees;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Instances;
import weka.core.converters.PhylogeneticTreeLoader;

/** Loads large folders in a JVM of their own, with a small heap. */
public class HeapTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Prints the size of a folder's table, or why it was refused. */
  public static void main(String[] args) {
    try {
      PhylogeneticTreeLoader loader = new PhylogeneticTreeLoader();
      loader.setFile(new File(args[0]));
      Instances data = loader.getDataSet();
      System.out.print(data.size() + " x " + data.numAttributes());
    } catch (IOException e) {
      System.out.print(e.getMessage());
    }
  }

  private void simulate(int trees, int leaves) throws IOException {
    Simulation simulation = Simulation.yule(2, leaves, 1, 1, 1);
    for (int label = 0; label < 2; label++) {
      try (Writer out = Files.newBufferedWriter(folder.newFile(label + ".nwk").toPath())) {
        String tree = simulation.nextTree(label).toNewick() + "\n";
        for (int k = 0; k < trees / 2; k++) {
          out.write(tree);
        }
      }
    }
  }

  private String loadWithin(int megabytes) throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-Dweka.packageManager.offline=true",
                "-cp",
                System.getProperty("java.class.path"),
                HeapTest.class.getName(),
                folder.getRoot().getPath())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  public void aHundredThousandTreesOfTenLeavesFitIn128Megabytes() throws IOException {
    simulate(100_000, 10);
    assertEquals("100000 x 46", loadWithin(128));
  }

  @Test
  public void twoThousandTreesOf165LeavesFitIn320Megabytes() throws IOException {
    simulate(2_000, 165);
    assertEquals("2000 x 13531", loadWithin(320));
  }

  @Test
  public void aThousandTaxaLoad() throws IOException {
    simulate(10, 1_000);
    assertEquals("10 x 499501", loadWithin(320));
  }

  @Test
  public void pastTheHeapTheMessageSaysWhatToDo() throws IOException {
    simulate(100_000, 10);
    for (int megabytes : new int[] {32, 44}) {
      String message = loadWithin(megabytes);
      assertTrue(message, message.contains("give Java more memory with -Xmx"));
    }
  }
}
