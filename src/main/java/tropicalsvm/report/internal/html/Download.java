package tropicalsvm.report.internal.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;

/** A file that lies inside the page, as the address of the link that saves it. */
public final class Download {
  /** Longer text is compressed, so that the page stays small. */
  private static final int LONGEST_PLAIN_TEXT = 400_000;

  final String label;
  final String fileName;
  private final String mediaType;
  private final byte[] content;

  Download(String label, String fileName, String mediaType, byte[] content) {
    this.label = label;
    this.fileName = fileName;
    this.mediaType = mediaType;
    this.content = content;
  }

  /** Returns a file of UTF-8 text. A long one is gzipped, and its name then ends in .gz. */
  public static Download ofText(String label, String fileName, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length <= LONGEST_PLAIN_TEXT) {
      // Some browsers add .txt to the name of a file that is declared as text.
      return new Download(label, fileName, "application/octet-stream", bytes);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Download(label, fileName + ".gz", "application/gzip", packed.toByteArray());
  }

  String address() {
    return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(content);
  }
}
