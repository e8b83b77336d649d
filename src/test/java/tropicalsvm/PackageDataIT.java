package tropicalsvm;

import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The installed package on the paper's own trees, with no library path or other flag. */
public class PackageDataIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void itCrossValidatesThePapersTreesWithLpSolveOnEachJdk() throws Exception {
    Path trees = Path.of(System.getProperty("data"), "paper", "depth1.2.arff").toAbsolutePath();
    for (Path jdk : ScratchWeka.jdks()) {
      ScratchWeka weka =
          ScratchWeka.install(folder.newFolder().toPath(), jdk, ScratchWeka.wekaClassPath());
      String output =
          weka.run(
              "weka.classifiers.functions.TropicalSVM",
              "-t",
              trees.toString(),
              "-variant",
              "paper");
      assertTrue(output, output.contains("Solver:    lp_solve"));
      // The last such line is cross-validation's.
      String correct =
          output.replaceFirst("(?s).*\nCorrectly Classified Instances +(\\d+).*", "$1");
      assertTrue(output, Integer.parseInt(correct) >= 0.78 * 200);
    }
  }
}
