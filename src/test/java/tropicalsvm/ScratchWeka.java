package tropicalsvm;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An empty, offline Weka with the built zip installed. Every command runs in a JVM of its own,
 * whose class path has Weka but nothing of this project.
 */
public final class ScratchWeka {
  private static final String WEKA_JARS =
      "(weka-stable-[0-9.]+|(java-cup|bounce|mtj|arpack|netlib|native_|core|jniloader|jfilechooser"
          + "|jclipboardhelper|istack|jakarta|jaxb|txw2|flatlaf).*)\\.jar";

  private final Path home;
  private final Path javaHome;
  private final String classPath;

  private ScratchWeka(Path home, Path javaHome, String classPath) {
    this.home = home;
    this.javaHome = javaHome;
    this.classPath = classPath;
  }

  /** Installs the zip into an empty folder, with the Java and the Weka that run the tests. */
  public static ScratchWeka install(Path home) throws IOException, InterruptedException {
    return install(home, Path.of(System.getProperty("java.home")), wekaClassPath());
  }

  public static ScratchWeka install(Path home, Path javaHome, String wekaClassPath)
      throws IOException, InterruptedException {
    ScratchWeka weka = new ScratchWeka(home, javaHome, wekaClassPath);
    String output = weka.packageManager("-install-package", System.getProperty("package.zip"));
    // A failed install exits with 0 too.
    assertTrue(output, Files.exists(weka.packageFolder().resolve("tropicalSVM.jar")));
    return weka;
  }

  /** Returns the JDK that runs the tests, and then those listed by -Djdks, like a class path. */
  public static List<Path> jdks() {
    String all =
        System.getProperty("java.home") + File.pathSeparator + System.getProperty("jdks", "");
    return Stream.of(all.split(File.pathSeparator)).map(Path::of).distinct().toList();
  }

  /** Returns the jars of Weka and of its own libraries. */
  public static String wekaClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> new File(entry).getName().matches(WEKA_JARS))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the same with the oldest Weka that the package allows, which the build fetches. */
  public static String oldestWekaClassPath() {
    Path oldest = Path.of(System.getProperty("package.zip")).resolveSibling("oldest-weka.jar");
    return wekaClassPath()
        .replaceFirst(
            "[^" + File.pathSeparator + "]*weka-stable-[0-9.]+jar",
            Matcher.quoteReplacement(oldest.toString()));
  }

  public Path packageFolder() {
    return home.resolve("packages").resolve("tropicalSVM");
  }

  public String packageManager(String... arguments) throws IOException, InterruptedException {
    return output(command(List.of("weka.core.WekaPackageManager", "-offline"), arguments));
  }

  /** Runs a classifier, filter, loader or generator through weka.Run, and returns all it prints. */
  public String run(String scheme, String... arguments) throws IOException, InterruptedException {
    return output(command(List.of("weka.Run", "-no-scan", scheme), arguments));
  }

  /**
   * Returns a java command for this Weka. The words are JVM options, a main class and its
   * arguments.
   */
  public ProcessBuilder command(List<String> words, String... moreWords) {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin").resolve("java").toString());
    command.addAll(List.of("-Dweka.packageManager.offline=true", "-Dfile.encoding=UTF-8"));
    command.addAll(words);
    command.addAll(List.of(moreWords));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("WEKA_HOME", home.toString());
    builder.environment().put("CLASSPATH", classPath);
    builder.environment().remove("LD_LIBRARY_PATH");
    return builder;
  }

  /** Runs a command to its end, and returns its standard output and error. */
  public String output(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(home, "output", ".txt");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = process.waitFor(5, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertTrue("It did not end:\n" + output, ended);
      assertEquals(output, 0, process.exitValue());
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
