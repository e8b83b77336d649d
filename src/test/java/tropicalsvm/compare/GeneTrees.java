package tropicalsvm.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.Quantiles;
import tropicalsvm.trees.Simulation;
import tropicalsvm.trees.TaxonPairs;
import tropicalsvm.trees.Tree;

/** Seeded trees as rows of distances, with the faults of real ones. */
public final class GeneTrees {
  private static final Pattern LENGTH = Pattern.compile("(\\w*):([-+.\\dE]+)");

  /** The first taxon, whose branch some sets lengthen. */
  public static final String FIRST = "t01";

  private final Random random;
  private final Simulation simulation;
  private final List<String> genes = new ArrayList<>();

  /** Draws three species trees of 6 to 10 taxa. */
  public GeneTrees(long seed, double depthRatio) {
    this(seed, depthRatio, 6 + 2 * (int) (seed % 3));
  }

  public GeneTrees(long seed, double depthRatio, int numTaxa) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    simulation = Simulation.yule(3, numTaxa, depthRatio, 1, seed);
  }

  public List<String> attributes() {
    return simulation.pairs().attributes();
  }

  public Random random() {
    return random;
  }

  /** Returns gene trees of a species tree, with log-normal rates by gene and by branch. */
  public double[][] genes(int species, int count, double sigma) {
    return genes(species, count, sigma, 1, 1);
  }

  /** Also multiplies all branches by a rate, and the first taxon's by a stretch. */
  public double[][] genes(int species, int count, double sigma, double rate, double stretch) {
    return rows(
        count,
        () -> {
          String newick = simulation.nextTree(species).toNewick();
          return noisy(newick, sigma, rate * Math.exp(sigma * random.nextGaussian()), stretch);
        });
  }

  /**
   * Returns a posterior sample with independent lengths and one slow clade.
   *
   * @param gain the chance in each step that the chain takes up the clade
   * @param loss the chance that it gives it up
   */
  public double[][] chain(int count, double gain, double loss) {
    List<String> taxa = simulation.pairs().taxa();
    boolean[] has = {random.nextDouble() < gain / (gain + loss)};
    return rows(
        count,
        () -> {
          has[0] ^= random.nextDouble() < (has[0] ? loss : gain);
          String newick = has[0] ? "((t01:1,t02:1):0.5,t03:1.5)" : "((t01:1,t03:1):0.5,t02:1.5)";
          for (String taxon : taxa.subList(3, taxa.size())) {
            newick = "(" + newick + ":0.5," + taxon + ":2)";
          }
          return noisy(newick + ";", 0.3, 1, 1);
        });
  }

  /** Returns a posterior sample in which that many clades each flip with some chance in a step. */
  public double[][] chainOfSeveral(int count, int numSlow, double flip) {
    List<String> taxa = simulation.pairs().taxa();
    int[] sisters = random.ints(numSlow, 1, 3).toArray();
    return rows(
        count,
        () -> {
          String newick = taxa.get(3 * numSlow);
          for (int k = 0; k < numSlow; k++) {
            sisters[k] = random.nextDouble() < flip ? 3 - sisters[k] : sisters[k];
            newick =
                "(%s:0.5,((%s:1,%s:1):0.5,%s:1.5):0.5)"
                    .formatted(
                        newick,
                        taxa.get(3 * k),
                        taxa.get(3 * k + sisters[k]),
                        taxa.get(3 * k + 3 - sisters[k]));
          }
          for (String taxon : taxa.subList(3 * numSlow + 1, taxa.size())) {
            newick = "(" + newick + ":0.5," + taxon + ":2)";
          }
          return noisy(newick + ";", 0.3, 1, 1);
        });
  }

  private double[][] rows(int count, Supplier<String> newick) {
    return Stream.generate(newick)
        .limit(count)
        .map(text -> distances(simulation.pairs(), text, false, false))
        .toArray(double[][]::new);
  }

  public static double[] distances(
      TaxonPairs pairs, String newick, boolean unitLengths, boolean normalize) {
    try {
      return pairs.distances(Tree.parse(newick, "test", unitLengths), normalize);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String noisy(String newick, double sigma, double rate, double stretch) {
    return LENGTH
        .matcher(newick)
        .replaceAll(
            branch ->
                "$1:"
                    + Double.parseDouble(branch.group(2))
                        * rate
                        * Math.exp(sigma * random.nextGaussian())
                        * (branch.group(1).equals(FIRST) ? stretch : 1));
  }

  /**
   * Returns trees as if inferred from 500 sites. A branch has a Poisson number of substitutions,
   * and one without any has the length 1e-6.
   *
   * @param rate the substitutions to expect in a unit of length
   * @param stretch what the first taxon's branch is multiplied by
   */
  public double[][] shortLoci(int count, double rate, double stretch) {
    return rows(
        count,
        () ->
            LENGTH
                .matcher(noisy(simulation.nextTree(0).toNewick(), 0.3, rate, stretch))
                .replaceAll(
                    branch ->
                        "$1:"
                            + Math.max(
                                1e-6, poisson(Double.parseDouble(branch.group(2))) / 500.0)));
  }

  private int poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  /**
   * Returns trees of the same genes as every other call with that many, each with errors of its
   * own.
   */
  public double[][] sameGenes(int count, double rate) {
    while (genes.size() < count) {
      String newick = simulation.nextTree(0).toNewick();
      genes.add(noisy(newick, 0.3, Math.exp(0.5 * random.nextGaussian()), 1));
    }
    Iterator<String> next = genes.iterator();
    return rows(count, () -> noisy(next.next(), 0.1, rate, 1));
  }

  /**
   * Returns each tree that many times, so that the k-th row is a copy of tree k modulo their
   * number.
   */
  public static double[][] copies(double[][] rows, int times) {
    return IntStream.range(0, times * rows.length)
        .mapToObj(k -> rows[k % rows.length])
        .toArray(double[][]::new);
  }

  /** Prunes the first two taxa from the larger half of the trees. */
  public double[][] prunedIfFast(double[][] rows) {
    double[] sums = Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double median = Quantiles.of(sums).median();
    for (int r = 0; r < rows.length; r++) {
      for (int pair = 0; sums[r] > median && pair < rows[r].length; pair++) {
        rows[r][pair] = simulation.pairs().first(pair) < 2 ? Double.NaN : rows[r][pair];
      }
    }
    return rows;
  }

  /** Prunes each taxon of each tree with some chance, but leaves three. */
  public double[][] pruned(double[][] rows, double chance) {
    TaxonPairs pairs = simulation.pairs();
    for (double[] row : rows) {
      List<Integer> absent;
      do {
        absent =
            IntStream.range(0, pairs.taxa().size())
                .filter(taxon -> random.nextDouble() < chance)
                .boxed()
                .toList();
      } while (pairs.taxa().size() - absent.size() < 3);
      for (int pair = 0; pair < row.length; pair++) {
        if (absent.contains(pairs.first(pair)) || absent.contains(pairs.second(pair))) {
          row[pair] = Double.NaN;
        }
      }
    }
    return rows;
  }

  /** Multiplies the trees by a log-normal rate whose logarithm is an autoregression. */
  public double[][] drifting(double[][] rows, double sigma, double correlation) {
    double state = random.nextGaussian();
    for (int r = 0; r < rows.length; r++) {
      state =
          correlation * state + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      rows[r] = Newicks.scaled(rows[r], Math.exp(sigma * state));
    }
    return rows;
  }

  /** Lets each tree repeat the one before with some chance, as after a rejected MCMC move. */
  public double[][] sticky(double[][] rows, double stay) {
    Arrays.setAll(rows, r -> r > 0 && random.nextDouble() < stay ? rows[r - 1] : rows[r]);
    return rows;
  }
}
