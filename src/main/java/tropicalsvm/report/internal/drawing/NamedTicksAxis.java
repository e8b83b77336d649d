package tropicalsvm.report.internal.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with given ticks: names, or the values that a transformed scale stands for. */
@SuppressWarnings("serial") // Charts are drawn, never saved.
final class NamedTicksAxis extends TwoLineAxis {
  private final Map<Double, String> ticks;

  NamedTicksAxis(String label, Map<Double, String> ticks) {
    super(label);
    this.ticks = new TreeMap<>(ticks);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.entrySet().stream()
        .filter(tick -> getRange().contains(tick.getKey()))
        .map(tick -> new NumberTick(tick.getKey(), tick.getValue(), anchor, anchor, 0))
        .toList();
  }
}
