package tropicalsvm.report.internal.summary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.internal.TaxonNames;

/**
 * A node of a rooted summary tree, with the branch above it. A tip is one taxon, or several once
 * the tree is collapsed. Nothing here recurses, since a tree may be as deep as it has taxa.
 */
final class Node {
  private static final int DIGITS = 6;

  final BitSet taxa;
  final double share;
  final List<Node> children = new ArrayList<>();
  double length;

  /** Of a tip for several taxa: their mean depth below it. */
  double reach;

  /** False for a tip that stands for neighbours which form no clade. */
  boolean isClade = true;

  Node(BitSet taxa, double share, double length) {
    this.taxa = taxa;
    this.share = share;
    this.length = length;
  }

  boolean isTip() {
    return children.isEmpty();
  }

  int size() {
    return taxa.cardinality();
  }

  /** Returns this node and those below it, each before its children. */
  List<Node> downwards() {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      nodes.add(node);
      for (int k = node.children.size() - 1; k >= 0; k--) {
        waiting.push(node.children.get(k));
      }
    }
    return nodes;
  }

  /** Returns this node and those below it, each after its children. */
  List<Node> upwards() {
    List<Node> nodes = downwards();
    Collections.reverse(nodes);
    return nodes;
  }

  /** Returns the tips in the order of drawing. */
  List<Node> tips() {
    return downwards().stream().filter(Node::isTip).toList();
  }

  /** Returns the tree below this root as Newick, with each clade's share as its label. */
  String newick(List<String> names) {
    StringBuilder text = new StringBuilder();
    Deque<Node> open = new ArrayDeque<>();
    for (Node node : downwards()) {
      if (!node.isTip()) {
        text.append('(');
        open.push(node);
        continue;
      }
      text.append(TaxonNames.newick(names.get(node.taxa.nextSetBit(0))));
      for (Node finished = node; !open.isEmpty(); ) {
        text.append(':').append(Words.rounded(finished.length, DIGITS));
        List<Node> siblings = open.element().children;
        if (!finished.equals(siblings.get(siblings.size() - 1))) {
          text.append(',');
          break;
        }
        finished = open.pop();
        text.append(')').append(open.isEmpty() ? "" : Words.fixed(finished.share, 3));
      }
    }
    return text.append(';').toString();
  }
}
