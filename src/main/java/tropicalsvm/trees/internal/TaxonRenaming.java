package tropicalsvm.trees.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.csv.Titles;
import tropicalsvm.trees.BadInputException;
import tropicalsvm.trees.internal.text.WordTable;

/** Gives a leaf its taxon, by a map of names, a pattern, or both. */
public final class TaxonRenaming {
  /** Leaves every name as it is. */
  public static final TaxonRenaming NONE = of(null, Map.of());

  private static final Pattern WANTS_SPACES = Pattern.compile("[^_]*( |\\\\[sSh])[^_]*");

  private final @Nullable Pattern pattern;
  private final Map<String, String> map = new HashMap<>();

  /** The two ways to write a blank in a name. The one that the pattern has is tried first. */
  private final String blanks;

  private TaxonRenaming(@Nullable Pattern pattern) {
    this.pattern = pattern;
    blanks = pattern != null && WANTS_SPACES.matcher(pattern.pattern()).matches() ? " _" : "_ ";
  }

  /**
   * Returns the renaming by a pattern's first group and a map. The map may hold a leaf's name, or
   * what the pattern makes of it.
   *
   * @throws IllegalArgumentException if the pattern is no regular expression with a group
   */
  public static TaxonRenaming of(@Nullable String pattern, Map<String, String> map) {
    TaxonRenaming renaming = new TaxonRenaming(pattern == null ? null : compile(pattern));
    map.forEach(
        (leaf, taxon) -> renaming.map.put(TaxonNames.canonical(leaf), TaxonNames.canonical(taxon)));
    return renaming;
  }

  private static Pattern compile(String text) {
    String problem = "has no group";
    try {
      Pattern pattern = Pattern.compile(text);
      if (pattern.matcher("").groupCount() > 0) {
        return pattern;
      }
    } catch (PatternSyntaxException e) {
      problem = "is no regular expression (" + e.getDescription() + ")";
    }
    throw new IllegalArgumentException(
        "--taxon-pattern %s %s; put one pair of parentheses around the taxon, as in '(.*)@.*'."
            .formatted(Words.quoted(text), problem));
  }

  /** Reads a table of two columns: a leaf's name, and its taxon. A header renames no leaf. */
  public static Map<String, String> readMap(Path file, Consumer<String> notes) throws IOException {
    WordTable table = WordTable.read(file, notes);
    // R and pandas put the rows' numbers first, under no title.
    List<String> header = table.rows().get(0);
    int first = table.width() == 3 && (header.size() == 2 || header.get(0).isEmpty()) ? 1 : 0;
    if (table.width() != first + 2) {
      throw new BadInputException(
          file.toString(),
          "the map has %s; give it two, a leaf's name and its taxon"
              .formatted(Words.count(table.width(), "column")));
    }
    Map<String, String> map = new HashMap<>();
    for (List<String> row : table.rows()) {
      String leaf = TaxonNames.canonical(Titles.valueOf(row, first));
      String taxon = TaxonNames.canonical(Titles.valueOf(row, first + 1));
      String earlier = leaf.isEmpty() || taxon.isEmpty() ? null : map.put(leaf, taxon);
      if (earlier != null && !earlier.equals(taxon)) {
        throw new BadInputException(
            file.toString(),
            "the leaf %s is both %s and %s; remove one row, or put the leaves' column first"
                .formatted(Words.quoted(leaf), Words.quoted(earlier), Words.quoted(taxon)));
      }
    }
    return map;
  }

  /** Tells whether there is a pattern. */
  public boolean hasPattern() {
    return pattern != null;
  }

  /** Tells whether there is a map. */
  public boolean hasMap() {
    return !map.isEmpty();
  }

  /** Returns the taxon for a leaf's canonical name, unless neither map nor pattern applies. */
  public Optional<String> taxon(String leaf) {
    return Optional.ofNullable(map.get(leaf))
        .or(() -> group(leaf).map(taxon -> map.getOrDefault(taxon, taxon)));
  }

  private Optional<String> group(String leaf) {
    for (int k = 0; pattern != null && k < blanks.length(); k++) {
      Matcher name = pattern.matcher(leaf.replace(' ', blanks.charAt(k)));
      if ((name.matches() || name.reset().find()) && name.group(1) != null) {
        return Optional.of(TaxonNames.canonical(name.group(1))).filter(taxon -> !taxon.isEmpty());
      }
    }
    return Optional.empty();
  }
}
