package tropicalsvm.lp;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Trainer;
import tropicalsvm.trees.Simulation;

/** Watches the resident memory of a JVM whose heap is fixed, and resident from the start. */
public class NativeMemoryTest {
  private static final Path STATUS = Path.of("/proc/self/status");

  @Test
  public void tenThousandFitsLeaveNothingBehind() throws Exception {
    assumeTrue("Resident memory is read on Linux only.", Files.exists(STATUS));
    assumeTrue("lp_solve does not load here.", LpSolveLoader.isAvailable());
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms32m",
            "-Xmx32m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            NativeMemoryTest.class.getName());
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(output, 0, process.waitFor());
    long growth = Long.parseLong(output.lines().reduce("", (earlier, last) -> last));
    // Problems that were never deleted would take over 700,000 kB.
    assertTrue("Resident memory grew by " + growth + " kB", growth < 4000);
  }

  /** Prints the growth in kB over 10,000 fits, after 2,000 for the compiler. */
  public static void main(String[] args) throws IOException {
    Simulation simulation = Simulation.yule(2, 4, 1, 1, 1);
    int[] labels = IntStream.range(0, 30).map(r -> r % 2).toArray();
    double[][] rows =
        IntStream.of(labels).mapToObj(c -> simulation.nextRows(c, 1)[0]).toArray(double[][]::new);
    double[] weights = DoubleStream.generate(() -> 1).limit(rows.length).toArray();
    List<String> attributes = simulation.pairs().attributes();
    Sample sample = new Sample(attributes, simulation.classes(), rows, labels, weights);
    Settings settings = Settings.builder().indices(0, 1, 2, 3).solver(Solver.LP_SOLVE).build();
    IntStream.range(0, 2000).forEach(fit -> Trainer.train(sample, settings));
    long before = residentKilobytes();
    IntStream.range(0, 10_000).forEach(fit -> Trainer.train(sample, settings));
    System.out.println(residentKilobytes() - before);
  }

  private static long residentKilobytes() throws IOException {
    return Long.parseLong(Files.readString(STATUS).replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
  }
}
