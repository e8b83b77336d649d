package tropicalsvm.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Standard output that reports a full disk, which {@link System#out} would hide. */
final class StandardOutput extends FileOutputStream {
  /** The reader at the other end of a pipe, such as head, has all that it wants. */
  static final class Unwanted extends IOException {
    private static final long serialVersionUID = 1L;
  }

  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      // Linux and macOS say "Broken pipe", and Windows "The pipe is being closed".
      if (String.valueOf(e.getMessage()).contains("pipe")) {
        throw new Unwanted();
      }
      throw new IOException(
          "The results could not be written ("
              + e.getMessage()
              + "); make room, or send them elsewhere.",
          e);
    }
  }
}
