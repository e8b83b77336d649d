package tropicalsvm.trees;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The spelling and order of taxon names, and how messages show them. */
final class Names {
  /** Differs from String's own order beyond U+FFFF. */
  static final Comparator<String> BY_CODE_POINT =
      (a, b) -> Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());

  private static final Pattern BLANK = Pattern.compile("[_\\h]");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}. ]+");
  private static final int SHOWN_NAMES = 5;
  private static final int SHOWN_LENGTH = 80;

  private Names() {}

  /** Returns the one spelling of a name: spaces for underscores, and accents composed. */
  static String canonical(String name) {
    return Normalizer.normalize(BLANK.matcher(name).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** Returns a canonical name as Newick writes it. */
  static String newick(String name) {
    return PLAIN.matcher(name).matches()
        ? name.replace(' ', '_')
        : "'" + name.replace("'", "''") + "'";
  }

  /** Returns text from a file, short and printable. */
  static String shown(String text) {
    String start = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
    return CONTROL.matcher(start).replaceAll("?");
  }

  static String quoted(String text) {
    return "'" + shown(text) + "'";
  }

  /** Returns the first few names, and the number of the rest. */
  static String listed(Collection<String> names) {
    String first =
        names.stream()
            .sorted(BY_CODE_POINT)
            .limit(SHOWN_NAMES)
            .map(Names::quoted)
            .collect(Collectors.joining(", "));
    int rest = names.size() - SHOWN_NAMES;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }
}
