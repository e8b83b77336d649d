package tropicalsvm.windows;

import static org.junit.Assert.assertTrue;
import static tropicalsvm.windows.Desktop.act;
import static tropicalsvm.windows.Desktop.onScreen;

import java.awt.Component;
import java.awt.event.MouseEvent;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTree;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreePath;

/**
 * What a user does with pop-up menus, each of which is given by the action that opens it.
 *
 * <p>A change of focus closes any open menu, and the window system may report one long after the
 * dialog that caused it came up. So a menu is opened, read and closed within one event.
 */
final class Menus {
  private Menus() {}

  static Runnable ofButton(String text) throws Exception {
    return of(Desktop.button(text));
  }

  static Runnable of(AbstractButton button) {
    return () -> button.doClick(0);
  }

  static Runnable ofRightClick(Component target, int x, int y) {
    return () ->
        target.dispatchEvent(
            new MouseEvent(
                target, MouseEvent.MOUSE_CLICKED, 0, 0, x, y, 1, false, MouseEvent.BUTTON3));
  }

  static Runnable submenu(Runnable menu, String title) {
    return () -> {
      menu.run();
      JMenu inner = shown(JMenu.class, title, m -> title.equals(m.getText()));
      MenuElement[] path = {(JPopupMenu) inner.getParent(), inner, inner.getPopupMenu()};
      MenuSelectionManager.defaultManager().setSelectedPath(path);
    };
  }

  /** Returns the entry with this text, enabled or not. */
  static JMenuItem entry(Runnable menu, String text) throws Exception {
    return whileOpen(menu, () -> shown(JMenuItem.class, text, e -> text.equals(e.getText())));
  }

  static void choose(Runnable menu, String text) throws Exception {
    press(entry(menu, text));
  }

  /** Chooses the last entry whose text has this part. */
  static void chooseByPart(Runnable menu, String part) throws Exception {
    press(whileOpen(menu, () -> shown(JMenuItem.class, part, e -> e.getText().contains(part))));
  }

  private static void press(JMenuItem entry) throws Exception {
    assertTrue(entry.getText() + " is disabled", onScreen(entry::isEnabled));
    act(() -> entry.doClick(0));
  }

  /** Presses the newest Choose button, and picks a class from Weka's tree of them. */
  static void chooseScheme(String name) throws Exception {
    chooseScheme(ofButton("Choose"), name);
  }

  static void chooseScheme(Runnable menu, String name) throws Exception {
    JTree tree = whileOpen(menu, () -> shown(JTree.class, "tree of classes", any -> true));
    act(
        () -> {
          var nodes = ((DefaultMutableTreeNode) tree.getModel().getRoot()).depthFirstEnumeration();
          DefaultMutableTreeNode node;
          do {
            node = (DefaultMutableTreeNode) nodes.nextElement();
          } while (!name.equals(node.getUserObject()));
          tree.setSelectionPath(new TreePath(node.getPath()));
        });
  }

  private static <T> T whileOpen(Runnable menu, Callable<T> question) throws Exception {
    return onScreen(
        () -> {
          menu.run();
          T answer = question.call();
          MenuSelectionManager.defaultManager().clearSelectedPath();
          return answer;
        });
  }

  private static <T extends Component> T shown(Class<T> type, String what, Predicate<T> test) {
    return Desktop.newest(type, test)
        .orElseThrow(() -> new AssertionError(Desktop.absenceOf(what)));
  }
}
