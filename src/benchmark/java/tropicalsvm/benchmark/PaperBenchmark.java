package tropicalsvm.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tropicalsvm.learn.MarginProgram;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.SectorIndices;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Trainer;
import tropicalsvm.learn.Variant;
import tropicalsvm.lp.Solver;
import tropicalsvm.trees.Simulation;

/** The paper's setting, 170 trees of 5 leaves: the trainer beside the LP as the paper prints it. */
@State(Scope.Benchmark)
public class PaperBenchmark {
  static final int ALL_SETS = 7290;
  private static final int TIMED_SETS = 40;
  private static final int TREES = 170;
  private static final int WIDTH = 10;

  private final double[][] rows = new double[TREES][];
  private final int[] labels = IntStream.range(0, TREES).map(r -> r % 2).toArray();
  private Sample sample;
  private List<SectorIndices> anyCase;
  private List<SectorIndices> firstCase;

  @Setup
  public void simulateAndCheckThatTheOptimaAgree() {
    Simulation simulation = SimulatedTrees.simulation(5);
    Arrays.setAll(rows, r -> simulation.nextRows(labels[r], 1)[0]);
    double[] weights = new double[TREES];
    Arrays.fill(weights, 1);
    sample =
        new Sample(simulation.pairs().attributes(), simulation.classes(), rows, labels, weights);
    List<SectorIndices> sets = new ArrayList<>();
    for (int code = 0; code < 10_000; code++) {
      int[] digits = {code / 1000, code / 100 % 10, code / 10 % 10, code % 10};
      if (digits[0] != digits[1] && digits[2] != digits[3] && digits[0] != digits[2]) {
        sets.add(new SectorIndices(digits[0], digits[1], digits[2], digits[3]));
      }
    }
    Collections.shuffle(sets, new Random(1));
    anyCase = sets.subList(0, TIMED_SETS);
    firstCase =
        sets.stream().filter(set -> set.variant() == Variant.CASE_1).limit(TIMED_SETS).toList();
    for (SectorIndices set : anyCase) {
      if (Math.abs(trained(set) / printed(set) - 1) > 1e-6) {
        throw new IllegalStateException("The optima differ for " + set);
      }
    }
  }

  @Benchmark
  @OperationsPerInvocation(TIMED_SETS)
  public double fit() {
    return firstCase.stream().mapToDouble(this::trained).sum();
  }

  @Benchmark
  @OperationsPerInvocation(TIMED_SETS)
  public double printedFirstCase() {
    return firstCase.stream().mapToDouble(this::printed).sum();
  }

  @Benchmark
  @OperationsPerInvocation(ALL_SETS)
  public double search() {
    Settings settings = Settings.builder().variant(Variant.PAPER).solver(Solver.LP_SOLVE).build();
    return Trainer.train(sample, settings).objective();
  }

  @Benchmark
  @OperationsPerInvocation(TIMED_SETS)
  public double printedAnyCase() {
    return anyCase.stream().mapToDouble(this::printed).sum();
  }

  private double trained(SectorIndices set) {
    Settings.Builder settings = Settings.builder().solver(Solver.LP_SOLVE);
    return Trainer.train(sample, settings.indices(set.iP(), set.jP(), set.iQ(), set.jQ()).build())
        .objective();
  }

  private double printed(SectorIndices set) {
    MarginProgram program = new MarginProgram(WIDTH);
    for (int r = 0; r < TREES; r++) {
      boolean inP = labels[r] == 0;
      program.add(rows[r], inP, inP ? set.iP() : set.iQ(), inP ? set.jP() : set.jQ());
    }
    return program.softMargin(1, Solver.LP_SOLVE).orElseThrow().objective();
  }
}
