package tropicalsvm.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.cli.Run.CHIMP;
import static tropicalsvm.cli.Run.GORILLA;

import java.nio.file.Files;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import tropicalsvm.ScratchWeka;

/** The built jar, in a JVM of its own and away from the checkout. */
public class ProgramIT {
  @Rule public final Scratch scratch = new Scratch();

  private Run run(List<String> javaOptions, Object... words) throws Exception {
    return Run.of(Run.jar(scratch.path(), javaOptions, words));
  }

  @Test
  public void compareAnswersAndLeavesNothingBehind() throws Exception {
    List<String> here =
        List.of("-Duser.home=" + scratch.path(), "-Djava.io.tmpdir=" + scratch.path());
    Run run = run(here, "compare", CHIMP, GORILLA);
    run.says("The two sets of trees differ");
    assertEquals("", run.err());
    assertEquals(List.of(), scratch.names());
  }

  @Test
  public void wekaWithThePackageRunsTheJarsModel() throws Exception {
    run(List.of(), "simulate", "--output", "trees", "--depth-ratio", 10).succeeded();
    run(List.of(), "convert", "trees", "--output", "trees.arff").succeeded();
    run(List.of(), "train", "trees", "--model", "trees.model").succeeded();
    run(List.of(), "predict", "--model", "trees.model", "trees").says("file,tree,class,species1");
    String output =
        ScratchWeka.install(Files.createDirectory(scratch.path("weka")))
            .run(
                "weka.classifiers.functions.TropicalSVM",
                "-l",
                scratch.path("trees.model").toString(),
                "-T",
                scratch.path("trees.arff").toString());
    assertTrue(output, output.matches("(?s).*Correctly Classified Instances +(19\\d|200) .*"));
  }

  @Test
  public void badInputAndNoDisplayExitWithTwo() throws Exception {
    run(List.of(), "compare", CHIMP, "absent.nwk").refused("absent.nwk", "no such file");
    run(List.of("-Djava.awt.headless=true"), "explorer").refused("needs a display");
  }

  @Test
  public void aSmallHeapGetsAdvice() throws Exception {
    run(List.of(), "simulate", "--output", "trees", "--leaves", 100, "--trees", 4000).succeeded();
    run(List.of("-Xmx24m"), "compare", "trees").refused("memory", "-Xmx");
    run(List.of(), "convert", "trees", "--burnin", "90%", "--output", "table.csv").succeeded();
    run(List.of("-Xmx24m"), "compare", "table.csv").refused("memory", "-Xmx");
  }

  @Test
  public void predictAndConvertTakeTreesThatTheHeapCannotHold() throws Exception {
    List<String> small = List.of("-Xmx24m");
    run(List.of(), "simulate", "--output", "few", "--leaves", 4).succeeded();
    run(List.of(), "train", "few", "--model", "few.model").succeeded();
    scratch.write("many.nwk", "((t01:1,t02:1):1,(t03:1,t04:1):1);\n".repeat(150_000));
    run(small, "train", "many.nwk", "--model", "many.model").refused("many.nwk:", "memory", "-Xmx");
    run(small, "convert", "many.nwk", "--output", "many.csv").succeeded();
    assertEquals(150_001, scratch.read("many.csv").lines().count());
    Run predicted = run(small, "predict", "--model", "few.model", "many.nwk").succeeded();
    assertEquals(150_001, predicted.out().lines().count());
  }

  @Test
  public void theVersionIsThePackages() throws Exception {
    String version =
        System.getProperty("package.zip").replaceFirst(".*tropicalSVM-(.*)\\.zip", "$1");
    run(List.of(), "--version").says("TropicalSVM " + version);
  }
}
