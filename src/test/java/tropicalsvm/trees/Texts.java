package tropicalsvm.trees;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.function.ThrowingRunnable;

/** Reads trees that stand inline in a test, as the file {@code input}. */
public final class Texts {
  public static final TreeOptions UNIT_LENGTHS = new TreeOptions(BurnIn.NONE, true, false);

  private Texts() {}

  public static TreeTable read(String text) throws IOException {
    return read(text, TreeOptions.DEFAULT);
  }

  public static TreeTable read(String text, TreeOptions options) throws IOException {
    return TreeTable.read(new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  public static void assertRefused(String text, String place, String cause) {
    assertRefused(() -> read(text), "input:" + place + ": ", cause);
  }

  public static void assertRefused(ThrowingRunnable reading, String... parts) {
    String message = assertThrows(BadInputException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue("No '" + part + "' in: " + message, message.contains(part));
    }
  }
}
