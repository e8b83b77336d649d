package tropicalsvm.report.internal.drawing;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Free drawing inside a plot whose axes are linear. */
@SuppressWarnings("serial") // Charts are drawn, never saved.
public final class Overlay extends AbstractXYAnnotation {
  /** Paints in pixels. */
  public interface Painter {
    /** Takes the map from the axes' values to pixels, and the area within the axes. */
    void paint(Graphics2D graphics, AffineTransform toPixels, Rectangle2D area);
  }

  private final Painter painter;

  /** Takes what to paint whenever the plot is drawn. */
  public Overlay(Painter painter) {
    this.painter = painter;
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
    double xScale = (xAxis.isInverted() ? -1 : 1) * area.getWidth() / xAxis.getRange().getLength();
    double yScale = (yAxis.isInverted() ? 1 : -1) * area.getHeight() / yAxis.getRange().getLength();
    double left = xAxis.valueToJava2D(0, area, RectangleEdge.BOTTOM);
    double top = yAxis.valueToJava2D(0, area, RectangleEdge.LEFT);
    painter.paint(graphics, new AffineTransform(xScale, 0, 0, yScale, left, top), area);
  }
}
