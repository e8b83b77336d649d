package weka.gui.visualize.plugins;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.IOException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jspecify.annotations.NullMarked;
import weka.core.Utils;
import weka.gui.visualize.plugins.TropicalResult.Picture;

/** The window with a model's sector plot above its tables. */
@NullMarked
final class SectorWindow {
  private static final Dimension PLOT = new Dimension(720, 450);
  private static final Dimension TABLES = new Dimension(720, 190);

  private SectorWindow() {}

  static void open(TropicalResult result) {
    JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT);
    split.setTopComponent(plot(result.picture()));
    split.setBottomComponent(ModelTables.of(result.model()));
    split.getBottomComponent().setPreferredSize(TABLES);
    split.setResizeWeight(1);
    JFrame frame = Utils.getWekaJFrame("Tropical sectors: " + result.name(), result.panel());
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.add(split);
    frame.pack();
    frame.setLocationRelativeTo(SwingUtilities.getWindowAncestor(result.panel()));
    frame.setVisible(true);
  }

  private static JPanel plot(Picture picture) {
    ChartPanel chart = new ChartPanel(picture.chart(), false);
    chart.setPreferredSize(PLOT);
    // Outside these sizes the chart would be stretched rather than drawn again.
    chart.setMinimumDrawWidth(0);
    chart.setMinimumDrawHeight(0);
    chart.setMaximumDrawWidth(Integer.MAX_VALUE);
    chart.setMaximumDrawHeight(Integer.MAX_VALUE);

    JButton save = new JButton("Save as PNG...");
    save.addActionListener(event -> save(chart));
    JLabel caption = new JLabel(picture.caption());
    caption.setToolTipText(picture.caption());
    JPanel footer = new JPanel(new BorderLayout(12, 0));
    footer.setBorder(BorderFactory.createEmptyBorder(6, 10, 2, 10));
    footer.add(caption, BorderLayout.CENTER);
    footer.add(save, BorderLayout.EAST);

    JPanel panel = new JPanel(new BorderLayout());
    panel.add(chart, BorderLayout.CENTER);
    panel.add(footer, BorderLayout.SOUTH);
    return panel;
  }

  private static void save(ChartPanel chart) {
    try {
      chart.doSaveAs();
    } catch (IOException e) {
      JOptionPane.showMessageDialog(
          chart, "The picture was not saved: " + e.getMessage(), "Save", JOptionPane.ERROR_MESSAGE);
    }
  }
}
