package tropicalsvm.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import tropicalsvm.report.internal.drawing.Style;

/** ROC curves: the first in a solid line, and those that it is compared with in dashes. */
public final class RocPlot {
  /**
   * One classifier.
   *
   * @param rates the true positive rates at evenly spaced false positive rates from 0 to 1
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only drawn.
  public record Curve(String name, double[] rates) {}

  private RocPlot() {}

  /** Returns the chart. */
  public static JFreeChart of(List<Curve> curves) {
    XYSeriesCollection dataset = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setDrawSeriesLineAsPath(true);
    lines.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
    for (Curve curve : curves) {
      XYSeries series = new XYSeries(curve.name(), false);
      series.add(0, 0);
      for (int k = 0; k < curve.rates().length; k++) {
        series.add(k / (curve.rates().length - 1.0), curve.rates()[k]);
      }
      int index = dataset.getSeriesCount();
      dataset.addSeries(series);
      // The classes' colours would mislead here.
      lines.setSeriesPaint(index, index == 0 ? Style.INK : Style.GREY);
      lines.setSeriesStroke(index, index == 0 ? new BasicStroke(2) : Style.dashes(2));
    }
    lines.addAnnotation(
        new XYLineAnnotation(0, 0, 1, 1, new BasicStroke(1), Color.LIGHT_GRAY), Layer.BACKGROUND);
    return Style.chart(
        new XYPlot(dataset, axis("False positive rate"), axis("True positive rate"), lines));
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = Style.axis(label);
    axis.setRange(-0.02, 1.02);
    axis.setTickUnit(new NumberTickUnit(0.2, Style.numbers("0.0")));
    return axis;
  }
}
