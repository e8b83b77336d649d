package tropicalsvm.report;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Pattern;
import org.jfree.chart.JFreeChart;
import org.jfree.svg.MeetOrSlice;
import org.jfree.svg.PreserveAspectRatio;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGHints;
import org.jfree.svg.ViewBox;

/**
 * One self-contained HTML page, with its charts as SVG. Every string that it is given stays text,
 * and the page may neither run a script nor load anything.
 */
public final class Page {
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
      p { max-width: 52em; margin: 10px 0; }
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
      pre { background: #f4f4f4; padding: 10px 12px; font-size: 13.5px; white-space: pre-wrap; }
      </style>
      """;

  private static final Pattern NUMBER = Pattern.compile("[<>-]?[0-9][0-9.,E+() -]*%?");

  private final StringBuilder html = new StringBuilder(HEAD);
  private int figures;

  /** Starts a page under its title. */
  public Page(String title) {
    element("title", "", title).element("h1", "", title);
  }

  /** Adds a heading. */
  public Page section(String heading) {
    return element("h2", "", heading);
  }

  /** Adds plain text. */
  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds text that stands out. */
  public Page warning(String text) {
    return element("p", " class=\"warning\"", text);
  }

  /** Adds a command. */
  public Page code(String text) {
    return element("pre", "", text);
  }

  /** Adds a table whose first row is its header. Columns of numbers are flush right. */
  public Page table(List<List<String>> rows) {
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

  /** Adds a numbered figure of that size in pixels. Figures stand side by side where they fit. */
  public Page figure(JFreeChart chart, int width, int height, String caption) {
    figures++;
    SVGGraphics2D svg = new SVGGraphics2D(width, height);
    // The figures share one space of ids, and the default prefix is the time.
    svg.setDefsKeyPrefix("figure" + figures);
    svg.setGeomDoubleConverter(value -> String.valueOf(Math.round(100 * value) / 100.0));
    svg.setFontFunction(family -> String.join(", ", Style.FAMILIES) + ", sans-serif");
    svg.setRenderingHint(SVGHints.KEY_TEXT_RENDERING, SVGHints.VALUE_TEXT_RENDERING_PRECISION);
    chart.draw(svg, new Rectangle2D.Double(0, 0, width, height));
    html.append("<figure style=\"width: ").append(width).append("px\">\n");
    html.append(
        svg.getSVGElement(
            null,
            false,
            new ViewBox(0, 0, width, height),
            PreserveAspectRatio.XMID_YMID,
            MeetOrSlice.MEET));
    html.append("\n<figcaption><b>Figure ")
        .append(figures)
        .append(".</b> ")
        .append(escaped(caption));
    html.append("</figcaption></figure>\n");
    return this;
  }

  /** Returns the whole page. */
  public String html() {
    return html + "</html>\n";
  }

  private Page element(String tag, String attributes, String text) {
    html.append("<%s%s>%s</%1$s>\n".formatted(tag, attributes, escaped(text)));
    return this;
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
