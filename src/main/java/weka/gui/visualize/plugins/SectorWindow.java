package weka.gui.visualize.plugins;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.ChartUtils;
import org.jspecify.annotations.NullMarked;
import weka.core.Utils;
import weka.gui.explorer.internal.SaveDialog;
import weka.gui.visualize.plugins.TropicalResult.Picture;

/** The window with a model's sector plot above its tables. */
@NullMarked
final class SectorWindow {
  private static final Dimension PLOT = new Dimension(780, 470);
  private static final Dimension TABLES = new Dimension(780, 230);

  /** Gives the saved picture about 300 dots an inch across a page. */
  private static final int PRINT_SCALE = 3;

  private SectorWindow() {}

  static void open(TropicalResult result) {
    JFrame frame = Utils.getWekaJFrame("Tropical sectors: " + result.name(), result.panel());
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.add(content(result));
    frame.pack();
    frame.setLocationRelativeTo(SwingUtilities.getWindowAncestor(result.panel()));
    frame.setVisible(true);
  }

  private static JComponent content(TropicalResult result) {
    JComponent tables = ModelTables.of(result.description());
    if (!result.hasPicture()) {
      tables.setPreferredSize(PLOT);
      return tables;
    }
    tables.setPreferredSize(TABLES);
    JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, plot(result.picture()), tables);
    split.setResizeWeight(1);
    return split;
  }

  private static JPanel plot(Picture picture) {
    ChartPanel chart = new ChartPanel(picture.chart(), false);
    chart.setPreferredSize(PLOT);
    chart.setPopupMenu(null);
    // Outside these sizes the chart would be stretched rather than drawn again.
    chart.setMinimumDrawWidth(0);
    chart.setMinimumDrawHeight(0);
    chart.setMaximumDrawWidth(Integer.MAX_VALUE);
    chart.setMaximumDrawHeight(Integer.MAX_VALUE);

    JButton save =
        new SaveDialog("PNG pictures", "png").button("Save as PNG...", out -> writePng(chart, out));
    JLabel caption = new JLabel(picture.caption());
    caption.setToolTipText(picture.caption());
    // A long caption is cut short rather than widening the window.
    caption.setPreferredSize(new Dimension());
    JPanel footer = new JPanel(new BorderLayout(12, 0));
    footer.setBorder(BorderFactory.createEmptyBorder(6, 10, 2, 10));
    footer.add(caption, BorderLayout.CENTER);
    footer.add(save, BorderLayout.EAST);

    JPanel panel = new JPanel(new BorderLayout());
    panel.add(chart, BorderLayout.CENTER);
    panel.add(footer, BorderLayout.SOUTH);
    return panel;
  }

  private static void writePng(ChartPanel chart, OutputStream out) throws IOException {
    ChartUtils.writeScaledChartAsPNG(
        out, chart.getChart(), chart.getWidth(), chart.getHeight(), PRINT_SCALE, PRINT_SCALE);
  }
}
