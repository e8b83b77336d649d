package tropicalsvm.report.internal.drawing;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleEdge;

/**
 * An axis whose label may go on in a second, smaller line, unless the axis is at the top. The
 * library's own has one line, and turns it into shapes where it runs upwards.
 */
@SuppressWarnings("serial") // Charts are drawn, never saved.
class TwoLineAxis extends NumberAxis {
  private static final int LINE = 16;
  private static final int MARGIN = 4;

  TwoLineAxis(String label) {
    super(label);
  }

  private int depth() {
    return getLabel().isEmpty() ? 0 : MARGIN + LINE * (int) getLabel().lines().count();
  }

  @Override
  protected Rectangle2D getLabelEnclosure(Graphics2D graphics, RectangleEdge edge) {
    return new Rectangle2D.Double(0, 0, depth(), depth());
  }

  @Override
  protected AxisState drawLabel(
      String label,
      Graphics2D graphics,
      Rectangle2D plotArea,
      Rectangle2D area,
      RectangleEdge edge,
      AxisState state) {
    if (edge.equals(RectangleEdge.TOP)) {
      return super.drawLabel(label, graphics, plotArea, area, edge, state);
    }
    AffineTransform upright = graphics.getTransform();
    boolean below = RectangleEdge.isTopOrBottom(edge);
    if (below) {
      graphics.translate(area.getCenterX(), state.getCursor() + MARGIN / 2.0);
    } else {
      graphics.translate(state.getCursor() - depth(), area.getCenterY());
      graphics.rotate(-Math.PI / 2);
    }
    graphics.setPaint(Style.INK);
    List<String> lines = label.lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      graphics.setFont(k == 0 ? Style.FONT : Style.SMALL);
      Style.fit(graphics, lines.get(k), below ? area.getWidth() : area.getHeight());
      Style.write(graphics, lines.get(k), 0, LINE * (k + 0.5), 0.5);
    }
    graphics.setTransform(upright);
    state.moveCursor(depth(), edge);
    return state;
  }
}
