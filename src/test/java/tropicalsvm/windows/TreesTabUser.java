package tropicalsvm.windows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.windows.Desktop.act;
import static tropicalsvm.windows.Desktop.await;
import static tropicalsvm.windows.Desktop.chooseFile;
import static tropicalsvm.windows.Desktop.chooseFiles;
import static tropicalsvm.windows.Desktop.find;
import static tropicalsvm.windows.Desktop.isShowing;
import static tropicalsvm.windows.Desktop.onScreen;
import static tropicalsvm.windows.Desktop.press;
import static tropicalsvm.windows.Desktop.read;
import static tropicalsvm.windows.Desktop.tab;
import static tropicalsvm.windows.Desktop.type;
import static tropicalsvm.windows.ExplorerUser.resultMenu;
import static tropicalsvm.windows.Menus.chooseScheme;

import java.awt.Color;
import java.awt.Component;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JProgressBar;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import weka.core.Instances;
import weka.gui.SetInstancesPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Works the Trees tab, and tree files as the Classify tab's test set. See {@link TreesTabIT}. */
final class TreesTabUser {
  private static final Path SAMPLES = Path.of("packages/tropicalSVM/sample-data");
  static final Path APES = SAMPLES.resolve("apes");
  private static final Path GORILLA = APES.resolve("human-gorilla.nwk");

  private static final String OLD = "have changed since this result";

  private static String pictures = "trees-";

  private TreesTabUser() {}

  public static void main(String[] args) {
    Desktop.playAndExit(
        () -> {
          Explorer.main(new String[0]);
          JFrame explorer = find(JFrame.class, any -> true);
          tab("Trees");
          boolean oldest = args[0].equals("oldest");
          if (oldest) {
            // At the size that Weka gives the window.
            pictures = "trees-oldest-";
          } else {
            // What a screen of 1280 by 720 leaves beneath the window's title.
            act(() -> explorer.setSize(1100, 690));
          }
          screenshot(explorer, "start");
          comparesAndSavesTheReport(explorer, APES);
          trainsAndClassifiesNewTrees(explorer);
          suppliesATreeFileAsTheTestSet();
          if (!oldest) {
            readsWithOptionsAndExplainsRefusals(explorer);
            showsLongClassNamesInFull(explorer);
            answersTheStudysQuestions();
            scansAndLoadsTheKinds(explorer);
            marksAnOldAnswerAndDropsItAtStop(explorer);
          }
        });
  }

  static void comparesAndSavesTheReport(JFrame explorer, Path apes) throws Exception {
    choose(apes);
    press("Compare");
    assertTrue(read("Linear SVM (SMO)").contains("sets of trees differ"));
    screenshot(explorer, "answer");
    tab("Summary trees");
    JTabbedPane result = find(JTabbedPane.class, tabs -> tabs.indexOfTab("Summary trees") >= 0);
    assertTrue(onScreen(() -> colouredPixels(result.getSelectedComponent())) > 500);
    screenshot(explorer, "figure");
    Path folder = Files.createTempDirectory(Path.of(System.getProperty("scratch", ".")), "saved");
    press("Save figure...");
    assertTrue(saved(folder.resolve("trees.svg"), "SVG").contains("orangutan"));
    press("Save report...");
    String page = saved(folder.resolve("report.html"), "Web pages");
    assertTrue(page, page.contains("tropical-svm.jar compare " + apes.toAbsolutePath()));
    assertTrue(page.contains("<svg") && page.contains("human-gorilla"));
    assertTrue(page, Pattern.compile("TropicalSVM \\d").matcher(page).find());
  }

  private static void trainsAndClassifiesNewTrees(JFrame explorer) throws Exception {
    press("Load");
    assertTrue(read("Loaded 200 trees of 6 taxa").contains("human-gorilla: 100 trees"));
    screenshot(explorer, "loaded");
    tab("Classify");
    chooseScheme("TropicalSVM");
    press("Start");
    read("=== Confusion Matrix");
    Menus.choose(resultMenu(1), "Save model");
    chooseFile(new File("apes.model").getAbsoluteFile(), "Model object");

    tab("Trees");
    choose(APES);
    classifyWith("functions.TropicalSVM, trained on sample-data.apes.");
    assertTrue(percent(read("Of the 200 with a known class"), "\\((\\d+)%") > 80);
    screenshot(explorer, "labelled");
    tab("Evaluation");
    read("b = human-gorilla");

    // One taxon is absent and another is new.
    choose(
        Files.writeString(
            Path.of("new.nwk"), Files.readString(GORILLA).replace("gibbon", "siamang")));
    classifyWith("A saved model...");
    chooseFile(new File("apes.model").getAbsoluteFile(), "Saved models");
    read("Classified 100 trees with apes.model, trained on sample-data.apes.");
    JTable table = find(JTable.class, any -> true);
    assertEquals("new.nwk", onScreen(() -> table.getValueAt(99, 0)));
    screenshot(explorer, "predictions");
    press("Save as CSV...");
    List<String> rows = saved(Path.of("predictions.csv"), "CSV").lines().toList();
    assertEquals("file,tree,class,human-chimp,human-gorilla", rows.get(0));
    assertTrue(
        rows.stream().filter(row -> row.matches(".*nwk,\\d+,human-gorilla,.*")).count() > 80);
    tab("Notes (2)");
    read("Ignored taxa that the training trees lack: 'siamang'");
  }

  private static void suppliesATreeFileAsTheTestSet() throws Exception {
    // Its name is a class, so its trees have that class.
    Path test = Files.createDirectories(Path.of("test")).resolve("human-gorilla.nwk");
    Files.write(test, Files.readAllLines(Path.of("new.nwk")).subList(0, 50));
    tab("Classify");
    press("Supplied test set");
    press("Set...");
    press("Open file...");
    chooseFile(test.toAbsolutePath().toFile(), "trees (*.nwk)");
    find(SetInstancesPanel.class, panel -> panel.getInstances() != null);
    press("Close");
    press("Start");
    String tested = evaluation("=== Evaluation on test set");
    assertTrue(tested, tested.matches("(?s).*Total Number of Instances +50\\b.*"));
    double right = percent(tested, "Correctly Classified Instances +\\d+ +([\\d.]+)");
    assertTrue(tested, right > 80);

    // A loaded model brings its own header, whatever data is open.
    tab("Trees");
    press("Load");
    read("They are one set");
    tab("Classify");
    Menus.choose(resultMenu(2), "Load model");
    chooseFile(new File("apes.model").getAbsoluteFile(), "Model object");
    read("=== Model information ===");
    Menus.choose(resultMenu(3), "Re-evaluate model on current test set");
    String again = evaluation("=== Re-evaluation on test set");
    assertEquals(right, percent(again, "Correctly Classified Instances +\\d+ +([\\d.]+)"), 0);
  }

  private static void readsWithOptionsAndExplainsRefusals(JFrame explorer) throws Exception {
    tab("Trees");
    refused("Compare", "this is one set of trees; choose two or more files");

    // Several files, although the test set's chooser has been open.
    Path cut = Files.writeString(Path.of("cut.nwk"), Files.readString(GORILLA) + "(human:1,chimp");
    choose(Files.copy(APES.resolve("human-chimp.nwk"), Path.of("chimp.nwk")), cut);
    // The advice unfolds the field that it names.
    refused("Load", "with “Skip bad trees”");
    press("Skip bad trees");
    type("Burn-in", "a few");
    refused("Load", "a few");
    type("Burn-in", "10");
    press("Load");
    assertTrue(read("Loaded 180 trees").contains("cut: 90 trees"));
    read("chimp.nwk and cut.nwk (Skip bad trees; Burn-in: 10)");
    read("More options (1 set)");
    type("Burn-in", "");
    press("Skip bad trees");

    choose(Path.of("genes.zip"));
    type("Table of labels", "genes.xlsx");
    press("Load");
    read("slow: 2 trees");

    choose(SAMPLES.resolve("genes/trees"));
    type("Table of labels", SAMPLES.resolve("genes/labels.csv").toString());
    JComboBox<?> columns = find(JComboBox.class, TreesTabUser::isOfClasses);
    act(columns::showPopup);
    Desktop.select("region");
    act(columns::hidePopup);
    press("Load");
    read("inversion: 30 trees");
    read("Column of classes: region");
    type("Table of labels", "");
    type("Column of classes", "");

    press("Scale each tree to 1");
    classifyWith("functions.TropicalSVM from file");
    read("The model was trained without “Scale each tree to 1”");
    press("Scale each tree to 1");
    takesTheSuggestedPattern(explorer);
    press("More options");
  }

  private static boolean isOfClasses(JComboBox<?> box) {
    return "Column of classes"
        .equals(box.getEditor().getEditorComponent().getAccessibleContext().getAccessibleName());
  }

  private static void takesTheSuggestedPattern(JFrame explorer) throws Exception {
    List<String> trees = Files.readAllLines(GORILLA);
    choose(
        Files.write(
            Path.of("by-gene.nwk"),
            IntStream.range(0, trees.size())
                .mapToObj(t -> trees.get(t).replaceAll("([a-z]{4}):", "$1@g" + t + ":"))
                .toList()));
    String field = "Pattern of the taxon in a leaf's name";
    Matcher advice =
        Pattern.compile("” to ('.*?'), which").matcher(refused("Load", field + "” to"));
    assertTrue(advice.find());
    type(field, advice.group(1));
    screenshot(explorer, "refusal");
    press("Load");
    read("Loaded 100 trees of 6 taxa");
    type(field, "");
  }

  private static void showsLongClassNamesInFull(JFrame explorer) throws Exception {
    Path folder = Files.createDirectories(Path.of("long"));
    for (int k = 0; k < 6; k++) {
      Files.copy(GORILLA, folder.resolve("ENSDARG0000001234" + k + "_ENSDARG00000056789.nwk"));
    }
    choose(folder);
    press("Load");
    read("Loaded 600 trees");
    tab("Classify");
    press("Use training set");
    chooseScheme("ZeroR");
    press("Start");
    evaluation("=== Evaluation on training set");
    tab("Trees");
    classifyWith("ZeroR, trained on ");
    assertTrue(read("Classified 600 trees").contains(".long."));
    JTable table = find(JTable.class, any -> true);
    screenshot(explorer, "long-names");
    for (int c = 0; c < table.getColumnCount(); c++) {
      int column = c;
      int needed =
          onScreen(
              () ->
                  Math.max(
                      table
                          .prepareRenderer(table.getCellRenderer(0, column), 0, column)
                          .getPreferredSize()
                          .width,
                      table
                          .getFontMetrics(table.getFont())
                          .stringWidth(table.getColumnName(column))));
      assertTrue(needed <= onScreen(() -> table.getColumnModel().getColumn(column).getWidth()));
    }
  }

  private static void answersTheStudysQuestions() throws Exception {
    choose(APES);
    type("Outgroup", "macaqe");
    refused("Compare", "“Outgroup”");
    type("Outgroup", "macaque");
    press("More options");
    type("Clades to ask about", "human,orangutan; gibbon,chimp");
    Path species =
        Files.writeString(
            Path.of("species.nwk"), "(((((human,chimp),gorilla),orangutan),gibbon),macaque);");
    type("Species tree", species.toString());
    press("Compare");
    String answer = read("Linear SVM (SMO)").replaceAll("\\s+", " ");
    for (String part : List.of("human and orangutan", "chimp and gibbon", "oncordance")) {
      assertTrue(answer, answer.contains(part));
    }
    assertFalse(answer, answer.contains("Root: unknown"));
    assertFalse(isShowing("Least support of a branch"));
    press("More options (2 set)");
    for (String field : List.of("Outgroup", "Clades to ask about", "Species tree")) {
      type(field, "");
    }
    press("More options");
  }

  private static void scansAndLoadsTheKinds(JFrame explorer) throws Exception {
    choose(SAMPLES.resolve("chromosome.tsv"));
    press("Scan");
    read(" regions");
    screenshot(explorer, "scan");
    tab("Track");
    JTabbedPane result = find(JTabbedPane.class, tabs -> tabs.indexOfTab("Track") >= 0);
    assertTrue(onScreen(() -> colouredPixels(result.getSelectedComponent())) > 500);
    screenshot(explorer, "track");
    press("Save report...");
    assertTrue(saved(Path.of("scan.html"), "Web pages").contains("tropical-svm.jar scan "));
    press("Save table...");
    List<List<String>> table =
        saved(Path.of("kinds.csv"), "CSV").lines().map(row -> List.of(row.split(",", -1))).toList();
    int column = table.get(0).indexOf("scan_kind");
    List<String> kinds = table.stream().skip(1).map(row -> row.get(column)).toList();
    press("Load kinds");
    assertTrue(
        read("Loaded " + kinds.size() + " trees").startsWith("These classes were chosen by scan"));
    screenshot(explorer, "kinds");
    Instances data =
        onScreen(
            () ->
                Desktop.within(explorer, PreprocessPanel.class)
                    .findFirst()
                    .orElseThrow()
                    .getInstances());
    assertEquals(
        kinds, data.stream().map(row -> row.stringValue(data.numAttributes() - 1)).toList());
    assertTrue(data.relationName(), data.relationName().contains("chosen by scan"));
  }

  private static void marksAnOldAnswerAndDropsItAtStop(JFrame explorer) throws Exception {
    choose(APES);
    press("Compare");
    JButton save = find(JButton.class, button -> "Save report...".equals(button.getText()));
    read("filters and edits on Preprocess do not apply");
    assertFalse(isShowing(OLD));
    type("Burn-in", "10");
    read(OLD);
    assertFalse(onScreen(save::isEnabled));
    type("Burn-in", "");
    assertTrue(onScreen(save::isEnabled) && !isShowing(OLD));

    Path many = Files.createDirectories(Path.of("many"));
    for (String name : List.of("human-chimp.nwk", "human-gorilla.nwk")) {
      Files.writeString(many.resolve(name), Files.readString(APES.resolve(name)).repeat(300));
    }
    choose(many);
    read(OLD);
    read("Compare: sample-data" + File.separator + "apes");
    assertFalse(onScreen(save::isEnabled));
    screenshot(explorer, "old");
    press("Compare");
    find(JProgressBar.class, JProgressBar::isIndeterminate);
    read("Cross-validating");
    press("Stop");
    read("Stopped before there was a result");
    find(JButton.class, button -> "Compare".equals(button.getText()) && button.isEnabled());
    assertFalse(isShowing("Save report...") || isShowing("sets of trees differ"));
  }

  static void choose(Path... paths) throws Exception {
    press("Choose...");
    chooseFiles(Stream.of(paths).map(path -> path.toAbsolutePath().toFile()).toArray(File[]::new));
  }

  static void classifyWith(String model) throws Exception {
    Menus.chooseByPart(Menus.ofButton("Classify with..."), model);
  }

  private static String saved(Path file, String type) throws Exception {
    chooseFile(file.toAbsolutePath().toFile(), type);
    return Files.readString(await("saved file", () -> Optional.of(file).filter(Files::exists)));
  }

  /** Presses a button, and returns the message that takes the last result's place. */
  private static String refused(String button, String part) throws Exception {
    press(button);
    String message = read(part);
    assertFalse(message, message.matches("(?s).*\\s--?[a-z].*"));
    assertFalse(isShowing("Loaded "));
    return message;
  }

  private static String evaluation(String heading) throws Exception {
    String pattern = "(?s).*" + heading + ".*=== Confusion Matrix.*";
    JTextArea output = find(JTextArea.class, area -> area.getText().matches(pattern));
    ExplorerUser.awaitEndOfRun();
    return onScreen(output::getText);
  }

  /** Text is grey, so colour shows that the figure's marks are drawn. */
  private static long colouredPixels(Component view) {
    var image = new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_ARGB);
    view.printAll(image.createGraphics());
    return IntStream.of(
            image.getRGB(0, 0, view.getWidth(), view.getHeight(), null, 0, view.getWidth()))
        .mapToObj(Color::new)
        .filter(pixel -> Math.abs(pixel.getRed() - pixel.getBlue()) > 100)
        .count();
  }

  private static double percent(String text, String pattern) {
    return Double.parseDouble(
        Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1));
  }

  private static void screenshot(Component part, String name) throws Exception {
    Desktop.screenshot(part, pictures + name);
  }
}
