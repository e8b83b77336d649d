package tropicalsvm.internal.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.Words;

/**
 * A table's header, and what its titles say about the columns.
 *
 * @param source the file, for messages
 * @param titles one for each column, empty where it has none
 */
public record Titles(String source, List<String> titles) {
  /** Stands for no column. */
  public static final int NONE = -1;

  private static final Pattern CLASS = Pattern.compile("(?i)class|label|target");
  private static final Pattern GROUP = Pattern.compile("(?i)group|category|set");
  private static final Pattern NAME =
      Pattern.compile("(?i)(gene|locus|marker|orthogroup|file)[ _.]?(name|id)?|(tree[ _.]?)?name");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)((window|tree)[ _.]?)?id|window|tree|iteration");
  private static final Pattern SEQUENCE =
      Pattern.compile("(?i)#?(chr|chrom|chromosome|scaffold|contig)");
  private static final Pattern START = Pattern.compile("(?i).*start|window|pos|position");
  private static final Pattern END = Pattern.compile("(?i)(window|chrom)?[ _.]?(end|stop)");

  /** Returns the header of a table that has none. */
  public static Titles absent(String source, int width) {
    return new Titles(source, Collections.nCopies(width, ""));
  }

  /** Returns a title for each column. R's write.table gives the row names none. */
  public static List<String> inHeader(List<String> header, int width) {
    List<String> titles = new ArrayList<>(header.stream().map(CellText::name).toList());
    titles.addAll(0, Collections.nCopies(Math.max(0, width - header.size()), ""));
    return titles;
  }

  /** Tells whether an option's value can mean the column of that title and place. */
  public static boolean mayMean(String value, String title, int column) {
    return title.equalsIgnoreCase(value.strip())
        || value.strip().equals(String.valueOf(column + 1));
  }

  /** Returns the column that an option names, by its title or its number from 1. */
  public int find(String option, String value) throws IOException {
    List<String> named = titles.stream().filter(title -> !title.isEmpty()).toList();
    return columns()
        .filter(c -> mayMean(value, titles.get(c), c))
        .boxed()
        .min(Comparator.comparing(c -> !titles.get(c).equals(value)))
        .orElseThrow(
            () ->
                new IOException(
                    "%s: %s %s is no column; give its number from 1%s"
                        .formatted(
                            source,
                            option,
                            Words.quoted(value),
                            named.isEmpty() ? "" : ", or one of " + Words.listed(named))));
  }

  /** Returns the columns' indices. */
  public IntStream columns() {
    return IntStream.range(0, titles.size());
  }

  /** Returns a column's title, or else its number. */
  public String titleOf(int column) {
    return titles.get(column).isEmpty() ? String.valueOf(column + 1) : titles.get(column);
  }

  /** Returns the free column whose title says that it is the class, or {@link #NONE}. */
  public int classColumn(IntPredicate free) {
    int column = first(CLASS, free);
    return column == NONE ? first(GROUP, free) : column;
  }

  /**
   * Returns the free columns whose titles say that they name a row: one column, or a place in the
   * genome, or none. The chromosome counts even if it is the class.
   */
  public List<Integer> nameColumns(IntPredicate free) {
    List<Integer> place = List.of(first(SEQUENCE, c -> true), first(START, free));
    return Stream.of(
            List.of(first(NAME, free)),
            List.of(place.get(0), place.get(1), first(END, free)),
            place,
            List.of(first(NUMBER, free)))
        .filter(columns -> !columns.contains(NONE))
        .findFirst()
        .orElse(List.of());
  }

  /** Returns a row's name, such as {@code cox1} or {@code chr4:1-5000}, or an empty text. */
  public static String nameOf(List<String> cells, List<Integer> nameColumns) {
    StringBuilder name = new StringBuilder();
    for (int k = 0; k < nameColumns.size(); k++) {
      name.append(List.of("", ":", "-").get(k)).append(valueOf(cells, nameColumns.get(k)));
    }
    return name.toString();
  }

  /** Returns a cell as a name, which is empty if the cell is missing or the column is none. */
  public static String valueOf(List<String> cells, int column) {
    boolean missing =
        column == NONE || column >= cells.size() || CellText.isMissing(cells.get(column));
    return missing ? "" : CellText.name(cells.get(column));
  }

  private int first(Pattern title, IntPredicate free) {
    return columns()
        .filter(c -> free.test(c) && title.matcher(titles.get(c)).matches())
        .findFirst()
        .orElse(NONE);
  }
}
