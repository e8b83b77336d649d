package tropicalsvm.report;

import java.util.List;
import org.jfree.chart.JFreeChart;
import tropicalsvm.report.internal.drawing.Figure;
import tropicalsvm.report.internal.html.HtmlPage;

/**
 * One self-contained HTML page, with its charts as SVG. Every string that it is given stays text,
 * and the page may neither run a script nor load anything.
 */
public final class Page {
  private final HtmlPage page;

  /** Starts a page under its title. */
  public Page(String title) {
    page = new HtmlPage(title);
  }

  /** Adds a heading. */
  public Page section(String heading) {
    page.section(heading);
    return this;
  }

  /** Adds plain text. */
  public Page paragraph(String text) {
    page.paragraph(text);
    return this;
  }

  /** Adds text that stands out. */
  public Page warning(String text) {
    page.warning(text);
    return this;
  }

  /** Adds a command. */
  public Page code(String text) {
    page.code(text);
    return this;
  }

  /** Adds a table whose first row is its header. Columns of numbers are flush right. */
  public Page table(List<List<String>> rows) {
    page.table(rows);
    return this;
  }

  /**
   * Adds a numbered figure of that size in pixels, with a link that saves it as SVG. Figures stand
   * side by side where they fit.
   */
  public Page figure(JFreeChart chart, int width, int height, String caption) {
    page.figure("chart", Figure.of(chart, width, height), caption);
    return this;
  }

  /** Returns the whole page. */
  public String html() {
    return page.html();
  }
}
