package tropicalsvm.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jebl.evolution.graphs.Node;
import jebl.evolution.io.ImportException;
import jebl.evolution.io.NexusImporter;
import jebl.evolution.trees.RootedTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import tropicalsvm.trees.Simulation;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.TreeTable;

/** Reads a sample as BEAST writes it, with a TRANSLATE table and a rate on each branch. */
@State(Scope.Benchmark)
public class ReadingBenchmark {
  static final int LEAVES = 50;
  static final int TREES = 1000;
  private static final Pattern LEAF = Pattern.compile("(?<=[(,])[^(:]+");
  private static final Pattern BRANCH = Pattern.compile(":");

  private final Map<String, Integer> positions = new HashMap<>();
  private Path file;

  @Setup
  public void writeAndCheckThatTheDistancesAgree() throws IOException, ImportException {
    Simulation simulation = SimulatedTrees.simulation(LEAVES);
    List<String> taxa = simulation.pairs().taxa();
    taxa.forEach(taxon -> positions.put(taxon, positions.size()));
    StringBuilder text = new StringBuilder("#NEXUS\n\nBegin taxa;\n\tDimensions ntax=" + LEAVES);
    text.append(";\n\tTaxlabels\n\t\t").append(String.join("\n\t\t", taxa));
    text.append("\n\t\t;\nEnd;\n\nBegin trees;\n\tTranslate\n");
    text.append(
        taxa.stream()
            .map(taxon -> "\t\t" + (positions.get(taxon) + 1) + " " + taxon)
            .collect(Collectors.joining(",\n", "", "\n\t\t;\n")));
    Random random = new Random(1);
    for (int tree = 0; tree < TREES; tree++) {
      String newick = simulation.nextTree(0).toNewick();
      newick = LEAF.matcher(newick).replaceAll(leaf -> "" + (positions.get(leaf.group()) + 1));
      newick = BRANCH.matcher(newick).replaceAll(colon -> ":[&rate=" + random.nextDouble() + "]");
      text.append("tree STATE_").append(1000 * tree).append(" [&lnP=-").append(random.nextDouble());
      text.append("] = [&R] ").append(newick).append('\n');
    }
    file = Files.writeString(Files.createTempFile("sample", ".trees"), text.append("End;\n"));
    double[][] ours = read();
    List<double[]> theirs = jebl();
    for (int tree = 0; tree < TREES; tree++) {
      double ratio = Arrays.stream(ours[tree]).sum() / Arrays.stream(theirs.get(tree)).sum();
      if (!(Math.abs(ratio - 1) < 1e-9)) {
        throw new IllegalStateException("The readers differ on tree " + tree);
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public double[][] read() throws IOException {
    return TreeTable.read(List.of(file), TreeOptions.DEFAULT).rows();
  }

  @Benchmark
  public List<double[]> jebl() throws IOException, ImportException {
    List<double[]> rows = new ArrayList<>();
    try (Reader in = Files.newBufferedReader(file)) {
      for (NexusImporter importer = new NexusImporter(in); importer.hasTree(); ) {
        RootedTree tree = (RootedTree) importer.importNextTree();
        Walk walk = new Walk(tree);
        walk.visit(tree.getRootNode(), 0);
        rows.add(walk.distances);
      }
    }
    return rows;
  }

  /** All distances of a JEBL tree in one pass, since its method for one pair would be unfair. */
  private final class Walk {
    final double[] distances = new double[LEAVES * (LEAVES - 1) / 2];
    private final RootedTree tree;
    private final int[] taxa = new int[LEAVES];
    private final double[] depths = new double[LEAVES];
    private int seen;

    Walk(RootedTree tree) {
      this.tree = tree;
    }

    void visit(Node node, double depth) {
      if (tree.isExternal(node)) {
        taxa[seen] = positions.get(tree.getTaxon(node).getName());
        depths[seen++] = depth;
        return;
      }
      int first = seen;
      for (Node child : tree.getChildren(node)) {
        int start = seen;
        visit(child, depth + tree.getLength(child));
        for (int a = first; a < start; a++) {
          for (int b = start; b < seen; b++) {
            int i = Math.min(taxa[a], taxa[b]);
            int j = Math.max(taxa[a], taxa[b]);
            distances[i * (2 * LEAVES - i - 1) / 2 + j - i - 1] = depths[a] + depths[b] - 2 * depth;
          }
        }
      }
    }
  }
}
