package tropicalsvm.report.internal.sectors;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import tropicalsvm.report.internal.drawing.Style;

/** Draws the tropical line, and tints and names the sectors between its rays, at any zoom. */
@SuppressWarnings("serial") // Charts are drawn, never saved.
final class SectorRegions extends AbstractXYAnnotation {
  /** What a sector is called, and the name and colour of its class. */
  record Look(String name, String className, Color colour) {}

  private record Label(List<String> lines, Rectangle2D box) {}

  /** A name is tried in long lines, and in short ones for a narrow sector. */
  private static final List<Integer> LINE_WIDTHS = List.of(200, 100);

  private static final int LINE_HEIGHT = 14;

  private static final int PADDING = 8;

  /** A name is tried at the corners of a grid with this many steps a side. */
  private static final int STEPS = 24;

  private final Plane plane;
  private final List<Look> looks;
  private final double[] xs;
  private final double[] ys;

  /** Takes one look for each of the plane's sectors, and the points that names should avoid. */
  SectorRegions(Plane plane, List<Look> looks, double[] xs, double[] ys) {
    this.plane = plane;
    this.looks = looks;
    this.xs = xs;
    this.ys = ys;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int rendererIndex,
      @Nullable PlotRenderingInfo info) {
    double xScale = area.getWidth() / xAxis.getRange().getLength();
    double yScale = -area.getHeight() / yAxis.getRange().getLength();
    Point2D apex =
        new Point2D.Double(
            xAxis.valueToJava2D(plane.apex(0), area, RectangleEdge.BOTTOM),
            plane.isLine()
                ? area.getCenterY()
                : yAxis.valueToJava2D(plane.apex(1), area, RectangleEdge.LEFT));
    double reach =
        4 * (apex.distance(area.getX(), area.getY()) + area.getWidth() + area.getHeight());
    double[] angles =
        plane.rays().stream()
            .mapToDouble(ray -> Math.atan2(ray[1] * yScale, ray[0] * xScale))
            .sorted()
            .toArray();
    List<Point2D> points =
        IntStream.range(0, xs.length)
            .<Point2D>mapToObj(
                k ->
                    new Point2D.Double(
                        xAxis.valueToJava2D(xs[k], area, RectangleEdge.BOTTOM),
                        yAxis.valueToJava2D(ys[k], area, RectangleEdge.LEFT)))
            .toList();
    for (int k = 0; k < angles.length; k++) {
      double from = angles[k];
      double to = k + 1 < angles.length ? angles[k + 1] : angles[0] + 2 * Math.PI;
      Point2D inside = along(apex, (from + to) / 2, reach);
      Look look =
          looks.get(
              plane.sectorAt(
                  xAxis.java2DToValue(inside.getX(), area, RectangleEdge.BOTTOM),
                  yAxis.java2DToValue(inside.getY(), area, RectangleEdge.LEFT)));
      Path2D wedge = new Path2D.Double();
      wedge.moveTo(apex.getX(), apex.getY());
      for (Point2D corner : List.of(along(apex, from, reach), inside, along(apex, to, reach))) {
        wedge.lineTo(corner.getX(), corner.getY());
      }
      wedge.closePath();
      graphics.setPaint(Style.translucent(look.colour(), 0.07));
      graphics.fill(wedge);
      name(graphics, area, wedge, look, inside, points);
    }
    graphics.setPaint(Style.INK);
    graphics.setStroke(new BasicStroke(1.5f));
    for (double angle : angles) {
      graphics.draw(new Line2D.Double(apex, along(apex, angle, reach)));
    }
  }

  private static Point2D along(Point2D start, double angle, double length) {
    return new Point2D.Double(
        start.getX() + length * Math.cos(angle), start.getY() + length * Math.sin(angle));
  }

  /** Writes the name inside the sector, clear of the points, and as far into it as that allows. */
  private static void name(
      Graphics2D graphics,
      Rectangle2D area,
      Path2D wedge,
      Look look,
      Point2D farInside,
      List<Point2D> points) {
    graphics.setFont(Style.SMALL);
    graphics.setPaint(look.colour().darker());
    LINE_WIDTHS.stream()
        .flatMap(width -> labels(look, width, area).stream())
        .filter(label -> wedge.contains(label.box.getCenterX(), label.box.getCenterY()))
        .min(
            Comparator.comparing((Label label) -> !wedge.contains(label.box))
                .thenComparingLong(label -> points.stream().filter(label.box::contains).count())
                .thenComparingInt(label -> label.lines.size())
                .thenComparingDouble(
                    label -> farInside.distance(label.box.getCenterX(), label.box.getCenterY())))
        .ifPresent(
            label -> {
              for (int k = 0; k < label.lines.size(); k++) {
                graphics.drawString(
                    label.lines.get(k),
                    (float) label.box.getX() + PADDING,
                    (float) label.box.getY() + (k + 1) * LINE_HEIGHT - 1);
              }
            });
  }

  /** Returns the name in lines of that width, at each place that is tried. */
  private static List<Label> labels(Look look, int lineWidth, Rectangle2D area) {
    List<String> lines = new ArrayList<>(Style.wrapped(look.name(), Style.SMALL, lineWidth));
    lines.add("→ " + look.className());
    double width = Style.widest(lines.stream(), Style.SMALL) + 2.0 * PADDING;
    double height = (double) lines.size() * LINE_HEIGHT + PADDING;
    List<Label> labels = new ArrayList<>();
    for (int across = 0; across <= STEPS; across++) {
      for (int down = 0; down <= STEPS; down++) {
        double x = area.getX() + (area.getWidth() - width) * across / STEPS;
        double y = area.getY() + (area.getHeight() - height) * down / STEPS;
        labels.add(new Label(lines, new Rectangle2D.Double(x, y, width, height)));
      }
    }
    return labels;
  }
}
