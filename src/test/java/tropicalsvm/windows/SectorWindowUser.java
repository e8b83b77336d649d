package tropicalsvm.windows;

import static org.junit.Assert.assertTrue;
import static tropicalsvm.windows.Desktop.act;
import static tropicalsvm.windows.Desktop.all;
import static tropicalsvm.windows.Desktop.await;
import static tropicalsvm.windows.Desktop.chooseFile;
import static tropicalsvm.windows.Desktop.find;
import static tropicalsvm.windows.Desktop.onScreen;
import static tropicalsvm.windows.Desktop.press;
import static tropicalsvm.windows.Desktop.screenshot;
import static tropicalsvm.windows.Desktop.tab;

import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;
import weka.gui.PropertyPanel;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Trains in the Explorer and opens each result's window. {@link SectorWindowIT} starts it. */
final class SectorWindowUser {
  private static final String TROPICAL = "weka.classifiers.functions.TropicalSVM";

  private SectorWindowUser() {}

  public static void main(String[] args) {
    Desktop.playAndExit(
        () -> {
          Explorer.main(new String[0]);
          open(apes(), 200);
          press("Use training set");
          for (String variant : List.of("1", "2", "3", "4")) {
            String print = showsWhatIsPrinted(variant, TROPICAL + " -variant " + variant);
            assertTrue(print, print.contains("Algorithm " + variant));
          }
          for (String variant : List.of("paper", "general", "ensemble", "auto")) {
            showsWhatIsPrinted(variant, TROPICAL + " -variant " + variant);
          }
          showsWhatIsPrinted("decimals", TROPICAL + " -variant general -num-decimal-places 1");
          for (String wrapper : List.of("FilteredClassifier", "AttributeSelectedClassifier")) {
            showsWhatIsPrinted(
                wrapper,
                "weka.classifiers.meta." + wrapper + " -W " + TROPICAL + " -- -variant general");
          }

          open(colours(), 90);
          String print = showsWhatIsPrinted("nominal", TROPICAL + " -variant general");
          assertTrue(print, print.matches("(?s).*colour (=|is not) red.*"));
        });
  }

  private static String apes() throws Exception {
    AbstractFileLoader loader = ConverterUtils.getLoaderForExtension(".nwk");
    loader.setSource(new File("packages/tropicalSVM/sample-data/apes"));
    return loader.getDataSet().toString();
  }

  private static String colours() {
    return """
        @relation colours
        @attribute colour {red,green,blue}
        @attribute size numeric
        @attribute fruit {cherry,lime,plum}
        @data
        """
        + "red,1,cherry\nred,3,cherry\ngreen,2,lime\ngreen,3,lime\nblue,1,plum\nblue,2,plum\n"
            .repeat(15);
  }

  private static void open(String arff, int rows) throws Exception {
    tab("Preprocess");
    press("Open file...");
    chooseFile(
        Files.writeString(Path.of("data.arff"), arff).toAbsolutePath().toFile(), "All Files");
    find(
        PreprocessPanel.class,
        panel -> Optional.ofNullable(panel.getInstances()).map(Instances::size).orElse(0) == rows);
    tab("Classify");
  }

  private static void configure(String scheme) throws Exception {
    PropertyPanel panel = find(PropertyPanel.class, any -> true);
    Menus.choose(Menus.ofRightClick(panel, 20, 8), "Enter configuration...");
    JTextField field = all(find(JOptionPane.class, any -> true), JTextField.class).get(0);
    act(() -> field.setText(scheme));
    press("OK");
  }

  /** Trains a scheme, and returns the model that the Explorer prints. */
  private static String showsWhatIsPrinted(String picture, String scheme) throws Exception {
    configure(scheme);
    ClassifierPanel panel = find(ClassifierPanel.class, any -> true);
    ResultHistoryPanel results = panel.getResultHistory();
    int number = onScreen(() -> results.getList().getModel().getSize()) + 1;
    press("Start");
    await(
        "the result",
        () ->
            Optional.of(results.getList().getModel().getSize())
                .filter(size -> size == number && results.getSelectedObject() != null));
    ExplorerUser.openSectors(number);

    String output = onScreen(() -> results.getSelectedBuffer().toString());
    assertTrue(output, output.contains(scheme.replaceFirst(".*(-variant \\w+).*", "$1")));
    String print = output.substring(output.indexOf("Tropical SVM"), output.indexOf("Time taken"));
    JFrame window = find(JFrame.class, frame -> frame.getTitle().startsWith("Tropical sectors"));
    String caption = all(window, JLabel.class).stream().map(JLabel::getText).toList().toString();
    assertTrue(caption, caption.contains("that this result was tested on"));
    // A title bar and a task bar take about 70 pixels of a screen of 1280 by 720.
    Dimension size = onScreen(() -> window.getContentPane().getSize());
    assertTrue(size.toString(), size.width <= 1280 && size.height <= 650);
    screenshot(window.getContentPane(), "window-" + picture);
    PrintedTables.assertShownIn(window, print.strip());
    act(window::dispose);
    return print;
  }
}
