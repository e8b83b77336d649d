package tropicalsvm.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static tropicalsvm.cli.Run.CHIMP;
import static tropicalsvm.cli.Run.GORILLA;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** The jar's report, as headless Chromium shows it. */
public class ReportIT {
  @Rule public final Scratch scratch = new Scratch();
  private Path chromium;

  @Before
  public void findChromium() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      String reason = "Chromium is not on the PATH, so the report's tests are skipped.";
      assertNotEquals(reason, "required", System.getProperty("windows"));
      System.out.println(reason);
    }
    assumeTrue(found.isPresent());
    chromium = found.get();
  }

  /** Compares the folder "trees", and returns the page as the browser has parsed it. */
  private String report() throws Exception {
    Run.of(Run.jar(scratch.path(), List.of(), "compare", "trees", "--report", "report.html"))
        .succeeded();
    return open("--dump-dom").out();
  }

  private Run open(String action) throws Exception {
    List<String> command = new ArrayList<>(List.of(chromium.toString(), action));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1120,6000",
            "--user-data-dir=" + scratch.path("browser"),
            scratch.path("report.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      command.add("--no-sandbox");
    }
    return Run.of(new ProcessBuilder(command)).succeeded();
  }

  private static long count(String text, String part) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }

  @Test
  public void thePageHasEveryPartAndNamesStayText() throws Exception {
    String name = "<b>Pan</b> & \"co\"";
    Files.createDirectory(scratch.path("trees"));
    scratch.write("trees/P&Q.nwk", Files.readString(CHIMP).replace("chimp", "'" + name + "'"));
    scratch.write("trees/R.nwk", Files.readString(GORILLA).replace("chimp", "'" + name + "'"));
    String page = report();
    Run.assertHas(
        page,
        "<h1>The two sets of trees differ",
        "SMO, AUC 0.",
        "tropical line",
        "The trees most like the other set",
        "<td>P&amp;Q.nwk</td>",
        "download=\"P&amp;Q.summary.nwk\"",
        ">&lt;b&gt;Pan&lt;/b&gt; &amp; \"co\"</text>",
        "java -jar tropical-svm.jar compare trees --report report.html",
        "arXiv:2003.00677");
    assertEquals(6, count(page, "<svg"));
    assertFalse(page.contains("<b>Pan"));
    assertFalse(Pattern.compile("<script|<link|<img| src=|href=\"(?!data:)").matcher(page).find());
  }

  @Test
  public void eachOf85TaxaIsNamedOnBothAxesOfAColouredHeatMap() throws Exception {
    Run.of(
            "simulate",
            "--output",
            scratch.path("trees"),
            "--leaves",
            85,
            "--trees",
            20,
            "--depth-ratio",
            10)
        .succeeded();
    String page = report();
    String heatMap = page.substring(page.lastIndexOf("<svg"));
    for (int taxon = 1; taxon <= 85; taxon++) {
      assertEquals(2, count(heatMap, String.format(Locale.ROOT, ">t%02d</text>", taxon)));
    }
    open("--screenshot=" + scratch.path("page.png"));
    BufferedImage image = ImageIO.read(scratch.path("page.png").toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    long blue = Arrays.stream(pixels).filter(rgb -> (rgb & 0xff) - (rgb >> 16 & 0xff) > 80).count();
    long orange =
        Arrays.stream(pixels).filter(rgb -> (rgb >> 16 & 0xff) - (rgb & 0xff) > 80).count();
    assertTrue(blue + " blue, " + orange + " orange", Math.min(blue, orange) > 50_000);
  }
}
