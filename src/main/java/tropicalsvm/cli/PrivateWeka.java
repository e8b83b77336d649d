package tropicalsvm.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Keeps the Weka inside the program apart from the user's own, whose packages may hold another
 * release of this one. It is offline, and its home is a folder that goes when the program ends.
 */
final class PrivateWeka {
  private PrivateWeka() {}

  /** Must run before any class of Weka's loads. */
  static void establish() throws IOException {
    Path home;
    try {
      home = Files.createTempDirectory("tropical-svm");
    } catch (IOException e) {
      throw new IOException(
          System.getProperty("java.io.tmpdir")
              + ": the temporary folder cannot be written to; name another with"
              + " java -Djava.io.tmpdir=FOLDER",
          e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home.toFile())));
    System.setProperty("WEKA_HOME", home.toString());
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("weka.packageManager.loadPackages", "false");
    // Otherwise netlib warns of each native library that it does not find.
    for (String library : List.of("BLAS", "LAPACK", "ARPACK")) {
      String netlib = "com.github.fommil.netlib.";
      System.setProperty(netlib + library, netlib + "F2j" + library);
    }
  }

  private static void delete(File file) {
    File[] entries = file.listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      delete(entry);
    }
    file.delete();
  }
}
