package tropicalsvm.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One run of the stand-alone program in a JVM of its own, start and reading included.
 *
 * @param bytes the largest heap that a collection left
 * @param output what it wrote to standard output
 */
record ProgramRun(double seconds, double bytes, String output) {
  private static final Pattern HEAP_AFTER = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M\\(");

  /** Runs this build's program with that heap, and keeps its logs in the scratch folder. */
  static ProgramRun of(Path scratch, String heap, Object... words)
      throws IOException, InterruptedException {
    return from(System.getProperty("java.class.path"), scratch, heap, words);
  }

  static ProgramRun from(String classPath, Path scratch, String heap, Object... words)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx" + heap, "-Xlog:gc:file=gc.log", "-cp", classPath, "tropicalsvm.cli.Main"));
    List.of(words).forEach(word -> command.add(word.toString()));
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    long start = System.nanoTime();
    int exit =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exit != 0) {
      throw new IOException(List.of(words) + " failed: " + Files.readString(err));
    }
    double megabytes =
        HEAP_AFTER
            .matcher(Files.readString(scratch.resolve("gc.log")))
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .max()
            .orElse(Double.NaN);
    return new ProgramRun(seconds, megabytes * (1 << 20), Files.readString(out));
  }
}
