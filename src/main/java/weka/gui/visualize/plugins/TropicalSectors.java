package weka.gui.visualize.plugins;

import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.Optional;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Prediction;
import weka.core.Attribute;
import weka.gui.explorer.ClassifierPanel;

/**
 * The entry under Plugins in the Explorer's result list that shows a TropicalSVM's sectors.
 *
 * <p>Weka hands a plugin the predictions but never the model. So when the entry appears, it follows
 * its menu back to the Classify tab and asks that for the selected result.
 */
@NullMarked
public class TropicalSectors implements VisualizePlugin {

  /** Weka creates one for each menu. */
  public TropicalSectors() {}

  @Override
  @SuppressWarnings("NonApiType") // Weka declares the list so.
  public JMenuItem getVisualizeMenuItem(
      @Nullable ArrayList<Prediction> predictions, @Nullable Attribute classAttribute) {
    Entry entry = new Entry();
    entry.item.addHierarchyListener(entry::findResult);
    entry.item.addActionListener(event -> entry.result.ifPresent(SectorWindow::open));
    return entry.item;
  }

  private static final class Entry {
    private final JMenuItem item = new JMenuItem("Visualize tropical sectors");
    private Optional<TropicalResult> result = Optional.empty();

    private void findResult(HierarchyEvent event) {
      if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) == 0 || !item.isShowing()) {
        return;
      }
      Component owner = item;
      while (owner != null && !(owner instanceof ClassifierPanel)) {
        owner = owner instanceof JPopupMenu menu ? menu.getInvoker() : owner.getParent();
      }
      result = Optional.ofNullable((ClassifierPanel) owner).flatMap(TropicalResult::selectedIn);
      item.setEnabled(result.isPresent());
    }
  }

  @Override
  public String getMinVersion() {
    return "3.8.6";
  }

  @Override
  public String getMaxVersion() {
    return "4.0.0";
  }

  @Override
  public String getDesignVersion() {
    return "3.8.7";
  }
}
