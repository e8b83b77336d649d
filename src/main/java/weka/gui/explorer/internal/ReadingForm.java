package weka.gui.explorer.internal;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.sets.ReadOptions;
import weka.core.converters.internal.ReadingChoices;
import weka.gui.explorer.ExplorerDefaults;

/**
 * The choice of tree files, and the options for reading them. Each option's label is its name on
 * the command line, since that is what messages call it.
 */
final class ReadingForm {
  private static final int FIELDS_PER_ROW = 3;

  private final JPanel view = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
  private final JTextField shownPaths = new JTextField("None");
  private final JPanel fields = new JPanel(new GridBagLayout());
  private final JPanel flags = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));

  private final JTextField labels = file("labels", ReadOptions.LABELS_HELP);
  private final JTextField classColumn = text("class", ReadOptions.CLASS_HELP);
  private final JTextField treeColumn = text("tree-column", ReadOptions.TREE_COLUMN_HELP);
  private final JTextField taxonMap = file("taxon-map", ReadOptions.TAXON_MAP_HELP);
  private final JTextField taxonPattern = text("taxon-pattern", ReadOptions.TAXON_PATTERN_HELP);
  private final JTextField burnIn = text("burnin", ReadingChoices.BURN_IN_HELP);
  private final JCheckBox classPerFolder =
      flag("class-per-folder", ReadOptions.CLASS_PER_FOLDER_HELP);
  private final JCheckBox skipBadTrees = flag("skip-bad-trees", ReadOptions.SKIP_BAD_TREES_HELP);
  private final JCheckBox unitLengths = flag("unit-lengths", ReadingChoices.UNIT_LENGTHS_HELP);
  private final JCheckBox normalize = flag("normalize", ReadingChoices.NORMALIZE_HELP);

  private List<Path> paths = List.of();
  private File folder = new File(ExplorerDefaults.getInitialDirectory());

  ReadingForm(Runnable onChoice) {
    JButton choose = new JButton("Choose...");
    choose.setToolTipText("Select a folder, or one or more tree files or folders");
    choose.addActionListener(
        event -> {
          chooseTrees();
          onChoice.run();
        });
    shownPaths.setEditable(false);
    JPanel source = new JPanel(new BorderLayout(Widgets.GAP, 0));
    source.add(choose, BorderLayout.WEST);
    source.add(shownPaths, BorderLayout.CENTER);
    view.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createTitledBorder("Tree files, and how to read them"),
            BorderFactory.createEmptyBorder(2, Widgets.GAP, 2, Widgets.GAP)));
    view.add(source, BorderLayout.NORTH);
    view.add(fields, BorderLayout.CENTER);
    view.add(flags, BorderLayout.SOUTH);
  }

  JComponent view() {
    return view;
  }

  boolean hasTrees() {
    return !paths.isEmpty();
  }

  /** Returns what is entered now, or throws an IllegalArgumentException that names the field. */
  ChosenTrees chosen() {
    String dropped = burnIn.getText().strip();
    return new ChosenTrees(
        paths,
        new ReadingChoices(
            new TreeOptions(
                dropped.isEmpty() ? BurnIn.NONE : BurnIn.parse(dropped),
                unitLengths.isSelected(),
                normalize.isSelected()),
            labels.getText().strip(),
            classColumn.getText().strip(),
            classPerFolder.isSelected(),
            treeColumn.getText().strip(),
            taxonPattern.getText(),
            taxonMap.getText().strip(),
            skipBadTrees.isSelected()));
  }

  private void chooseTrees() {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle("Choose a folder, or tree files");
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    chooser.setMultiSelectionEnabled(true);
    if (approved(chooser)) {
      File[] files = chooser.getSelectedFiles();
      // With nothing selected, the user means the folder that is shown.
      Stream<File> chosen = files.length == 0 ? Stream.of(folder) : Stream.of(files);
      paths = chosen.map(file -> file.toPath().toAbsolutePath()).toList();
      shownPaths.setText(
          Stream.concat(
                  paths.stream().limit(1).map(ReadingForm::shortened),
                  paths.stream().skip(1).map(Path::getFileName))
              .map(String::valueOf)
              .collect(Collectors.joining(", ")));
    }
  }

  /** Leaves out the folder in which Weka was started. */
  private static Path shortened(Path path) {
    Path start = Path.of("").toAbsolutePath();
    return path.startsWith(start) && !path.equals(start) ? start.relativize(path) : path;
  }

  private boolean approved(JFileChooser chooser) {
    boolean approved = chooser.showOpenDialog(view.getRootPane()) == JFileChooser.APPROVE_OPTION;
    folder = chooser.getCurrentDirectory();
    return approved;
  }

  private JTextField text(String name, String tip) {
    JTextField field = new JTextField();
    addField(name, tip, field, field);
    return field;
  }

  private JTextField file(String name, String tip) {
    JTextField field = new JTextField();
    JButton browse = new JButton("...");
    browse.setToolTipText("Choose the file");
    browse.setMargin(new Insets(0, Widgets.GAP, 0, Widgets.GAP));
    browse.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser(folder);
          if (approved(chooser)) {
            field.setText(chooser.getSelectedFile().getPath());
          }
        });
    JPanel both = new JPanel(new BorderLayout(2, 0));
    both.add(field, BorderLayout.CENTER);
    both.add(browse, BorderLayout.EAST);
    addField(name, tip, field, both);
    return field;
  }

  private void addField(String name, String tip, JTextField field, JComponent editor) {
    JLabel label = new JLabel(name);
    label.setLabelFor(field);
    label.setToolTipText(tip);
    field.setToolTipText(tip);
    // The fields share the window's width, whatever they hold.
    field.setColumns(1);
    fields.add(label, nextCell());
    fields.add(editor, nextCell());
  }

  private JCheckBox flag(String name, String tip) {
    JCheckBox box = new JCheckBox(name);
    box.setToolTipText(tip);
    flags.add(box);
    flags.add(Box.createHorizontalStrut(2 * Widgets.GAP));
    return box;
  }

  private GridBagConstraints nextCell() {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = fields.getComponentCount() % (2 * FIELDS_PER_ROW);
    boolean isLabel = cell.gridx % 2 == 0;
    cell.weightx = isLabel ? 0 : 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    int before = isLabel ? 2 * Widgets.GAP : Widgets.GAP;
    cell.insets = new Insets(2, cell.gridx == 0 ? 2 : before, 2, 0);
    return cell;
  }
}
