package tropicalsvm.report.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;

/** The look that all pictures share. A class differs by its shape as well as by its colour. */
public final class Style {
  public static final Color INK = new Color(0x222222);
  public static final Color SOFT_INK = new Color(0x666666);
  public static final Color GREY = new Color(0x8A8A8A);
  public static final Color FAINT = new Color(0xD0D0D0);

  /** These have the same widths, so text that was laid out in one fits in any. */
  public static final List<String> FAMILIES = List.of("Arial", "Helvetica", "Liberation Sans");

  public static final Font FONT =
      FAMILIES.stream()
          .map(family -> new Font(family, Font.PLAIN, 13))
          .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
          .findFirst()
          .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
  public static final Font SMALL = FONT.deriveFont(12f);
  public static final Font BOLD = FONT.deriveFont(Font.BOLD);

  /** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
  public static final List<Color> COLOURS =
      List.of(
          new Color(0x0072B2),
          new Color(0xD55E00),
          new Color(0x009E73),
          new Color(0xCC79A7),
          new Color(0xE69F00),
          new Color(0x56B4E9));

  private static final int LONGEST_NAME = 36;

  private Style() {}

  /** Returns a set's colour. Where there are more sets than colours, all have the first. */
  public static Color colourOf(int set, int numSets) {
    return COLOURS.get(numSets <= COLOURS.size() ? set : 0);
  }

  /** Returns the marker that goes with a colour, centred on the origin. */
  public static Shape marker(int index, float radius) {
    return switch (index % COLOURS.size()) {
      case 0 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> ShapeUtils.createUpTriangle(1.1f * radius);
      case 2 -> new Rectangle2D.Float(-0.9f * radius, -0.9f * radius, 1.8f * radius, 1.8f * radius);
      case 3 -> ShapeUtils.createDiamond(1.25f * radius);
      case 4 -> ShapeUtils.createDownTriangle(1.1f * radius);
      default -> ShapeUtils.createRegularCross(1.2f * radius, 0.4f * radius);
    };
  }

  /** Returns the colour that lies a part of the way from white to this one. */
  public static Color tint(Color colour, double depth) {
    IntUnaryOperator towards = channel -> (int) Math.round(255 + depth * (channel - 255));
    return new Color(
        towards.applyAsInt(colour.getRed()),
        towards.applyAsInt(colour.getGreen()),
        towards.applyAsInt(colour.getBlue()));
  }

  /** Returns a colour that lets what lies beneath it show. */
  public static Color translucent(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  /** Cuts the middle out of a long name, since names often differ only at one end. */
  public static String shorten(String name) {
    int length = name.codePointCount(0, name.length());
    if (length <= LONGEST_NAME) {
      return name;
    }
    return name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2))
        + "…"
        + name.substring(name.offsetByCodePoints(0, length - LONGEST_NAME / 2 + 1));
  }

  /** Returns the width of one line of text, in pixels. */
  public static int width(String text, Font font) {
    return (int)
        Math.ceil(font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth());
  }

  /** Returns the width of the widest of some lines, or 0 if there are none. */
  public static int widest(Stream<String> lines, Font font) {
    return lines.mapToInt(line -> width(line, font)).max().orElse(0);
  }

  /** Breaks text at spaces into lines of at most that width, or of one word. */
  public static List<String> wrapped(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, font) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Writes a set's name at the top of its panel, and a remark after it if there is room. */
  public static void title(
      Graphics2D graphics, String name, Color colour, String remark, double x, double room) {
    String text = shorten(name);
    double y = FONT.getSize();
    graphics.setFont(BOLD.deriveFont(14f));
    fit(graphics, text, room);
    graphics.setPaint(colour);
    write(graphics, text, x, y, 0);
    double used = width(text + "  ", graphics.getFont());
    if (used + width(remark, SMALL) <= room) {
      graphics.setFont(SMALL);
      graphics.setPaint(SOFT_INK);
      write(graphics, remark, x + used, y + 0.7, 0);
    }
  }

  /** Makes the font smaller if the text would be wider than its room. */
  public static void fit(Graphics2D graphics, String text, double room) {
    Font font = graphics.getFont();
    int width = width(text, font);
    if (width > room && room > 0) {
      graphics.setFont(font.deriveFont((float) (font.getSize2D() * room / width)));
    }
  }

  /** Writes one line around a height, with that part of its width to the left of x. */
  public static void write(Graphics2D graphics, String text, double x, double y, double leftPart) {
    Font font = graphics.getFont();
    graphics.drawString(
        text, (float) (x - leftPart * width(text, font)), (float) (y + 0.35 * font.getSize2D()));
  }

  /** Returns a dashed line. */
  public static Stroke dashes(float width) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
  }

  /** Returns a dotted line. */
  public static Stroke dots(float width) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {1.5f, 2}, 0);
  }

  /** Returns a format that is the same in every locale. */
  public static DecimalFormat numbers(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  /** Returns an axis whose label may have a second line, such as for its unit. */
  public static NumberAxis axis(String label) {
    return styled(new TwoLineAxis(label));
  }

  /** Returns an axis over a range, with these ticks and no others. */
  public static NumberAxis axis(String label, Range range, Map<Double, String> ticks) {
    NumberAxis axis = styled(new NamedTicksAxis(label, ticks));
    axis.setRange(range);
    return axis;
  }

  private static NumberAxis styled(NumberAxis axis) {
    axis.setLabelFont(FONT);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(INK);
    axis.setTickLabelInsets(new RectangleInsets(5, 7, 5, 7));
    axis.setAxisLineVisible(false);
    axis.setTickMarkOutsideLength(4);
    axis.setAutoRangeIncludesZero(false);
    return axis;
  }

  /** Gives a plot a white ground, a thin frame and no grid. */
  public static void plain(XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(GREY);
    plot.setOutlineStroke(new BasicStroke(1));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setNoDataMessageFont(FONT);
  }

  /** Returns the chart of a plot, with its legend above it. */
  public static JFreeChart chart(XYPlot plot) {
    plain(plot);
    JFreeChart chart = new JFreeChart(null, FONT, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 2, 4, 8));
    LegendTitle legend = chart.getLegend();
    legend.setPosition(RectangleEdge.TOP);
    legend.setFrame(BlockBorder.NONE);
    legend.setItemFont(FONT);
    legend.setItemPaint(INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    return chart;
  }
}
