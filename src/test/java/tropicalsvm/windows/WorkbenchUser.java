package tropicalsvm.windows;

import static tropicalsvm.windows.Desktop.act;
import static tropicalsvm.windows.Desktop.find;
import static tropicalsvm.windows.Desktop.press;
import static tropicalsvm.windows.Desktop.read;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JToggleButton;
import weka.gui.WorkbenchApp;

/** Works the Trees tab in the Workbench. See {@link TreesTabIT}. */
final class WorkbenchUser {
  private WorkbenchUser() {}

  public static void main(String[] args) {
    Desktop.playAndExit(
        () -> {
          WorkbenchApp.main(new String[0]);
          JFrame workbench = find(JFrame.class, any -> true);
          JToggleButton trees = find(JToggleButton.class, tab -> "Trees".equals(tab.getText()));
          // With common fonts, this button wraps to a second row in the window as it opens.
          // Resizing would lay the rows out anew, and hide a button that was cut off.
          Desktop.await(
              "whole button",
              () -> Optional.of(trees).filter(b -> b.getVisibleRect().height == b.getHeight()));
          press("Trees");
          TreesTabUser.choose(TreesTabUser.APES);
          press("Load");
          read("Loaded 200 trees");
          press("Classify");
          press("Start");
          read("=== Confusion Matrix");
          ExplorerUser.awaitEndOfRun();
          press("Trees");
          TreesTabUser.classifyWith("ZeroR, trained on sample-data.apes.");
          read("Classified 200 trees");

          // The work goes on while another tab is in view.
          JButton compare = find(JButton.class, button -> "Compare".equals(button.getText()));
          JToggleButton other =
              find(JToggleButton.class, tab -> "Preprocess".equals(tab.getText()));
          act(
              () -> {
                compare.doClick(0);
                other.doClick(0);
              });
          read("chimp|gibbon");
          press("Trees");
          read("Linear SVM (SMO)");
          Desktop.screenshot(workbench, "workbench");
        });
  }
}
