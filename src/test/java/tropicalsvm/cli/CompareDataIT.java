package tropicalsvm.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** The built jar on published MCMC runs, and on the largest samples that it promises to handle. */
public class CompareDataIT {
  @Rule public final Scratch scratch = new Scratch();

  private Run compare(Object... words) throws Exception {
    return Run.of(Run.jar(scratch.path(), List.of("-Xmx2g"), words));
  }

  private Run compareRuns(String first, String second) throws Exception {
    Path real = Path.of(System.getProperty("data"), "trees", "real").toAbsolutePath();
    return compare(
        "compare", real.resolve(first), real.resolve(second), "--burnin", "25%", "--json");
  }

  @Test
  public void theSalamanderRunsAgree() throws Exception {
    Run run = compareRuns("salamanders.AMOTL2.run1.nwk.gz", "salamanders.AMOTL2.run2.nwk.gz");
    assertTrue(run.out(), run.number("pValue") > 0.05);
    assertEquals(0.5, run.number("accuracy"), 0.08);
  }

  @Test
  public void theFungusRunsClearlyDiffer() throws Exception {
    Run run = compareRuns("Fungus.Run1.nwk.gz", "Fungus.Run2.nwk.gz");
    assertTrue(run.out(), run.number("pValue") < 0.001 && run.number("accuracy") > 0.9);
  }

  @Test
  public void aHundredThousandTreesFitInTwoGigabytes() throws Exception {
    assertSeparated(10, 50_000);
  }

  @Test
  public void twoThousandTreesOf165LeavesFitInTwoGigabytes() throws Exception {
    assertSeparated(165, 1_000);
  }

  private void assertSeparated(int leaves, int treesPerClass) throws Exception {
    Run.of(
            "simulate",
            "--output",
            scratch.path("trees"),
            "--leaves",
            leaves,
            "--trees",
            treesPerClass)
        .succeeded();
    Run run = compare("compare", "trees", "--json", "--report", "report.html");
    assertTrue(run.out(), run.number("accuracy") > 0.95);
    Run.assertHas(scratch.read("report.html"), "SMO learnt from");
  }
}
