package weka.gui.explorer.internal;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import tropicalsvm.internal.WholeFile;
import tropicalsvm.internal.WholeFile.Content;
import weka.gui.explorer.ExplorerDefaults;

/**
 * Asks for the name of a file of one type, and writes it whole or not at all.
 *
 * @param type what the chooser calls such files
 * @param ending their ending, without the dot
 */
public record SaveDialog(String type, String ending) {
  /** Returns a button that saves bytes. */
  public JButton button(String label, Content<OutputStream> content) {
    return buttonThatFills(label, file -> file.write(content));
  }

  /** Returns a button that saves text. */
  JButton textButton(String label, Content<Writer> content) {
    return buttonThatFills(label, file -> file.writeText(content));
  }

  private JButton buttonThatFills(String label, Content<WholeFile> content) {
    JButton button = new JButton(label);
    button.addActionListener(event -> save(button.getRootPane(), content));
    return button;
  }

  private void save(Component parent, Content<WholeFile> content) {
    JFileChooser chooser = new JFileChooser(ExplorerDefaults.getInitialDirectory());
    chooser.setFileFilter(new FileNameExtensionFilter(type, ending));
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    String name = chooser.getSelectedFile().getPath();
    boolean hasEnding = name.toLowerCase(Locale.ROOT).endsWith("." + ending);
    File target = new File(hasEnding ? name : name + "." + ending);
    if (target.exists()
        && JOptionPane.showConfirmDialog(parent, "Replace " + target + "?")
            != JOptionPane.YES_OPTION) {
      return;
    }
    try (WholeFile file = WholeFile.at(target.toPath(), List.of())) {
      content.writeTo(file);
      file.commit();
    } catch (IOException e) {
      Widgets.showFailure(parent, "Save", e);
    }
  }
}
