package weka.gui.explorer.internal;

import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.converters.PhylogeneticTreeLoader;
import weka.core.converters.internal.ModelWithHeader;
import weka.gui.SetInstancesPanel;
import weka.gui.explorer.ClassifierPanel;

/**
 * Makes a tree file work as the Classify tab's supplied test set.
 *
 * <p>Weka wants a test set with exactly the training data's header, yet never tells the loader what
 * that is, and it takes a tree file's last distance for the class. So the loader is told here, just
 * before each use: of the open data at Start, and of a result's own data when its menu opens.
 */
final class SuppliedTestSet {
  private final ClassifierPanel classify;

  /** The window behind Set... Even when closed, it is the one way to give Weka the class. */
  private @Nullable SetInstancesPanel chooser;

  private SuppliedTestSet(ClassifierPanel classify) {
    this.classify = classify;
  }

  static void watch(ClassifierPanel classify) {
    SuppliedTestSet testSet = new SuppliedTestSet(classify);
    // Swing calls the newest listener of a button first.
    testSet.onPress("Start", testSet::matchToOpenData);
    testSet.onPress("Set...", () -> SwingUtilities.invokeLater(testSet::findChooser));
    classify
        .getResultHistory()
        .getList()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                testSet.matchToSelectedResult();
              }
            });
  }

  private void onPress(String label, Runnable action) {
    buttons(label).forEach(button -> button.addActionListener(event -> action.run()));
  }

  private Stream<JButton> buttons(String label) {
    return Widgets.within(classify, JButton.class).filter(button -> label.equals(button.getText()));
  }

  private void findChooser() {
    Stream.of(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(window -> Widgets.within(window, SetInstancesPanel.class))
        .forEach(this::listenTo);
  }

  private void listenTo(SetInstancesPanel panel) {
    panel.addPropertyChangeListener(
        event -> {
          if (panel.getLoader() == classify.getSeparateTestSetLoader()) {
            chooser = panel;
          }
        });
  }

  private void matchToOpenData() {
    if (!classify.isSelectedSeparateTestSet()) {
      return;
    }
    Instances header = new Instances(classify.getInstances(), 0);
    header.setClassIndex(classify.getSelectedClassIndex());
    if (matchTo(header)) {
      try {
        classify.getSeparateTestSetLoader().getStructure();
      } catch (IOException e) {
        // Start would say only that there is no test set.
        Widgets.showFailure(classify, "Supplied test set", e);
      }
    }
  }

  private void matchToSelectedResult() {
    // A run may be reading the test set just now.
    if (buttons("Stop").noneMatch(JButton::isEnabled)) {
      ModelWithHeader.among(classify.getResultHistory().getSelectedObject())
          .ifPresent(model -> matchTo(model.header()));
    }
  }

  /** Returns whether the test set is trees, and the data has classes to give them. */
  private boolean matchTo(Instances header) {
    if (chooser == null
        || !(classify.getSeparateTestSetLoader() instanceof PhylogeneticTreeLoader loader)
        || !header.classAttribute().isNominal()) {
      return false;
    }
    loader.matchTo(header);
    if (classify.getSeparateTestSetClassIndex() != header.classIndex()) {
      chooser.setInstances(new Instances(header, 0));
      // The first entry is "No class".
      Widgets.within(chooser, JComboBox.class)
          .forEach(classes -> classes.setSelectedIndex(header.classIndex() + 1));
    }
    return true;
  }
}
