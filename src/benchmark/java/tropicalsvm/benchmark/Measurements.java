package tropicalsvm.benchmark;

import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes each time and each memory figure once, however many rows of the table use it. */
final class Measurements {
  private static final int MEMORY_SAMPLES = 200;
  private static final int JVMS = 4;
  private static final int TURNS = 5;

  /** Training on this many distances is too slow for iterations of a second. */
  private static final int LARGE = 500_000;

  /** Keeps Weka from looking for a native library that nothing here uses, and warning of it. */
  private static final String JAVA_ARPACK =
      "-Dcom.github.fommil.netlib.ARPACK=com.github.fommil.netlib.F2jARPACK";

  record Size(int leaves, int trees) {
    long distances() {
      return (long) trees * leaves * (leaves - 1) / 2;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%d leaves, %,d trees", leaves, trees);
    }
  }

  private final Map<String, Double> taken = new HashMap<>();

  /** Returns the mean seconds of one operation. */
  double seconds(Class<?> benchmark, String method) throws Exception {
    return once(benchmark + method, () -> run(options(benchmark, method)));
  }

  double seconds(String method, String scheme, Size size) throws Exception {
    ChainedOptionsBuilder options = options(method, size).param("scheme", scheme);
    if (size.distances() >= LARGE) {
      options.warmupIterations(1).warmupTime(TimeValue.seconds(8));
      options.measurementIterations(2).measurementTime(TimeValue.seconds(3));
    }
    return once(method + scheme + size, () -> run(options));
  }

  /**
   * Returns the mean seconds of a default training on one thread and on two. They take turns in
   * each JVM, since JVMs and minutes differ by more than the ratio's distance from its target.
   */
  static double[] secondsByThreads(Size size) throws RunnerException {
    ChainedOptionsBuilder options =
        options("trainInTurns", size)
            .forks(JVMS)
            .warmupIterations(2 * TURNS)
            .measurementIterations(2 * TURNS);
    double[] means = new double[2];
    for (BenchmarkResult jvm : new Runner(options.build()).runSingle().getBenchmarkResults()) {
      int turn = 0;
      for (IterationResult iteration : jvm.getIterationResults()) {
        means[turn++ % 2] += iteration.getPrimaryResult().getScore() / (JVMS * TURNS);
      }
    }
    return means;
  }

  private static ChainedOptionsBuilder options(String method, Size size) {
    return options(ClassifierBenchmark.class, method)
        .param("leaves", String.valueOf(size.leaves))
        .param("trees", String.valueOf(size.trees));
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, String method) {
    return new OptionsBuilder()
        .include(benchmark.getName() + "." + method + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .jvmArgs("-Xmx4g", "-Dweka.packageManager.offline=true", JAVA_ARPACK)
        .warmupIterations(4)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double run(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  /**
   * Returns the most bytes that training holds beyond the loaded data: the largest heap that
   * survives a full collection, of about 200 during a run.
   */
  double bytes(String scheme, Size size) throws Exception {
    return once("bytes" + scheme + size, () -> peak(scheme, size));
  }

  private static double peak(String scheme, Size size) throws Exception {
    ClassifierBenchmark benchmark = new ClassifierBenchmark();
    benchmark.scheme = scheme;
    benchmark.leaves = size.leaves;
    benchmark.trees = size.trees;
    benchmark.simulate();
    long start = System.nanoTime();
    benchmark.train();
    long pause = (System.nanoTime() - start) / MEMORY_SAMPLES;
    long before = liveBytes();
    long peak = before;
    FutureTask<?> training = new FutureTask<>(benchmark::train);
    new Thread(training).start();
    while (!training.isDone()) {
      TimeUnit.NANOSECONDS.sleep(pause);
      peak = Math.max(peak, liveBytes());
    }
    training.get();
    return peak - before;
  }

  private static long liveBytes() {
    System.gc();
    // As the collection left it, without what training has allocated since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private double once(String key, Callable<Double> measurement) throws Exception {
    if (!taken.containsKey(key)) {
      taken.put(key, measurement.call());
    }
    return taken.get(key);
  }
}
