package tropicalsvm.report.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Roots and turns summary trees alike, so that what looks different is different. The root lies on
 * a branch that all trees have, as near their midpoints as that allows.
 */
final class Rooting {
  /** The root keeps this part of its branch on either side, so that both parts show. */
  private static final double LEAST_PART = 0.1;

  /** A place for the root: its distance from the branch's end at the split's side. */
  private record Place(Split branch, double offset, double height) {}

  private Rooting() {}

  /** Takes each tree's branches, the terminal ones included, and returns each tree's root. */
  static List<Node> alike(List<List<Split>> trees) {
    BitSet common = trees.stream().map(Rooting::taxaOf).reduce(TaxonSets::both).orElseThrow();
    List<List<Place>> places = trees.stream().map(Rooting::places).toList();
    List<Map<BitSet, Place>> shown = places.stream().map(own -> among(common, own)).toList();
    Optional<BitSet> shared =
        shown.get(0).keySet().stream()
            .filter(split -> shown.stream().allMatch(tree -> tree.containsKey(split)))
            .min(
                Comparator.comparingDouble(
                    split ->
                        shown.stream()
                            .mapToDouble(tree -> Objects.requireNonNull(tree.get(split)).height)
                            .sum()));
    List<Node> roots = new ArrayList<>();
    for (int k = 0; k < trees.size(); k++) {
      List<Place> own = places.get(k);
      Place place =
          shared
              .map(shown.get(k)::get)
              .orElseGet(() -> Collections.min(own, Comparator.comparingDouble(Place::height)));
      roots.add(rooted(trees.get(k), place.branch, place.offset));
    }
    turn(roots);
    return roots;
  }

  private static BitSet taxaOf(List<Split> tree) {
    BitSet taxa = new BitSet();
    tree.forEach(split -> taxa.or(split.side()));
    return taxa;
  }

  /** Returns the lowest place for each split that shows among some taxa. */
  private static Map<BitSet, Place> among(BitSet taxa, List<Place> places) {
    Map<BitSet, Place> lowest = new LinkedHashMap<>();
    for (Place place : places) {
      lowest.merge(
          TaxonSets.splitAmong(taxa, place.branch.side()),
          place,
          (some, other) -> other.height < some.height ? other : some);
    }
    lowest.remove(new BitSet());
    return lowest;
  }

  /** Returns the place on each branch at which the tree is lowest. */
  private static List<Place> places(List<Split> tree) {
    Node root = rooted(tree, tree.get(0), 0);
    // The longest ways to a tip: down from a node, and up from the top of its branch.
    Map<Node, Double> down = new HashMap<>();
    Map<Node, Double> up = new HashMap<>();
    ToDoubleFunction<Node> through = node -> node.length + down.getOrDefault(node, 0.0);
    for (Node node : root.upwards()) {
      down.put(node, node.children.stream().mapToDouble(through).max().orElse(0));
    }
    Map<BitSet, Node> nodes = new HashMap<>();
    for (Node node : root.downwards()) {
      nodes.put(node.taxa, node);
      for (Node child : node.children) {
        double longest = node.length + up.getOrDefault(node, 0.0);
        for (Node sibling : node.children) {
          longest =
              sibling.equals(child) ? longest : Math.max(longest, through.applyAsDouble(sibling));
        }
        up.put(child, longest);
      }
    }
    List<Place> places = new ArrayList<>();
    for (Split split : tree) {
      // The first branch is cut at its side's end, so its whole length lies above the other side.
      Node far = nodes.get(TaxonSets.without(root.taxa, split.side()));
      Node node = far != null ? far : nodes.get(split.side());
      double below = down.getOrDefault(node, 0.0);
      double above = up.getOrDefault(node, 0.0);
      double length = split.length();
      double rise =
          Math.min(
              Math.max((above + length - below) / 2, LEAST_PART * length),
              (1 - LEAST_PART) * length);
      double height = Math.max(below + rise, above + length - rise);
      places.add(new Place(split, far != null ? length - rise : rise, height));
    }
    return places;
  }

  private static Node rooted(List<Split> tree, Split branch, double offset) {
    Node root = new Node(taxaOf(tree), 1, 0);
    BitSet near = branch.side();
    BitSet far = TaxonSets.without(root.taxa, near);
    List<Node> nodes = new ArrayList<>();
    nodes.add(new Node(near, branch.share(), offset));
    nodes.add(new Node(far, branch.share(), branch.length() - offset));
    for (Split split : tree) {
      BitSet side = split.side();
      if (!side.equals(near) && !side.equals(far)) {
        boolean isBelow = TaxonSets.contains(near, side) || TaxonSets.contains(far, side);
        nodes.add(
            new Node(
                isBelow ? side : TaxonSets.without(root.taxa, side),
                split.share(),
                split.length()));
      }
    }
    nodes.sort(Comparator.comparingInt(Node::size).reversed());
    Node[] smallest = new Node[root.taxa.length()];
    Arrays.fill(smallest, root);
    for (Node node : nodes) {
      smallest[node.taxa.nextSetBit(0)].children.add(node);
      node.taxa.stream().forEach(taxon -> smallest[taxon] = node);
    }
    return root;
  }

  /** Puts the first tree's larger clades first, and the others' taxa as near that order as fits. */
  private static void turn(List<Node> roots) {
    Comparator<Node> largerFirst =
        Comparator.comparingInt((Node node) -> -node.size())
            .thenComparingInt(node -> node.taxa.nextSetBit(0));
    roots.get(0).downwards().forEach(node -> node.children.sort(largerFirst));
    Map<Integer, Integer> rank = new HashMap<>();
    roots.get(0).tips().forEach(tip -> rank.put(tip.taxa.nextSetBit(0), rank.size()));
    Comparator<Node> byRank =
        Comparator.comparingDouble(
            node ->
                node.taxa.stream()
                    .map(taxon -> rank.getOrDefault(taxon, rank.size()))
                    .average()
                    .orElseThrow());
    for (Node root : roots.subList(1, roots.size())) {
      root.downwards().forEach(node -> node.children.sort(byRank.thenComparing(largerFirst)));
    }
  }
}
