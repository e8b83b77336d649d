package tropicalsvm.internal.csv;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import tropicalsvm.internal.Words;

/** The classes that a column's cells name. */
public final class ClassNames {
  private ClassNames() {}

  /** Returns distinct names as they are, unless all are numbers: those go by size. */
  public static List<String> ordered(Collection<String> names) {
    return names.stream().allMatch(CellText.Notation.POINT::reads)
        ? names.stream().sorted(Comparator.comparingDouble(CellText.Notation.POINT::parse)).toList()
        : List.copyOf(names);
  }

  /** Notes any two classes that differ only in their case or their blanks. */
  public static void noteTwins(List<String> classes, Consumer<String> notes) {
    Map<String, String> seen = new HashMap<>();
    for (String name : classes) {
      String twin = seen.put(name.toLowerCase(Locale.ROOT).replaceAll("[_\\h]+", " "), name);
      if (twin != null) {
        notes.accept(
            Words.listed(List.of(twin, name))
                + " are two classes. If they are one, spell it alike.");
      }
    }
  }
}
