package tropicalsvm.report.internal.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;

/** A picture of a fixed size in pixels, which draws alike in a window, an image and an SVG file. */
public final class Figure {
  /** The room that {@link #withAxisLabels} adds, in pixels. */
  public static final int LABEL = 22;

  private final int width;
  private final int height;
  private final Consumer<Graphics2D> painter;

  /** Takes what paints the picture, with its top left corner at the origin. */
  public Figure(int width, int height, Consumer<Graphics2D> painter) {
    this.width = width;
    this.height = height;
    this.painter = painter;
  }

  /** Returns a chart at one size. */
  public static Figure of(JFreeChart chart, int width, int height) {
    return new Figure(
        width,
        height,
        graphics -> chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height)));
  }

  /** Returns panels in rows of that many, each row as high as its highest. */
  public static Figure grid(List<Figure> panels, int columns) {
    int cell = panels.stream().mapToInt(Figure::width).max().orElseThrow();
    int[] tops = new int[(panels.size() - 1) / columns + 2];
    for (int k = 0; k < panels.size(); k++) {
      int row = k / columns;
      tops[row + 1] = Math.max(tops[row + 1], tops[row] + panels.get(k).height);
    }
    return new Figure(
        cell * Math.min(columns, panels.size()),
        tops[tops.length - 1],
        graphics -> {
          for (int k = 0; k < panels.size(); k++) {
            Graphics2D moved = (Graphics2D) graphics.create();
            moved.translate(cell * (k % columns), tops[k / columns]);
            panels.get(k).painter.accept(moved);
            moved.dispose();
          }
        });
  }

  /** Returns this figure with one label beneath it and one to its left, for all of its panels. */
  public Figure withAxisLabels(String below, String left) {
    return new Figure(
        width + LABEL,
        height + LABEL,
        graphics -> {
          Graphics2D own = (Graphics2D) graphics.create();
          own.translate(LABEL, 0);
          painter.accept(own);
          own.setPaint(Style.INK);
          own.setFont(Style.FONT);
          Style.write(own, below, width / 2.0, height + LABEL / 3.0, 0.5);
          own.rotate(-Math.PI / 2);
          Style.fit(own, left, height);
          Style.write(own, left, -height / 2.0, -LABEL / 2.0, 0.5);
          own.dispose();
        });
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Draws the picture on a white ground, and leaves the graphics' settings as they were. */
  public void draw(Graphics2D graphics) {
    Graphics2D own = (Graphics2D) graphics.create();
    own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    own.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    own.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    own.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    own.setPaint(Color.WHITE);
    own.fillRect(0, 0, width, height);
    painter.accept(own);
    own.dispose();
  }
}
