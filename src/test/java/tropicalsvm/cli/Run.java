package tropicalsvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What one command line gave. */
record Run(int exit, String out, String err) {
  static final Path CHIMP = Path.of("test-data/apes/human-chimp.nwk").toAbsolutePath();
  static final Path GORILLA = Path.of("test-data/apes/human-gorilla.nwk").toAbsolutePath();

  /** Runs the program in this JVM. */
  static Run of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(strings(words), new Terminal(out, new PrintWriter(err), false));
    return new Run(exit, out.toString(), err.toString());
  }

  /** Returns the command that runs the built jar in a folder. */
  static ProcessBuilder jar(Path folder, List<String> javaOptions, Object... words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", System.getProperty("program.jar")));
    command.addAll(strings(words));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** Runs a command to its end. */
  static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(command.command() + " did not end", process.waitFor(10, TimeUnit.MINUTES));
      return new Run(process.exitValue(), text(out), text(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static List<String> strings(Object[] words) {
    return Stream.of(words).map(String::valueOf).toList();
  }

  Run succeeded() {
    assertEquals(err, 0, exit);
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(succeeded().out).getAsJsonObject();
  }

  double number(String field) {
    return json().get(field).getAsDouble();
  }

  /** Checks that the results have each of the parts, wherever their lines break. */
  void says(String... parts) {
    assertHas(succeeded().out.replaceAll("\\s+", " "), parts);
  }

  /** Checks for exit code 2, no results, and a message with each of the parts. */
  void refused(String... parts) {
    assertEquals(err, 2, exit);
    assertEquals("", out);
    assertFalse(err, err.contains("Exception") || err.contains("\tat "));
    assertHas(err, parts);
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue("No \"" + part + "\" in:\n" + text, text.contains(part));
    }
  }
}
