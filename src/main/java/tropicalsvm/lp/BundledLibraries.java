package tropicalsvm.lp;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** lp_solve's two native libraries, copied from the jar to a private temporary folder. */
record BundledLibraries(Path folder) implements AutoCloseable {
  private static final String PREFIX = "tropicalsvm-lp_solve";
  private static final String CORE = System.mapLibraryName("lpsolve55");
  private static final String WRAPPER = System.mapLibraryName("lpsolve55j");

  static BundledLibraries extract() throws IOException {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    boolean windows = system.startsWith("Windows");
    boolean wide = processor.matches("amd64|x86_64");
    if (!(windows || system.equals("Linux")) || !(wide || processor.matches("x86|i[3-6]86"))) {
      throw new IOException("none is bundled for " + system + " on " + processor);
    }
    BundledLibraries libraries =
        new BundledLibraries(Files.createTempDirectory(PREFIX).toAbsolutePath());
    if (windows) {
      libraries.removeLeftovers();
    }
    try {
      for (String name : List.of(CORE, WRAPPER)) {
        copy("native/" + (wide ? "64_" : "32_") + name, libraries.folder.resolve(name));
      }
    } catch (IOException e) {
      libraries.close();
      throw e;
    }
    return libraries;
  }

  private static void copy(String resource, Path target) throws IOException {
    try (InputStream in = BundledLibraries.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException(resource + " is not in the jar");
      }
      // A plain stream, since a channel would fail on an interrupted thread.
      try (OutputStream out = new FileOutputStream(target.toFile())) {
        in.transferTo(out);
      }
    }
  }

  Path core() {
    return folder.resolve(CORE);
  }

  Path wrapper() {
    return folder.resolve(WRAPPER);
  }

  /** Deletes what it can. Linux keeps a loaded library in memory; Windows refuses to delete it. */
  @Override
  public void close() {
    List.of(core(), wrapper(), folder).forEach(path -> path.toFile().delete());
  }

  /** Deletes the folders of earlier runs, apart from any that may be about to load. */
  private void removeLeftovers() {
    long anHourAgo = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
    File[] old =
        folder
            .resolveSibling("")
            .toFile()
            .listFiles(
                file -> file.getName().startsWith(PREFIX) && file.lastModified() < anHourAgo);
    if (old != null) {
      for (File file : old) {
        new BundledLibraries(file.toPath()).close();
      }
    }
  }
}
