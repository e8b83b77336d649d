package weka.gui.visualize.plugins;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FontMetrics;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.jspecify.annotations.NullMarked;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.Sector;

/** A model's sectors, and the attributes that decide, as two tabs. */
@NullMarked
final class ModelTables {
  private static final int PADDING = 10;

  private record Column(String title, int alignment) {}

  private ModelTables() {}

  static JComponent of(Model model) {
    boolean trees = model.attributes().stream().allMatch(name -> name.contains("|"));
    Column attribute = new Column(trees ? "Taxon pair" : "Attribute", SwingConstants.LEFT);
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Sectors", sectors(model, attribute));
    tabs.addTab(trees ? "Pairs that decide" : "Attributes that decide", deciding(model, attribute));
    return tabs;
  }

  private static JComponent sectors(Model model, Column attribute) {
    return table(
        caption(model),
        List.of(
            attribute,
            new Column("Threshold", SwingConstants.RIGHT),
            new Column("Class", SwingConstants.LEFT),
            new Column("Training rows", SwingConstants.RIGHT)),
        model.sectors().stream().map(sector -> row(model, sector)).toArray(String[][]::new));
  }

  private static String caption(Model model) {
    if (model.numHyperplanes() <= 1) {
      return "A row lies in the sector whose threshold it passes furthest.";
    }
    return model.classes().size() > 2
        ? "One hyperplane, between the two largest classes. The next tab covers the whole model."
        : "One hyperplane that sums up the ensemble. The next tab covers the whole model.";
  }

  private static String[] row(Model model, Sector sector) {
    boolean constant = sector.attribute() == Sector.CONSTANT;
    String side = sector.minPlus() ? "below" : "above";
    return new String[] {
      constant ? "(no threshold passed)" : model.attributes().get(sector.attribute()),
      constant ? "" : side + " " + rounded(sector.threshold()),
      model.classes().get(sector.label()),
      percent(sector.share())
    };
  }

  /** Four digits, and no exponent for lengths in generations. */
  private static String rounded(double value) {
    double size = Math.abs(value);
    return String.format(Locale.ROOT, size >= 1e3 && size < 1e12 ? "%.0f" : "%.4g", value);
  }

  private static JComponent deciding(Model model, Column attribute) {
    double[] shares = model.importance();
    return table(
        "Each one's share in the decisions of the whole model.",
        List.of(attribute, new Column("Share", SwingConstants.RIGHT)),
        IntStream.range(0, shares.length)
            .filter(k -> shares[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -shares[k]))
            .map(k -> new String[] {model.attributes().get(k), percent(shares[k])})
            .toArray(String[][]::new));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static JComponent table(String caption, List<Column> columns, String[][] rows) {
    JTable table =
        new JTable(new DefaultTableModel(rows, columns.stream().map(Column::title).toArray()));
    table.setDefaultEditor(Object.class, null);
    table.setFillsViewportHeight(true);
    table.setShowVerticalLines(false);
    table.getTableHeader().setReorderingAllowed(false);
    for (int k = 0; k < columns.size(); k++) {
      table.getColumnModel().getColumn(k).setPreferredWidth(width(table, k));
      table.getColumnModel().getColumn(k).setCellRenderer(new PlainCell(columns.get(k)));
    }
    JLabel label = new JLabel(caption);
    label.setBorder(BorderFactory.createEmptyBorder(5, PADDING, 5, PADDING));
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(label, BorderLayout.NORTH);
    panel.add(new JScrollPane(table), BorderLayout.CENTER);
    return panel;
  }

  /** Returns what a column's title and its first rows need. */
  private static int width(JTable table, int column) {
    FontMetrics font = table.getFontMetrics(table.getFont());
    int widest = font.stringWidth(table.getColumnName(column));
    for (int row = 0; row < Math.min(table.getRowCount(), 50); row++) {
      widest = Math.max(widest, font.stringWidth(table.getValueAt(row, column).toString()));
    }
    return widest + 3 * PADDING;
  }

  /** Shows a name as it is, where Swing would render one that starts with an HTML tag. */
  private static final class PlainCell extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    PlainCell(Column column) {
      putClientProperty("html.disable", true);
      setHorizontalAlignment(column.alignment());
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, focused, row, column);
      setBorder(BorderFactory.createEmptyBorder(0, PADDING, 0, PADDING));
      return this;
    }
  }
}
