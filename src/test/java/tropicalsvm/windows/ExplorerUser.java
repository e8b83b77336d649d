package tropicalsvm.windows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.windows.Desktop.act;
import static tropicalsvm.windows.Desktop.all;
import static tropicalsvm.windows.Desktop.chooseFile;
import static tropicalsvm.windows.Desktop.find;
import static tropicalsvm.windows.Desktop.onScreen;
import static tropicalsvm.windows.Desktop.press;
import static tropicalsvm.windows.Desktop.read;
import static tropicalsvm.windows.Desktop.screenshot;
import static tropicalsvm.windows.Desktop.select;
import static tropicalsvm.windows.Desktop.tab;
import static tropicalsvm.windows.Menus.chooseScheme;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import weka.gui.PropertyPanel;
import weka.gui.PropertySheetPanel;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.DataGeneratorPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Works the Explorer of a Weka that has only the installed zip. {@link ExplorerIT} starts it. */
final class ExplorerUser {
  private static final File SAMPLES =
      new File("packages/tropicalSVM/sample-data").getAbsoluteFile();
  private static final String SECTORS = "Visualize tropical sectors";

  private ExplorerUser() {}

  public static void main(String[] args) {
    Desktop.playAndExit(
        () -> {
          Explorer.main(new String[0]);
          JFrame explorer = find(JFrame.class, any -> true);
          act(() -> explorer.setSize(1000, 700));
          switch (args[0]) {
            case "files" -> opensFiles();
            case "folder" -> classifiesAFolderThenSavesAndReloads();
            case "generated" -> classifiesGeneratedTreesWithEditedOptions();
            case "filtered" -> classifiesNewickTextBehindTheFilter();
            default -> throw new IllegalArgumentException(args[0]);
          }
        });
  }

  private static void opensFiles() throws Exception {
    press("Open file...");
    chooseFile(new File(SAMPLES, "apes/human-chimp.nwk"), "trees (*.nwk)");
    awaitData(100, 15);

    Path cut = Files.writeString(Path.of("cut.t"), "#NEXUS\nbegin trees;\ntree gen.10 = (a:1,b");
    press("Open file...");
    chooseFile(cut.toAbsolutePath().toFile(), "All Files");
    read("cut.t:3: tree gen.10 ends early");
    screenshot(find(JOptionPane.class, any -> true), "refusal");
    press("OK");
    awaitData(100, 15);
  }

  private static void classifiesAFolderThenSavesAndReloads() throws Exception {
    press("Open file...");
    chooseFile(new File(SAMPLES, "apes"), "All Files");
    read("Cannot determine file loader");
    press("OK");
    chooseScheme("PhylogeneticTreeLoader");
    screenshot(find(PropertySheetPanel.class, any -> true), "loader");
    press("OK");
    screenshot(awaitData(200, 16), "preprocess");

    tab("Classify");
    press("Start");
    read("ZeroR predicts");
    assertFalse(Menus.entry(plugins(1), SECTORS).isEnabled());

    chooseScheme("TropicalSVM");
    assertTrue(crossValidate() > 80);
    screenshot(find(ResultHistoryPanel.class, any -> true), "explorer");
    List<String> sectors = sectors(2, "sectors", "The 200 rows that this result was tested on");
    assertTrue(
        sectors.toString(), sectors.stream().anyMatch(row -> row.matches(".*chimp\\|human.*")));

    File model = new File("apes.model").getAbsoluteFile();
    Menus.choose(resultMenu(2), "Save model");
    chooseFile(model, "Model object");
    Menus.choose(resultMenu(2), "Load model");
    chooseFile(model, "Model object");
    read("=== Model information ===");
    assertEquals(sectors, sectors(3, "reloaded", "The 200 rows of the data that is open"));

    generate();
    tab("Classify");
    assertEquals(sectors, sectors(3, "other-data", "No rows are drawn"));
  }

  private static void classifiesGeneratedTreesWithEditedOptions() throws Exception {
    generate();
    tab("Classify");
    chooseScheme("TropicalSVM");
    PropertySheetPanel sheet = editScheme();
    List<JLabel> labels =
        all(sheet, JLabel.class).stream().filter(l -> l.getToolTipText() != null).toList();
    assertEquals(
        List.of("variant", "cost", "algebra", "iP", "jP", "iQ", "jQ"),
        labels.stream().map(label -> label.getText().strip()).limit(7).toList());
    assertTrue(all(sheet, JComboBox.class).size() >= 4);
    select("paper");
    screenshot(sheet, "options");
    press("OK");
    assertTrue(crossValidate() > 60);
    read("-variant paper");
    List<String> sectors = sectors(1, "paper-sectors", "The 200 rows");
    assertTrue(sectors.toString(), sectors.get(0).matches(".t0.\\|t0., species., .*%.*"));
  }

  private static void classifiesNewickTextBehindTheFilter() throws Exception {
    StringBuilder arff =
        new StringBuilder(
            "@relation text\n@attribute tree string\n@attribute class {chimp,gorilla}\n@data\n");
    for (String label : List.of("chimp", "gorilla")) {
      for (String tree :
          Files.readAllLines(SAMPLES.toPath().resolve("apes/human-" + label + ".nwk"))) {
        arff.append("'" + tree + "'," + label + "\n");
      }
    }
    press("Open file...");
    chooseFile(
        Files.writeString(Path.of("text.arff"), arff).toAbsolutePath().toFile(), "All Files");
    awaitData(200, 2);
    tab("Classify");
    chooseScheme("FilteredClassifier");
    editScheme();
    chooseScheme("TreeToDistances");
    JButton chooseClassifier =
        all(find(PropertySheetPanel.class, any -> true), JButton.class).stream()
            .filter(button -> "Choose".equals(button.getText()))
            .findFirst()
            .orElseThrow();
    chooseScheme(Menus.of(chooseClassifier), "TropicalSVM");
    press("OK");
    assertTrue(crossValidate() > 80);
    assertTrue(sectors(1, "filtered", "The 200 rows").toString().contains("chimp|human"));
  }

  private static void generate() throws Exception {
    tab("Preprocess");
    press("Generate...");
    find(DataGeneratorPanel.class, any -> true);
    chooseScheme("MultispeciesCoalescent");
    screenshot(editScheme(), "generator");
    press("OK");
    press("Generate");
    awaitData(200, 11);
  }

  private static PropertySheetPanel editScheme() throws Exception {
    PropertyPanel scheme = find(PropertyPanel.class, any -> true);
    act(scheme::showPropertyDialog);
    return find(PropertySheetPanel.class, any -> true);
  }

  private static Component awaitData(int rows, int attributes) throws Exception {
    return find(
        PreprocessPanel.class,
        panel ->
            panel.getInstances() != null
                && panel.getInstances().size() == rows
                && panel.getInstances().numAttributes() == attributes);
  }

  /** Returns the percentage correct. */
  private static double crossValidate() throws Exception {
    press("Start");
    String output =
        find(
                JTextArea.class,
                area -> area.getText().matches("(?s).*TropicalSVM.*=== Confusion Matrix.*"))
            .getText();
    return Double.parseDouble(output.split("Correctly Classified Instances")[1].split("\\s+")[2]);
  }

  static void awaitEndOfRun() throws Exception {
    find(JButton.class, b -> "Stop".equals(b.getText()) && !b.isEnabled());
  }

  /** Selects a result by its number from 1, and returns its menu. */
  static Runnable resultMenu(int number) throws Exception {
    awaitEndOfRun();
    JList<?> list =
        find(ResultHistoryPanel.class, p -> p.getList().getModel().getSize() >= number).getList();
    act(() -> list.setSelectedIndex(number - 1));
    int y = onScreen(() -> list.indexToLocation(number - 1).y);
    return Menus.ofRightClick(list, 60, y + 8);
  }

  private static Runnable plugins(int result) throws Exception {
    return Menus.submenu(resultMenu(result), "Plugins");
  }

  static void openSectors(int result) throws Exception {
    Menus.choose(plugins(result), SECTORS);
  }

  /** Returns the rows of a result's table of sectors. */
  private static List<String> sectors(int result, String picture, String caption) throws Exception {
    openSectors(result);
    read(caption);
    JTable table = find(JTable.class, any -> true);
    screenshot(table, picture);
    File png = new File(picture + ".png").getAbsoluteFile();
    press("Save as PNG...");
    chooseFile(new File(picture).getAbsoluteFile(), "PNG");
    Desktop.await("saved picture", () -> Optional.of(png).filter(File::exists));
    assertTrue(ImageIO.read(png).getWidth() > 2000);
    List<String> rows =
        onScreen(
            () ->
                IntStream.range(0, table.getRowCount())
                    .mapToObj(
                        r ->
                            IntStream.range(0, table.getColumnCount())
                                .mapToObj(c -> table.getValueAt(r, c)))
                    .map(cells -> cells.toList().toString())
                    .toList());
    act(SwingUtilities.getWindowAncestor(table)::dispose);
    return rows;
  }
}
