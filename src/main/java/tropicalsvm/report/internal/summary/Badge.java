package tropicalsvm.report.internal.summary;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import tropicalsvm.report.internal.drawing.Style;

/** A mark's letter on a patch of its colour, and perhaps its value after it. */
final class Badge {
  static final double RADIUS = 7;

  private static final Font FONT = Style.BOLD.deriveFont(10.5f);

  private Badge() {}

  static double width(Mark mark, String value) {
    return value.isEmpty() ? 2 * RADIUS : Style.width(text(mark, value), FONT) + 1.5 * RADIUS;
  }

  private static String text(Mark mark, String value) {
    return (mark.letter() + " " + value).strip();
  }

  /** Goes by luma, as television does. */
  private static boolean isLight(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() > 140;
  }

  /** Draws it around a point. */
  static void draw(Graphics2D graphics, Mark mark, String value, double x, double y) {
    double width = width(mark, value);
    graphics.setPaint(mark.colour());
    graphics.fill(
        new RoundRectangle2D.Double(
            x - width / 2, y - RADIUS, width, 2 * RADIUS, 2 * RADIUS, 2 * RADIUS));
    graphics.setPaint(isLight(mark.colour()) ? Style.INK : Color.WHITE);
    graphics.setFont(FONT);
    Style.write(graphics, text(mark, value), x, y, 0.5);
  }
}
