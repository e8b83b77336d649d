package tropicalsvm.trees.internal.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.csv.CellText;
import tropicalsvm.internal.csv.Titles;
import tropicalsvm.trees.BadInputException;
import tropicalsvm.trees.internal.text.WordTable;

/** A table with a row for each tree, matched to the trees by their names or else by their order. */
public final class LabelTable {
  /**
   * What the table says of a tree.
   *
   * @param className empty if it has no row, or its row has no class
   * @param treeName empty if the table gives it no name
   */
  public record Label(String className, String treeName) {}

  private static final Label ABSENT = new Label("", "");

  /** Fewer rows than this may well have a class each. */
  private static final int FEWEST_TO_JUDGE = 6;

  private final String source;
  private final Consumer<String> notes;
  private final List<TreeKey> trees;
  private final Set<List<String>> namings;
  private final Titles titles;
  private final List<List<String>> rows;
  private final int classColumn;
  private final List<Label> labels = new ArrayList<>();

  /**
   * Reads the table and matches it.
   *
   * @param wanted the title or number of the class column, if the user gave it
   * @param trees every place in the files, also those of the burn-in and those without a tree
   */
  public LabelTable(Path file, @Nullable String wanted, List<TreeKey> trees, Consumer<String> notes)
      throws IOException {
    this.source = file.toString();
    this.notes = notes;
    this.trees = trees;
    namings = KeyColumn.namings(trees);
    WordTable table = WordTable.read(file, notes);
    int header = headerIndex(table, wanted);
    titles = header < 0 ? Titles.absent(source, table.width()) : titlesIn(table, header);
    rows =
        table.rows().stream()
            .skip(header + 1L)
            .filter(row -> header < 0 || !row.equals(table.rows().get(header)))
            .toList();
    int named = wanted == null ? titles.classColumn(c -> true) : titles.find("--class", wanted);
    Optional<KeyColumn> key = keyColumn(named);
    int keyIndex = key.map(KeyColumn::column).orElse(Titles.NONE);
    classColumn = named == Titles.NONE ? lastColumnBut(keyIndex) : named;
    if (key.isPresent()) {
      matchByName(key.get());
    } else {
      matchByOrder();
    }
  }

  /** Returns the header's place among the rows, or -1. No tree or class has a title's name. */
  private int headerIndex(WordTable table, @Nullable String wanted) {
    List<List<String>> all = table.rows();
    // A title is narrower than the header under it, which R may leave one short.
    int first = 0;
    while (first + 1 < all.size()
        && all.get(first).size() < all.get(first + 1).size()
        && isHeader(table, first + 1, wanted)) {
      first++;
    }
    return first > 0 || isHeader(table, first, wanted) ? first : -1;
  }

  private boolean isHeader(WordTable table, int index, @Nullable String wanted) {
    List<String> row = table.rows().get(index);
    List<List<String>> below = table.rows().subList(index + 1, table.rows().size());
    Titles asTitles = new Titles(source, row);
    if (asTitles.classColumn(c -> true) != Titles.NONE
        || (wanted != null
            && !CellText.isNumber(wanted)
            && row.stream().anyMatch(wanted::equalsIgnoreCase))) {
      return true;
    }
    boolean recurs =
        asTitles
            .columns()
            .anyMatch(
                c ->
                    !row.get(c).isEmpty()
                        && below.stream()
                            .anyMatch(
                                other ->
                                    !other.equals(row)
                                        && c < other.size()
                                        && other.get(c).equals(row.get(c))));
    boolean aloneAndRecurs = row.size() == 1 && below.contains(row);
    return !recurs
        && !aloneAndRecurs
        && row.stream().anyMatch(CellText::isText)
        && KeyColumn.among(asTitles.columns().toArray(), List.of(row), namings).isEmpty();
  }

  private Titles titlesIn(WordTable table, int header) {
    return new Titles(source, Titles.inHeader(table.rows().get(header), table.width()));
  }

  private Optional<KeyColumn> keyColumn(int named) {
    int[] free = titles.columns().filter(c -> c != named && titles.titles().size() > 1).toArray();
    List<Integer> nameColumns = titles.nameColumns(c -> c != named);
    return KeyColumn.among(free, rows, namings)
        .or(
            () ->
                nameColumns.size() == 1
                    ? KeyColumn.byNumber(nameColumns.get(0), rows, trees)
                    : Optional.empty());
  }

  /** Takes the last column if its values recur, and otherwise the last whose words do. */
  private int lastColumnBut(int key) throws BadInputException {
    int last = titles.columns().filter(c -> c != key).max().orElseThrow();
    IntPredicate words =
        c -> rows.stream().anyMatch(row -> CellText.isText(Titles.valueOf(row, c)));
    int column =
        titles
            .columns()
            .filter(
                c ->
                    c != key
                        && (c == last || (words.test(c) && numDistinct(c) > 1))
                        && mayBeClasses(c))
            .max()
            .orElseThrow(
                () ->
                    new BadInputException(
                        source,
                        "the column %s has %s in %s, which are no classes; name the class column with --class"
                            .formatted(
                                Words.quoted(titles.titleOf(last)),
                                Words.count(numDistinct(last), "value"),
                                Words.count(rows.size(), "row"))));
    if (titles.titles().size() > 2) {
      notes.accept(
          "Took the column %s of %s as the class; --class names another."
              .formatted(Words.quoted(titles.titleOf(column)), source));
    }
    return column;
  }

  /** A row for each of a few files of many trees may have a class of its own. */
  private boolean mayBeClasses(int column) {
    long distinct = numDistinct(column);
    return (distinct > 0 || rows.isEmpty())
        && (rows.size() < FEWEST_TO_JUDGE || 2 * distinct <= Math.max(rows.size(), trees.size()));
  }

  private long numDistinct(int column) {
    return rows.stream()
        .map(row -> Titles.valueOf(row, column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .count();
  }

  private void matchByName(KeyColumn key) throws BadInputException {
    List<TreeKey> without = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    for (int t = 0; t < trees.size(); t++) {
      List<Integer> own = key.rowsOfTree().get(t);
      List<String> classes = own.stream().map(this::classOf).distinct().toList();
      if (classes.size() > 1) {
        throw new BadInputException(
            source,
            "%s has %s, with the classes %s; keep one"
                .formatted(
                    shown(trees.get(t)), Words.count(own.size(), "row"), Words.listed(classes)));
      }
      if (own.isEmpty()) {
        without.add(trees.get(t));
      }
      used.addAll(own);
      labels.add(own.isEmpty() ? ABSENT : new Label(classes.get(0), ""));
    }
    if (!without.isEmpty()) {
      notes.accept(
          "%s has no row for %s of the %s, such as %s."
              .formatted(
                  source,
                  Words.count(without.size()),
                  Words.count(trees.size(), "tree"),
                  shown(without.get(0))));
    }
    List<String> spare =
        IntStream.range(0, rows.size())
            .filter(row -> !used.contains(row))
            .mapToObj(row -> Titles.valueOf(rows.get(row), key.column()))
            .toList();
    if (!spare.isEmpty()) {
      notes.accept(
          "There is no tree for %s of the %s of %s: %s."
              .formatted(
                  Words.count(spare.size()),
                  Words.count(rows.size(), "row"),
                  source,
                  Words.listed(spare)));
    }
  }

  private void matchByOrder() throws BadInputException {
    if (rows.size() != trees.size()) {
      String example =
          rows.size() < trees.size()
              ? shown(trees.get(rows.size())) + " is the first without a row"
              : Words.quoted(String.join(" ", rows.get(trees.size())))
                  + " is the first without a tree";
      throw new BadInputException(
          source,
          ("the table has %s for %s, and no column of their names, so %s; give each tree one row"
                  + " in its order, also where it is NA, or add a column of names")
              .formatted(
                  Words.count(rows.size(), "row"), Words.count(trees.size(), "tree"), example));
    }
    List<Integer> nameColumns = nameColumns();
    for (int row = 0; row < rows.size(); row++) {
      labels.add(new Label(classOf(row), Titles.nameOf(rows.get(row), nameColumns)));
    }
    TreeKey last = trees.get(trees.size() - 1);
    if (last.number() < trees.size() || !last.name().isEmpty()) {
      notes.accept(
          "No column of %s holds the names of the trees or their files, so its rows were matched by order: %s has the last, %s."
              .formatted(
                  source, shown(last), Words.quoted(String.join(" ", rows.get(rows.size() - 1)))));
    }
  }

  /**
   * Returns the columns whose titles say that they name the rows, or else one of distinct words.
   */
  private List<Integer> nameColumns() {
    List<Integer> titled = titles.nameColumns(c -> c != classColumn);
    IntPredicate distinctWords =
        c ->
            rows.stream()
                    .map(row -> Titles.valueOf(row, c))
                    .filter(CellText::isText)
                    .distinct()
                    .count()
                == rows.size();
    return titled.isEmpty()
        ? titles
            .columns()
            .filter(c -> c != classColumn)
            .filter(distinctWords)
            .limit(1)
            .boxed()
            .toList()
        : titled;
  }

  private String classOf(int row) {
    return Titles.valueOf(rows.get(row), classColumn);
  }

  private static String shown(TreeKey tree) {
    return "tree "
        + (tree.name().isEmpty() ? tree.number() : Words.quoted(tree.name()))
        + " of "
        + tree.file();
  }

  /** Returns the label of each tree, in the order given. */
  public List<Label> labels() {
    return labels;
  }

  /** Returns the class column's title, which is empty if it has none. */
  public String classTitle() {
    return titles.titles().get(classColumn);
  }
}
