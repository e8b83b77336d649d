package tropicalsvm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/**
 * An output file that is written whole or not at all: a hidden draft beside it takes its place at
 * {@link #commit}. A name that ends in .gz is gzipped.
 */
public final class WholeFile implements AutoCloseable {
  /** What is written. */
  public interface Content<T> {
    /** Writes it, and leaves the output open. */
    void writeTo(T out) throws IOException;
  }

  private final Path name;
  private final Path target;
  private final Path draft;

  private WholeFile(Path name, Path target, Path draft) {
    this.name = name;
    this.target = target;
    this.draft = draft;
  }

  /** Checks that the file can be written, so that a mistake shows before the work and not after. */
  public static WholeFile at(Path name, List<Path> inputs) throws IOException {
    Path target = name.toAbsolutePath();
    if (Files.exists(name)) {
      checkReplaceable(name, inputs);
      if (!Files.isRegularFile(name)) {
        // A pipe or a device cannot be replaced.
        return new WholeFile(name, name, name);
      }
      target = name.toRealPath();
    }
    Path draft = target.resolveSibling(".tropical-svm-" + UUID.randomUUID() + ".part");
    if (!Files.isDirectory(draft.resolveSibling(""))) {
      throw new IOException(name + ": its folder does not exist; create it, or choose another");
    }
    try {
      Files.createFile(draft).toFile().deleteOnExit();
    } catch (IOException e) {
      throw new IOException(name + ": its folder may not be written to; choose another", e);
    }
    return new WholeFile(name, target, draft);
  }

  private static void checkReplaceable(Path name, List<Path> inputs) throws IOException {
    if (Files.isDirectory(name)) {
      throw new IOException(name + ": this is a folder; name a file to write");
    }
    if (!Files.isWritable(name)) {
      throw new IOException(name + ": the file is read-only; choose another name");
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, name)) {
        throw new IOException(name + ": this file is input too; choose another name to write to");
      }
    }
  }

  /** Writes bytes. */
  public void write(Content<OutputStream> content) throws IOException {
    boolean gzip = name.toString().matches("(?is).*\\.gz");
    try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft));
        OutputStream out = gzip ? new GZIPOutputStream(file) : file) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new IOException(
          name + ": writing failed (" + e.getMessage() + "); make room, or choose another folder",
          e);
    }
  }

  /** Writes UTF-8. */
  public void writeText(Content<Writer> content) throws IOException {
    write(
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }

  /** Puts what was written in the file's place. */
  public void commit() throws IOException {
    if (draft.equals(target)) {
      return;
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException(
          name + ": it cannot be replaced; close it in other programs, or choose another name", e);
    }
  }

  @Override
  public void close() throws IOException {
    if (!draft.equals(target)) {
      Files.deleteIfExists(draft);
    }
  }
}
