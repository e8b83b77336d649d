package tropicalsvm.trees.internal.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tropicalsvm.internal.csv.CellText;
import tropicalsvm.internal.csv.Titles;
import tropicalsvm.trees.internal.TaxonNames;

/**
 * A column of a table of labels, seen as the names of trees or of their files.
 *
 * @param rowsOfTree the rows that name each tree: none, one, or by a mistake several
 * @param numMatched how many different rows name some tree
 */
record KeyColumn(int column, List<List<Integer>> rowsOfTree, long numMatched) {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  /** Returns the column that names the trees best, if any names them. */
  static Optional<KeyColumn> among(int[] columns, List<List<String>> rows, List<TreeKey> trees) {
    Map<Path, List<String>> spellings = new HashMap<>();
    trees.forEach(tree -> spellings.computeIfAbsent(tree.file(), FileNames::spellings));
    KeyColumn best = null;
    for (int column : columns) {
      List<String> cells = rows.stream().map(row -> Titles.valueOf(row, column)).toList();
      KeyColumn key = byName(column, cells, trees, spellings);
      if (key.isCredible(cells, trees.size())
          && (best == null || key.numMatched > best.numMatched)) {
        best = key;
      }
    }
    return Optional.ofNullable(best);
  }

  private static KeyColumn byName(
      int column, List<String> cells, List<TreeKey> trees, Map<Path, List<String>> spellings) {
    Map<String, List<Integer>> exact = new HashMap<>();
    Map<String, List<Integer>> loose = new HashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      String cell = cells.get(row).replace('\\', '/');
      // The cell may be the path of the tree's file, or of the alignment that it was made from.
      String file = cell.substring(cell.lastIndexOf('/') + 1);
      String tail = cell.substring(cell.lastIndexOf('/', cell.length() - file.length() - 2) + 1);
      exact.computeIfAbsent(cell, name -> new ArrayList<>()).add(row);
      for (String name :
          new HashSet<>(
              List.of(
                  loosely(cell), loosely(tail), loosely(file), loosely(FileNames.stem(file))))) {
        loose.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
      }
    }
    List<List<Integer>> rowsOfTree = new ArrayList<>();
    for (TreeKey tree : trees) {
      List<String> names = new ArrayList<>(List.of(tree.name()));
      // The one file's name would give all its trees one class.
      names.addAll(
          spellings.size() > 1 ? spellings.getOrDefault(tree.file(), List.of()) : List.of());
      names.removeIf(String::isEmpty);
      rowsOfTree.add(
          names.stream()
              .map(name -> exact.containsKey(name) ? exact.get(name) : loose.get(loosely(name)))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(List.of()));
    }
    return of(column, rowsOfTree);
  }

  private static KeyColumn of(int column, List<List<Integer>> rowsOfTree) {
    long matched =
        rowsOfTree.stream()
            .filter(rows -> !rows.isEmpty())
            .map(rows -> rows.get(0))
            .distinct()
            .count();
    return new KeyColumn(column, rowsOfTree, matched);
  }

  private static String loosely(String name) {
    return TaxonNames.canonical(name).toLowerCase(Locale.ROOT);
  }

  /** A column of classes, or of counts, may hold a few of the names by chance. */
  private boolean isCredible(List<String> cells, int numTrees) {
    long naming = rowsOfTree.stream().distinct().mapToLong(List::size).sum();
    boolean numbers = cells.stream().skip(1).noneMatch(CellText::isText);
    return numMatched > 0
        && 2 * numMatched > naming - 1
        && (!numbers || 2 * numMatched > Math.min(cells.size(), numTrees));
  }

  /**
   * Returns a column as the numbers of one file's trees, if it is that. Numbers that just count the
   * rows are left to the matching by order, which checks the counts.
   */
  static Optional<KeyColumn> byNumber(int column, List<List<String>> rows, List<TreeKey> trees) {
    List<String> cells = rows.stream().map(row -> Titles.valueOf(row, column)).toList();
    if (cells.isEmpty()
        || trees.get(trees.size() - 1).number() != trees.size()
        || !cells.stream().allMatch(NUMBER.asMatchPredicate())) {
      return Optional.empty();
    }
    int[] numbers = cells.stream().mapToInt(Integer::parseInt).toArray();
    int first = Math.min(1, Arrays.stream(numbers).min().orElse(1));
    if (IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == row + first)
        || Arrays.stream(numbers).distinct().count() < numbers.length
        || Arrays.stream(numbers).anyMatch(number -> number - first >= trees.size())) {
      return Optional.empty();
    }
    List<List<Integer>> rowsOfTree = new ArrayList<>(Collections.nCopies(trees.size(), List.of()));
    for (int row = 0; row < numbers.length; row++) {
      rowsOfTree.set(numbers[row] - first, List.of(row));
    }
    return Optional.of(of(column, rowsOfTree));
  }
}
