package tropicalsvm.internal.csv;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a CSV cell means. */
public final class CellText {
  /** A way of writing numbers. A cell such as 1,234 is a number in both. */
  public enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern form;

    Notation(char mark, char separator) {
      this.mark = mark;
      String grouped = "[1-9][0-9]{0,2}(?:[" + separator + "'’\\h][0-9]{3})+";
      String fraction = "[" + mark + "][0-9]";
      form =
          Pattern.compile(
              "[-+−]?(?:(?:[0-9]+|%s)(?:%s*)?|%s+)(?:[eE][-+−]?[0-9]+)?"
                  .formatted(grouped, fraction, fraction));
    }

    /** Tells whether the cell is a number in this notation. */
    public boolean reads(String cell) {
      return form.matcher(cell).matches();
    }

    /** Returns the cell's number, or NaN if it is none in this notation. */
    public double parse(String cell) {
      if (!reads(cell)) {
        return Double.NaN;
      }
      StringBuilder plain = new StringBuilder();
      for (int k = 0; k < cell.length(); k++) {
        char c = cell.charAt(k);
        if (c == mark) {
          plain.append('.');
        } else if (c == '-' || c == '−') {
          plain.append('-');
        } else if (Character.isLetterOrDigit(c)) {
          plain.append(c);
        }
      }
      return Double.parseDouble(plain.toString());
    }
  }

  private static final Set<String> MISSING =
      Set.of("", "?", "NA", "N/A", "#N/A", "<NA>", "NAN", "NULL");
  private static final int LONGEST_MISSING = 4;

  /** Text that a spreadsheet would run or R would drop, behind any apostrophes that guard it. */
  private static final Pattern HAZARD = Pattern.compile("(?s)'*(\\s*[-+=@].*|[\\t\\r].*|NA)");

  private CellText() {}

  /** Returns a cell without its padding. */
  public static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Joining two files leaves a byte-order mark in the middle. */
  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  /** Tells whether a cell is empty, or marks a missing value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MISSING && MISSING.contains(cell.toUpperCase(Locale.ROOT));
  }

  /** Tells whether a cell is a number in either notation. */
  public static boolean isNumber(String cell) {
    return Notation.POINT.reads(cell) || Notation.COMMA.reads(cell);
  }

  /** Tells whether a cell is neither a number nor missing. */
  public static boolean isText(String cell) {
    return !isMissing(cell) && !isNumber(cell);
  }

  /** Returns the cell for a name: with an apostrophe in front where it would not stay text. */
  public static String guarded(String name) {
    return HAZARD.matcher(name).matches() && !isNumber(name) ? "'" + name : name;
  }

  /** Returns the name in a cell, which undoes {@link #guarded}. */
  public static String name(String cell) {
    boolean guarded = cell.startsWith("'") && HAZARD.matcher(cell).matches();
    return Normalizer.normalize(guarded ? cell.substring(1) : cell, Normalizer.Form.NFC);
  }
}
