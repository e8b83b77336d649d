package tropicalsvm.windows;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** What a user does to the windows of this JVM. Each action waits until its control is showing. */
final class Desktop {
  private static final long PATIENCE_MILLIS = 240_000;

  interface Script {
    void play() throws Exception;
  }

  private Desktop() {}

  /** Plays a script and ends the JVM, with 1 if the script or any other thread failed. */
  static void playAndExit(Script script) {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          System.exit(1);
        });
    try {
      script.play();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
    System.exit(0);
  }

  static <T> T onScreen(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  /** Does not wait for the action to end, since it may open a modal dialog. */
  static void act(Runnable action) throws Exception {
    SwingUtilities.invokeLater(action);
    onScreen(() -> null);
  }

  static <T> T await(String what, Callable<Optional<T>> search) throws Exception {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (System.currentTimeMillis() < end) {
      Optional<T> found = onScreen(search);
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError(onScreen(() -> absenceOf(what)));
  }

  static String absenceOf(String what) {
    return "No " + what + " among " + texts().toList();
  }

  static <T> Stream<T> within(Component root, Class<T> type) {
    Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
    Component[] children = root instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(own, Stream.of(children).flatMap(child -> within(child, type)));
  }

  private static <T extends Component> Stream<T> showing(Class<T> type) {
    return Stream.of(Window.getWindows())
        .flatMap(window -> within(window, type))
        .filter(Component::isShowing);
  }

  /** Returns the last match that is showing now, which is in the newest window. */
  static <T extends Component> Optional<T> newest(Class<T> type, Predicate<T> test) {
    return showing(type).filter(test).reduce((a, b) -> b);
  }

  static <T extends Component> T find(Class<T> type, Predicate<T> test) throws Exception {
    return await(type.getSimpleName(), () -> newest(type, test));
  }

  private static Stream<String> texts() {
    return Stream.of(
            showing(JLabel.class).map(JLabel::getText),
            showing(AbstractButton.class).map(AbstractButton::getText),
            showing(JTextComponent.class).map(JTextComponent::getText))
        .flatMap(texts -> texts)
        .filter(text -> text != null && !text.isBlank());
  }

  /** Returns the whole text that has this part. */
  static String read(String part) throws Exception {
    return await("'" + part + "'", () -> texts().filter(text -> text.contains(part)).findFirst());
  }

  static boolean isShowing(String part) throws Exception {
    return onScreen(() -> texts().anyMatch(text -> text.contains(part)));
  }

  static AbstractButton button(String text) throws Exception {
    return find(AbstractButton.class, b -> b.isEnabled() && text.equalsIgnoreCase(b.getText()));
  }

  static void press(String text) throws Exception {
    AbstractButton button = button(text);
    act(() -> button.doClick(0));
  }

  static void tab(String title) throws Exception {
    JTabbedPane tabs =
        find(
            JTabbedPane.class, t -> t.indexOfTab(title) >= 0 && t.isEnabledAt(t.indexOfTab(title)));
    act(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  /** Selects the entry that starts with this text, in the first drop-down that has one. */
  static void select(String start) throws Exception {
    JComboBox<?> box =
        await(
            start,
            () ->
                showing(JComboBox.class)
                    .filter(b -> b.isEnabled() && indexOf(b, start) >= 0)
                    .findFirst());
    act(() -> box.setSelectedIndex(indexOf(box, start)));
  }

  private static int indexOf(JComboBox<?> box, String start) {
    int k = box.getItemCount() - 1;
    while (k >= 0 && !String.valueOf(box.getItemAt(k)).startsWith(start)) {
      k--;
    }
    return k;
  }

  /** Approves a file in the open chooser, under the file type whose description has this part. */
  static void chooseFile(File file, String type) throws Exception {
    JFileChooser chooser = find(JFileChooser.class, any -> true);
    act(
        () -> {
          chooser.setFileFilter(
              Stream.of(chooser.getChoosableFileFilters())
                  .filter(filter -> filter.getDescription().contains(type))
                  .findFirst()
                  .orElseThrow());
          chooser.setSelectedFile(file);
          chooser.approveSelection();
        });
    await("closed chooser", () -> Optional.of(chooser).filter(c -> !c.isShowing()));
  }

  /** Approves files or folders in an open chooser that takes several. */
  static void chooseFiles(File... files) throws Exception {
    JFileChooser chooser = find(JFileChooser.class, JFileChooser::isMultiSelectionEnabled);
    act(
        () -> {
          chooser.setSelectedFiles(files);
          chooser.approveSelection();
        });
    await("closed chooser", () -> Optional.of(chooser).filter(c -> !c.isShowing()));
  }

  /** Fills in the field that has this label. */
  static void type(String label, String text) throws Exception {
    JLabel found = find(JLabel.class, l -> label.equals(l.getText()) && l.getLabelFor() != null);
    act(() -> ((JTextComponent) found.getLabelFor()).setText(text));
  }

  /** Saves the window around a component in the folder that the property screenshots names. */
  static void screenshot(Component part, String name) throws Exception {
    BufferedImage image =
        onScreen(
            () -> {
              JComponent root = SwingUtilities.getRootPane(part);
              root.validate();
              AffineTransform scale = root.getGraphicsConfiguration().getDefaultTransform();
              Rectangle size = scale.createTransformedShape(root.getBounds()).getBounds();
              var picture = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
              Graphics2D graphics = picture.createGraphics();
              graphics.transform(scale);
              graphics.setBackground(Color.WHITE);
              root.printAll(graphics);
              return picture;
            });
    ImageIO.write(image, "png", new File(System.getProperty("screenshots"), name + ".png"));
  }

  static <T extends Component> List<T> all(Component root, Class<T> type) throws Exception {
    return onScreen(() -> within(root, type).toList());
  }
}
