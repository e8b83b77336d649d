package tropicalsvm.report.internal.html;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import tropicalsvm.report.Page;
import tropicalsvm.report.RocPlot;
import tropicalsvm.report.SavedFiles;
import tropicalsvm.report.internal.drawing.Figure;

public class HtmlPageTest {
  private static final String MARKUP = "<b>Pan</b> & \"Gört\"";

  private static Figure saying(String text) {
    return new Figure(200, 40, graphics -> graphics.drawString(text, 5, 20));
  }

  @Test
  public void aChartOnThePublicPageCanBeSavedAsSvg() throws Exception {
    RocPlot.Curve curve = new RocPlot.Curve(MARKUP, new double[] {0, 0.8, 1});
    String page = new Page("Title").figure(RocPlot.of(List.of(curve)), 400, 300, "ROC").html();
    List<String> texts = SavedFiles.texts(SavedFiles.of(page).get("figure-1-chart.svg"));
    assertTrue(texts.toString(), texts.containsAll(List.of(MARKUP, "True positive rate")));
  }

  @Test
  public void aControlCharacterInANameLeavesTheSavedPictureReadable() throws Exception {
    assertEquals(List.of("a?b \uD83E\uDD8D"), SavedFiles.texts(saying("a\u0001b \uD83E\uDD8D")));
  }

  @Test
  public void markupStaysTextEverywhere() {
    String page =
        new HtmlPage(MARKUP)
            .section(MARKUP)
            .details(MARKUP, List.of(MARKUP))
            .table(List.of(List.of(MARKUP), List.of(MARKUP)))
            .figure("name", saying(MARKUP), MARKUP, Download.ofText(MARKUP, MARKUP, MARKUP))
            .html();
    assertFalse(page.contains("<b>Pan"));
    assertTrue(page.contains("download=\"&lt;b&gt;Pan&lt;/b&gt; &amp; &quot;Gört&quot;\""));
  }

  @Test
  public void longTextIsSavedWholeFromASmallPage() throws Exception {
    String text = "window,0.5\n".repeat(100_000);
    String page =
        new HtmlPage("Title")
            .figure(
                "name",
                saying("x"),
                "",
                Download.ofText("short", "a.csv", "é\n"),
                Download.ofText("long", "b.csv", text))
            .html();
    Map<String, String> files = SavedFiles.of(page);
    assertEquals("é\n", files.get("a.csv"));
    assertEquals(text, files.get("b.csv.gz"));
    assertTrue(page.length() < 20_000);
  }
}
