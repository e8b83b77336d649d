package tropicalsvm.trees;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.trees.Texts.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

/** Seeded random trees, with polytomies, one-child nodes, negative lengths and awkward names. */
public class TreePropertiesTest {
  private static final int CASES = 300;
  private static final List<String> ODD_NAMES = List.of("", " x", "'", "(,)", ":;", "[&]", "|é");
  private static final List<String> FILLERS =
      List.of("[c]", "[&r=1.5,h={1,2}]", "[a[b]c]", "[';]", "[\n]", " ", "\t", " \r\n ");

  /** A tree as the lengths between neighbouring nodes, NaN between others. */
  private static final class Graph {
    final Random random;
    final double[][] lengths;
    final int[] inner;
    final int[] leaves;

    Graph(int seed) {
      random = new Random(seed);
      int numInner = 1 + random.nextInt(12);
      int size = 2 * numInner + 2 + random.nextInt(6);
      lengths = new double[size][size];
      Arrays.stream(lengths).forEach(row -> Arrays.fill(row, Double.NaN));
      inner = IntStream.range(0, numInner).toArray();
      leaves = IntStream.range(numInner, size).toArray();
      for (int node = 1; node < size; node++) {
        // An inner node with one neighbour gets a leaf, so that none is a dead end.
        int turn = node - numInner;
        boolean deadEnd = turn >= 0 && turn < numInner && neighbours(turn, -1).size() < 2;
        int parent = deadEnd ? turn : random.nextInt(Math.min(node, numInner));
        lengths[node][parent] = (random.nextDouble() - 0.05) * Math.pow(10, -random.nextInt(6));
        lengths[parent][node] = lengths[node][parent];
      }
    }

    private List<Integer> neighbours(int node, int except) {
      return IntStream.range(0, lengths.length)
          .filter(other -> other != except && !Double.isNaN(lengths[node][other]))
          .boxed()
          .collect(Collectors.toList());
    }

    /** Writes the tree from a root, with its children in a random order. */
    String newick(int root, boolean withFillers) {
      List<String> tokens = new ArrayList<>();
      write(root, -1, tokens);
      tokens.add(";");
      return tokens.stream()
          .map(token -> (withFillers ? FILLERS.get(random.nextInt(FILLERS.size())) : "") + token)
          .collect(Collectors.joining());
    }

    private void write(int node, int parent, List<String> tokens) {
      if (node >= inner.length) {
        String odd = ODD_NAMES.get(node % ODD_NAMES.size());
        String name = "t" + (100 + node) + odd;
        tokens.add(odd.isEmpty() ? name : "'" + name.replace("'", "''") + "'");
        return;
      }
      List<Integer> children = neighbours(node, parent);
      Collections.shuffle(children, random);
      String separator = "(";
      for (int child : children) {
        tokens.add(separator);
        write(child, node, tokens);
        tokens.addAll(List.of(":", String.valueOf(lengths[node][child])));
        separator = ",";
      }
      tokens.add(")");
    }

    /** Walks each path on its own. */
    double[] plainDistances() {
      return IntStream.of(leaves)
          .boxed()
          .flatMapToDouble(
              a -> IntStream.of(leaves).filter(b -> b > a).mapToDouble(b -> path(a, -1, b)))
          .toArray();
    }

    private double path(int from, int previous, int to) {
      return from == to
          ? 0
          : neighbours(from, previous).stream()
              .mapToDouble(next -> lengths[from][next] + path(next, from, to))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
    }
  }

  private static double[] vector(String text) throws IOException {
    return read(text).rows()[0];
  }

  @Test
  public void everyRootingGivesThePathLengths() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Graph tree = new Graph(seed);
      double[] expected = tree.plainDistances();
      for (int root : tree.inner) {
        String text = tree.newick(root, false);
        assertArrayEquals(text, expected, vector(text), 1e-14);
      }
    }
  }

  @Test
  public void childOrderAndCommentsChangeNoDigit() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Graph tree = new Graph(seed);
      String text = tree.newick(0, true);
      assertArrayEquals(text, vector(tree.newick(0, false)), vector(text), 0);
    }
  }

  @Test
  public void writingAndReadingATreeLosesNothing() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      String text = new Graph(seed).newick(0, false);
      TreeTable again = read(Tree.parse(text, "test", false).toNewick());
      assertEquals(read(text).pairs().attributes(), again.pairs().attributes());
      assertArrayEquals(text, vector(text), again.rows()[0], 0);
    }
  }

  @Test
  public void aFileLongerThanAnyBufferGivesEachTreeItsOwnVector() throws IOException {
    Graph tree = new Graph(3);
    String text =
        IntStream.range(0, 2_000).mapToObj(k -> tree.newick(0, true)).collect(Collectors.joining());
    double[][] rows = read(text).rows();
    assertEquals(2_000, rows.length);
    double[] expected = vector(tree.newick(0, false));
    Arrays.stream(rows).forEach(row -> assertArrayEquals(expected, row, 0));
  }

  @Test(timeout = 120_000)
  public void damagedTextGivesOnlyTheReadersOwnError() throws IOException {
    int refused = 0;
    int cases = 20_000;
    for (int seed = 0; seed < cases; seed++) {
      Graph tree = new Graph(seed % 50);
      String newick = tree.newick(0, seed % 3 == 0);
      String text =
          seed % 2 == 0
              ? newick + "\n" + newick
              : "#NEXUS\nbegin taxa; title x; taxlabels a 'b c'; end;\nbegin trees; link taxa=x;\n"
                  + "translate 1 a, 2 'b c';\ntree s = (1:1,2:2);\ntree t = "
                  + newick
                  + "\nend;";
      byte[] bytes = damage(text, new Random(seed)).getBytes(StandardCharsets.ISO_8859_1);
      try {
        TreeOptions options = new TreeOptions(BurnIn.NONE, seed % 5 == 0, false);
        for (double[] row : TreeTable.read(new ByteArrayInputStream(bytes), options).rows()) {
          assertFalse(Arrays.stream(row).anyMatch(Double::isInfinite));
        }
      } catch (BadInputException e) {
        assertTrue(e.getMessage(), e.getMessage().matches("(?s)input(:\\d+){0,2}: .{20,400}"));
        refused++;
      }
    }
    assertTrue("Refused: " + refused, refused > cases / 2 && refused < cases);
  }

  private static String damage(String text, Random random) {
    String marks = "()[],:;'\"=*<\n\r e-.0\0";
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length() > 0; edits--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(5)) {
        case 0 -> damaged.setLength(at);
        case 1 -> damaged.delete(at, end);
        case 2 -> damaged.insert(at, damaged.substring(at, end));
        case 3 -> damaged.setCharAt(at, (char) random.nextInt(256));
        default -> damaged.insert(at, marks.charAt(random.nextInt(marks.length())));
      }
    }
    return damaged.toString();
  }
}
