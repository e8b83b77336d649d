package tropicalsvm.report.internal.html;

import java.util.List;
import java.util.regex.Pattern;
import tropicalsvm.report.internal.drawing.Figure;

/**
 * One self-contained HTML page, with its charts as SVG. Every string that it is given stays text,
 * and the page may neither run a script nor load anything.
 */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { max-width: 1040px; margin: 40px auto; padding: 0 20px; color: #222; background: #fff;
        font: 16px/1.5 Arial, Helvetica, sans-serif; overflow-wrap: break-word; }
      h1 { font-size: 28px; line-height: 1.25; margin: 0 0 8px; }
      h2 { font-size: 19px; margin: 32px 0 10px; padding-top: 14px; border-top: 1px solid #ddd;
        break-after: avoid; }
      p, ul { max-width: 52em; margin: 10px 0; }
      ul { padding-left: 22px; }
      li { margin: 4px 0; }
      .warning { border-left: 4px solid #e69f00; background: #fdf6e6; padding: 6px 12px; }
      .table { display: inline-block; vertical-align: top; max-width: 100%; overflow-x: auto;
        margin: 10px 28px 10px 0; break-inside: avoid; }
      table { border-collapse: collapse; font-size: 14.5px; font-variant-numeric: tabular-nums;
        border-top: 1.5px solid #222; border-bottom: 1.5px solid #222; }
      th, td { padding: 3px 10px; text-align: left; }
      th { font-weight: 600; border-bottom: 1px solid #222; }
      .number { text-align: right; }
      figure { display: inline-block; vertical-align: top; max-width: 100%; margin: 8px 8px 8px 0;
        break-inside: avoid; }
      svg { display: block; width: 100%; height: auto; }
      svg rect { shape-rendering: crispEdges; }
      figcaption { font-size: 13.5px; color: #444; margin: 4px 10px 0; }
      .save { display: block; }
      .save a { display: inline-block; color: #005a8c; margin-right: 8px; }
      details { font-size: 14px; margin: 6px 0; }
      details p { max-width: none; margin: 4px 0 4px 18px; }
      summary { cursor: pointer; }
      @media print { .save { display: none; } }
      pre { background: #f4f4f4; padding: 10px 12px; font-size: 13.5px; white-space: pre-wrap; }
      </style>
      """;

  private static final Pattern NUMBER = Pattern.compile("-|[<>-]? ?[0-9][0-9.,E+() -]*%?");

  private final StringBuilder html = new StringBuilder(HEAD);
  private int figures;

  /** Starts a page under its title. */
  public HtmlPage(String title) {
    element("title", "", title).element("h1", "", title);
  }

  /** Adds a heading. */
  public HtmlPage section(String heading) {
    return element("h2", "", heading);
  }

  /** Adds plain text. */
  public HtmlPage paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds text that stands out. */
  public HtmlPage warning(String text) {
    return element("p", " class=\"warning\"", text);
  }

  /** Adds a list, unless it is empty. */
  public HtmlPage list(List<String> items) {
    if (!items.isEmpty()) {
      html.append("<ul>\n");
      items.forEach(item -> element("li", "", item));
      html.append("</ul>\n");
    }
    return this;
  }

  /** Adds a command. */
  public HtmlPage code(String text) {
    return element("pre", "", text);
  }

  /** Adds a table whose first row is its header. Columns of numbers are flush right. */
  public HtmlPage table(List<List<String>> rows) {
    html.append("<div class=\"table\"><table>\n");
    for (int r = 0; r < rows.size(); r++) {
      html.append("<tr>");
      for (int c = 0; c < rows.get(r).size(); c++) {
        int column = c;
        boolean numbers =
            rows.stream().skip(1).allMatch(row -> NUMBER.matcher(row.get(column)).matches());
        element(r == 0 ? "th" : "td", numbers ? " class=\"number\"" : "", rows.get(r).get(c));
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
    return this;
  }

  /** Adds text that shows once its heading is clicked. */
  public HtmlPage details(String heading, List<String> paragraphs) {
    html.append("<details>");
    element("summary", "", heading);
    paragraphs.forEach(this::paragraph);
    html.append("</details>\n");
    return this;
  }

  /**
   * Adds a numbered figure, with links that save it as SVG and save the data behind it. Figures
   * stand side by side where they fit.
   *
   * @param name what the saved picture is called, without its ending
   */
  public HtmlPage figure(String name, Figure figure, String caption, Download... data) {
    figures++;
    Svg svg = new Svg(figure, "figure" + figures);
    html.append("<figure style=\"width: ").append(figure.width()).append("px\">\n");
    html.append(svg.element()).append("\n<figcaption><b>Figure ").append(figures);
    html.append(".</b> ").append(escaped(caption)).append(" <span class=\"save\">Save:");
    link(
        new Download(
            "SVG", "figure-" + figures + "-" + name + ".svg", "image/svg+xml", svg.file()));
    for (Download download : data) {
      link(download);
    }
    html.append("</span></figcaption></figure>\n");
    return this;
  }

  private void link(Download download) {
    html.append(" <a download=\"").append(escaped(download.fileName).replace("\"", "&quot;"));
    html.append("\" href=\"").append(download.address()).append("\">");
    html.append(escaped(download.label)).append("</a>");
  }

  /** Returns the whole page. */
  public String html() {
    return html + "</html>\n";
  }

  private HtmlPage element(String tag, String attributes, String text) {
    html.append("<%s%s>%s</%1$s>\n".formatted(tag, attributes, escaped(text)));
    return this;
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
