package tropicalsvm.report.internal.html;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jfree.svg.MeetOrSlice;
import org.jfree.svg.PreserveAspectRatio;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGHints;
import org.jfree.svg.ViewBox;
import tropicalsvm.internal.Words;
import tropicalsvm.report.internal.drawing.Figure;
import tropicalsvm.report.internal.drawing.Style;

/** A figure as SVG, in which text stays text that can be searched and edited. */
public final class Svg {
  /** One such character in a name would keep the whole file from opening. */
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final String element;

  /**
   * Draws the figure.
   *
   * @param id starts the ids of its parts, which must differ from those of others on a page
   */
  public Svg(Figure figure, String id) {
    SVGGraphics2D svg = new SVGGraphics2D(figure.width(), figure.height());
    svg.setDefsKeyPrefix(id);
    svg.setGeomDoubleConverter(value -> Words.exact(Math.round(10 * value) / 10.0));
    svg.setFontFunction(family -> String.join(", ", Style.FAMILIES) + ", sans-serif");
    svg.setRenderingHint(SVGHints.KEY_TEXT_RENDERING, SVGHints.VALUE_TEXT_RENDERING_PRECISION);
    figure.draw(svg);
    ViewBox box = new ViewBox(0, 0, figure.width(), figure.height());
    String text =
        svg.getSVGElement(null, true, box, PreserveAspectRatio.XMID_YMID, MeetOrSlice.MEET);
    element = NOT_XML.matcher(text).replaceAll("?");
  }

  /** Returns the element, to stand inside a page. */
  String element() {
    return element;
  }

  /** Returns the bytes of a file of its own. */
  public byte[] file() {
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }
}
