package tropicalsvm.windows;

import static org.junit.Assert.assertNotEquals;
import static org.junit.Assume.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tropicalsvm.ScratchWeka;

/** Starts this package's scripts in a scratch Weka, which sees no other class of the project. */
final class Users {
  private static final Path PACKAGE = Path.of("tropicalsvm", "windows");

  private Users() {}

  static void requireDisplay() {
    if (GraphicsEnvironment.isHeadless()) {
      String reason = "There is no display, so the window tests are skipped; use xvfb-run.";
      assertNotEquals(reason, "required", System.getProperty("windows"));
      System.out.println(reason);
      assumeTrue(reason, false);
    }
  }

  /** Installs the zip into a Weka whose windows look as they do when its GUI Chooser opens them. */
  static ScratchWeka install(Path home) throws IOException, InterruptedException {
    return install(home, ScratchWeka.wekaClassPath());
  }

  static ScratchWeka install(Path home, String wekaClassPath)
      throws IOException, InterruptedException {
    Path props = Files.createDirectories(home.resolve("props"));
    Files.writeString(props.resolve("LookAndFeel.props"), "Theme=com.formdev.flatlaf.FlatLightLaf");
    return ScratchWeka.install(home, ScratchWeka.jdks().get(0), wekaClassPath);
  }

  /** Returns the class path of the libraries that the scripts need. */
  static String testLibraries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> new File(jar).getName().matches("(junit|hamcrest|hsqldb)-.*jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  static ProcessBuilder command(ScratchWeka weka, Class<?> script, String... arguments)
      throws IOException {
    Path classes = Files.createTempDirectory(Path.of("target"), "scripts").toAbsolutePath();
    Path folder = Files.createDirectories(classes.resolve(PACKAGE));
    try (Stream<Path> files = Files.list(Path.of("target", "test-classes").resolve(PACKAGE))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path screenshots = Files.createDirectories(Path.of("target", "screenshots")).toAbsolutePath();
    ProcessBuilder command =
        weka.command(List.of("-Dscreenshots=" + screenshots, script.getName()), arguments);
    command
        .environment()
        .merge(
            "CLASSPATH",
            classes + File.pathSeparator + testLibraries(),
            (a, b) -> a + File.pathSeparator + b);
    return command;
  }
}
