package tropicalsvm.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.internal.Limits;
import tropicalsvm.trees.internal.TaxonNames;

/** The columns of a table of distances: which two taxa each one stands for. */
public final class TaxonPairs {
  /** Two taxa have one distance, which says nothing about a tree's shape. */
  private static final int MIN_SHARED = 3;

  private static final int SHOWN_CLASSES = 4;

  private final List<String> taxa;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> attributes;

  /** Each attribute's place among all pairs; null if they are all the pairs, in order. */
  private final int @Nullable [] columns;

  private TaxonPairs(List<String> taxa, List<String> attributes, int @Nullable [] columns) {
    this.taxa = List.copyOf(taxa);
    this.attributes = List.copyOf(attributes);
    this.columns = columns;
    taxa.forEach(taxon -> indices.put(taxon, indices.size()));
  }

  /**
   * Returns all pairs of the taxa, sorted by code point and ordered (1,2), (1,3), …, (2,3), ….
   *
   * @throws IllegalArgumentException if there are fewer than two taxa or more than the limit, or
   *     two pairs would get one name
   */
  public static TaxonPairs of(Collection<String> taxa) {
    List<String> sorted =
        taxa.stream()
            .map(TaxonNames::canonical)
            .distinct()
            .sorted(TaxonNames.BY_CODE_POINT)
            .toList();
    if (sorted.size() < 2) {
      throw new IllegalArgumentException(
          "a distance needs two taxa, but there is " + (sorted.isEmpty() ? "none" : "only one"));
    }
    Optional<String> problem = Limits.problem(1, sorted.size());
    if (problem.isPresent()) {
      throw new IllegalArgumentException(problem.get());
    }
    List<String> names = pairNames(sorted);
    if (sorted.stream().anyMatch(taxon -> taxon.contains("|"))) {
      Set<String> seen = new HashSet<>();
      for (String name : names) {
        if (!seen.add(name)) {
          throw new IllegalArgumentException(
              "two pairs of taxa would be named " + Words.quoted(name) + "; take '|' out of them");
        }
      }
    }
    return new TaxonPairs(sorted, names, null);
  }

  /**
   * Recovers the pairs from names like {@code ant|bee}. They may be any pairs in any order, unless
   * a taxon's own name has a bar in it.
   *
   * @param attributes the names without the class
   * @return nothing if the names are not those of taxon pairs
   */
  public static Optional<TaxonPairs> fromAttributes(List<String> attributes) {
    List<String> whole = taxaOfAllPairs(attributes);
    if (!whole.isEmpty()) {
      return Optional.of(new TaxonPairs(whole, attributes, null));
    }
    List<List<String>> pairs = new ArrayList<>();
    Set<String> taxa = new HashSet<>();
    for (String attribute : attributes) {
      List<String> pair =
          Arrays.stream(attribute.split("\\|", -1)).map(TaxonNames::canonical).toList();
      if (pair.size() != 2 || pair.contains("") || pair.get(0).equals(pair.get(1))) {
        return Optional.empty();
      }
      pairs.add(pair);
      taxa.addAll(pair);
    }
    if (pairs.isEmpty() || taxa.size() > Limits.TAXA) {
      return Optional.empty();
    }
    int[] columns = new int[pairs.size()];
    TaxonPairs result =
        new TaxonPairs(
            taxa.stream().sorted(TaxonNames.BY_CODE_POINT).toList(), attributes, columns);
    for (int k = 0; k < columns.length; k++) {
      int a = result.indexOf(pairs.get(k).get(0));
      int b = result.indexOf(pairs.get(k).get(1));
      columns[k] = column(Math.min(a, b), Math.max(a, b), taxa.size());
    }
    return Optional.of(result);
  }

  /** Returns the taxa if the names are all their pairs in order, and otherwise none. */
  private static List<String> taxaOfAllPairs(List<String> names) {
    int n = (int) Math.round((1 + Math.sqrt(1 + 8.0 * names.size())) / 2);
    if (n < 3 || count(n) != names.size()) {
      return List.of();
    }
    // The lengths of a|b, a|c and b|c give that of a, wherever else bars stand.
    int cut = (names.get(0).length() + names.get(1).length() - names.get(n - 1).length() - 1) / 2;
    if (cut < 1 || names.subList(0, n - 1).stream().anyMatch(name -> name.length() <= cut + 1)) {
      return List.of();
    }
    List<String> taxa = new ArrayList<>(List.of(names.get(0).substring(0, cut)));
    names.subList(0, n - 1).forEach(name -> taxa.add(name.substring(cut + 1)));
    List<String> canonical = taxa.stream().map(TaxonNames::canonical).distinct().toList();
    return canonical.size() == n && pairNames(taxa).equals(names) ? canonical : List.of();
  }

  private static List<String> pairNames(List<String> taxa) {
    List<String> names = new ArrayList<>();
    for (int a = 0; a < taxa.size(); a++) {
      for (int b = a + 1; b < taxa.size(); b++) {
        names.add(taxa.get(a) + "|" + taxa.get(b));
      }
    }
    return names;
  }

  /** Returns a warning if some class has none of a taxon that another class has. */
  public static Optional<String> differences(Map<String, Set<String>> taxaByClass) {
    Set<String> all = new HashSet<>();
    taxaByClass.values().forEach(all::addAll);
    List<String> gaps = new ArrayList<>();
    taxaByClass.forEach(
        (name, taxa) -> {
          List<String> absent = all.stream().filter(taxon -> !taxa.contains(taxon)).toList();
          if (!absent.isEmpty()) {
            gaps.add("no tree of " + name + " has " + TaxonNames.listed(absent));
          }
        });
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The classes' taxa differ: "
            + String.join("; ", gaps.subList(0, Math.min(gaps.size(), SHOWN_CLASSES)))
            + (gaps.size() > SHOWN_CLASSES ? "; and so on" : "")
            + ". Check the spelling, as a name alone can tell the classes apart.");
  }

  static int count(int numTaxa) {
    return numTaxa * (numTaxa - 1) / 2;
  }

  /** Returns the place of the pair a &lt; b among all pairs. */
  static int column(int a, int b, int numTaxa) {
    return a * numTaxa - a * (a + 3) / 2 + b - 1;
  }

  /**
   * Checks that a table of these columns can have this many rows.
   *
   * @throws IllegalArgumentException if it would pass a limit or the heap
   */
  public void checkRoomFor(long trees) {
    Optional<String> problem = Limits.problem(trees, taxa.size());
    if (problem.isPresent()) {
      throw new IllegalArgumentException(problem.get());
    }
  }

  /** Returns the taxa, with spaces for underscores. */
  public List<String> taxa() {
    return taxa;
  }

  /** Returns the columns' names. */
  public List<String> attributes() {
    return attributes;
  }

  /** Returns the index in {@link #taxa} of the earlier taxon of an attribute. */
  public int first(int attribute) {
    int column = columnOf(attribute);
    int a = 0;
    while (column(a, taxa.size() - 1, taxa.size()) < column) {
      a++;
    }
    return a;
  }

  /** Returns the index in {@link #taxa} of the later taxon of an attribute. */
  public int second(int attribute) {
    return columnOf(attribute) - column(first(attribute), 0, taxa.size());
  }

  private int columnOf(int attribute) {
    return columns == null ? Objects.checkIndex(attribute, attributes.size()) : columns[attribute];
  }

  private int indexOf(String taxon) {
    return indices.getOrDefault(taxon, -1);
  }

  /**
   * Returns a tree's distance for each attribute, NaN where it lacks a taxon. Its other taxa are
   * ignored.
   *
   * @param normalize whether to divide by the largest distance between these taxa, if it is above 0
   */
  public double[] distances(Tree tree, boolean normalize) {
    int[] taxonOf = new int[tree.nodes.leaves().length];
    Arrays.setAll(taxonOf, leaf -> indexOf(tree.nodes.leaves()[leaf]));
    double[] all = new double[count(taxa.size())];
    Arrays.fill(all, Double.NaN);
    tree.nodes.writeDistances(taxonOf, taxa.size(), all);
    if (normalize) {
      double largest = Arrays.stream(all).filter(d -> d > 0).max().orElse(1);
      Arrays.setAll(all, k -> all[k] / largest);
    }
    return columns == null ? all : Arrays.stream(columns).mapToDouble(k -> all[k]).toArray();
  }

  /**
   * Checks that a new tree can be compared with those that gave these columns, and returns its taxa
   * that will be ignored.
   *
   * @throws BadInputException unless it shares three taxa, and half of the smaller set of taxa
   */
  public List<String> match(Tree tree) throws BadInputException {
    List<String> extra =
        Arrays.stream(tree.nodes.leaves()).filter(taxon -> indexOf(taxon) < 0).toList();
    int shared = tree.nodes.leaves().length - extra.size();
    int half = (Math.min(tree.nodes.leaves().length, taxa.size()) + 1) / 2;
    int needed = Math.max(Math.min(MIN_SHARED, taxa.size()), half);
    if (shared < needed) {
      Set<String> absent = new TreeSet<>(taxa);
      tree.taxa().forEach(absent::remove);
      throw new BadInputException(
          tree.nodes.place(),
          String.format(
              Locale.ROOT,
              "tree %s shares too few taxa with the training trees: %d of their %d, where %d are"
                  + " needed. It lacks %s%s; spell the names alike, or remove the tree",
              Words.shown(tree.nodes.name()),
              shared,
              taxa.size(),
              needed,
              TaxonNames.listed(absent),
              extra.isEmpty() ? "" : ", and has " + TaxonNames.listed(extra)));
    }
    return extra;
  }
}
