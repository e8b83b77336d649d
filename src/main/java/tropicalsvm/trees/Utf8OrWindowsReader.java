package tropicalsvm.trees;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes UTF-8, and any byte that is not UTF-8 as Windows-1252. Deciding byte by byte needs no
 * second pass over a file whose first accent comes late.
 */
final class Utf8OrWindowsReader extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int BUFFER = 1 << 14;

  private final InputStream in;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();

  Utf8OrWindowsReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (length > 0 && !chars.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean decodeMore() throws IOException {
    byte[] read = in.readNBytes(bytes.compact().remaining());
    bytes.put(read);
    boolean ended = bytes.hasRemaining();
    bytes.flip();
    chars.clear();
    while (utf8.reset().decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
    }
    return chars.flip().hasRemaining();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
