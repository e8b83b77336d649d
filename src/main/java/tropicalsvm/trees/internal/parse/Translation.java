package tropicalsvm.trees.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.internal.TaxonNames;

/** Turns a leaf's label into its taxon, by a NEXUS block's TRANSLATE table and list of taxa. */
final class Translation {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private final Map<String, String> declared = new HashMap<>();
  private final boolean hasTable;

  /** Each label as it was written, so that all trees share one string for a taxon. */
  private final Map<String, String> seen = new HashMap<>();

  /** Takes each label as the name itself. */
  Translation() {
    this(Map.of(), List.of());
  }

  /** A key of the table goes before a name, and a name before a position in the list. */
  Translation(Map<String, String> table, List<String> taxa) {
    hasTable = !table.isEmpty();
    for (int k = 0; k < taxa.size(); k++) {
      declared.put(String.valueOf(k + 1), taxa.get(k));
    }
    taxa.forEach(name -> declared.put(name, name));
    table.values().forEach(name -> declared.put(name, name));
    declared.putAll(table);
  }

  boolean declares(String label) {
    return declared.containsKey(label);
  }

  /** Returns the taxon, or null for a number that the table should have had. */
  @Nullable String taxon(String label) {
    String taxon = seen.get(label);
    if (taxon == null) {
      String name = TaxonNames.canonical(label);
      if (hasTable && !declares(name) && NUMBER.matcher(name).matches()) {
        return null;
      }
      taxon = Objects.requireNonNullElseGet(declared.get(name), () -> inAnyCase(name));
      seen.put(label, taxon);
    }
    return taxon;
  }

  /** NEXUS ignores case, so {@code ant} is the declared {@code Ant} unless that is ambiguous. */
  private String inAnyCase(String name) {
    List<String> alike =
        declared.values().stream().filter(name::equalsIgnoreCase).distinct().toList();
    return alike.size() == 1 ? alike.get(0) : name;
  }
}
