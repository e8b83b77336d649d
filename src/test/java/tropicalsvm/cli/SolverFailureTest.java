package tropicalsvm.cli;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;

public class SolverFailureTest {
  @Rule public final Scratch scratch = new Scratch();

  /** Returns a table whose weights differ by so many powers of ten that lp_solve gives up. */
  private Path wildlyWeighted() throws IOException {
    StringBuilder arff = new StringBuilder("@relation wild\n");
    "abcd".chars().forEach(name -> arff.append("@attribute " + (char) name + " numeric\n"));
    arff.append("@attribute class {p,q}\n@data\n");
    Random random = new Random(2);
    for (int r = 0; r < 60; r++) {
      for (int k = 0; k < 4; k++) {
        arff.append(random.nextGaussian()).append(',');
      }
      arff.append(r % 2 == 0 ? "p" : "q");
      arff.append(",{").append(StrictMath.exp(10 * random.nextGaussian())).append("}\n");
    }
    return scratch.write("wild.arff", arff.toString());
  }

  private Run train(Path table, String solver) {
    String options = "-- -iP 1 -jP 2 -iQ 3 -jQ 4 -C 1e12 -solver " + solver;
    List<Object> words =
        new ArrayList<>(List.of("train", "--model", scratch.path("a.model"), table));
    words.addAll(List.of(options.split(" ")));
    return Run.of(words.toArray());
  }

  @Test
  public void aSolverThatGivesUpIsNoFaultOfTheProgramAndItsCureWorks() throws IOException {
    Path table = wildlyWeighted();
    Run failed = train(table, "lp_solve");
    failed.refused("lp_solve", "try -solver java");
    assertFalse(failed.err(), failed.err().contains("report this"));
    train(table, "java").says("Algorithm 1");
  }
}
