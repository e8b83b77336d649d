package tropicalsvm.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How numbers and names are written, the same in every locale. */
final class Words {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 5;

  private Words() {}

  /** Returns a decimal that reads back as the same double. */
  static String exact(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Returns a number with at most that many significant digits, and no exponent unless extreme. */
  static String rounded(double value, int digits) {
    BigDecimal number =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(number.precision() - number.scale()) > 9
        ? number.toString()
        : number.toPlainString();
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Returns a share as a whole percentage, which is 0% or 100% only if the share is. */
  static String percent(double share) {
    long whole = Math.round(100 * share);
    if (whole == 0 && share > 0) {
      return "<1%";
    }
    return whole == 100 && share < 1 ? ">99%" : whole + "%";
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Keeps text from a file from steering the terminal. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** Returns a name or a cell as a message shows it. */
  static String quoted(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + start.replace('\n', ' ') + "'";
  }

  /** Returns the first few names, and the number of the rest. */
  static String listed(List<String> names) {
    String first =
        names.stream().limit(LONGEST_LIST).map(Words::quoted).collect(Collectors.joining(", "));
    int rest = names.size() - LONGEST_LIST;
    return rest > 0 ? first + " and " + count(rest) + " more" : first;
  }
}
