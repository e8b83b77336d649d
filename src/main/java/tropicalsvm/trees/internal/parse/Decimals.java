package tropicalsvm.trees.internal.parse;

import java.util.stream.DoubleStream;

/** Parses branch lengths. On 17 digits, Java's own parser takes longer than all other reading. */
final class Decimals {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  /** One more digit after this still fits in a long. */
  private static final long MOST_DIGITS = 100_000_000_000_000_000L;

  /** An exponent that no number of decimal places brings within {@link #POWERS}. */
  private static final int UNUSUAL = Integer.MAX_VALUE;

  private Decimals() {}

  /** Returns the double nearest to a decimal number, or NaN if the text is not one. */
  static double parse(String text) {
    double value = parseUsual(text.toCharArray(), 0, text.length());
    return Double.isNaN(value) ? parseAny(text) : value;
  }

  /** Parses numbers like 0.25 and 2.5e-01 of up to 18 digits, and returns NaN for the rest. */
  static double parseUsual(char[] text, int from, int to) {
    long digits = 0;
    int end = from;
    for (; end < to && digits < MOST_DIGITS && isDigit(text[end]); end++) {
      digits = 10 * digits + (text[end] - '0');
    }
    int firstDecimal = end > from && end < to && text[end] == '.' ? ++end : end;
    for (; end < to && digits < MOST_DIGITS && isDigit(text[end]); end++) {
      digits = 10 * digits + (text[end] - '0');
    }
    int places = end - firstDecimal - exponent(text, end, to);
    return end > from && places >= 0 && places < POWERS.length
        ? quotient(digits, POWERS[places])
        : Double.NaN;
  }

  /** Returns the exponent that ends the text, 0 for none, and otherwise {@link #UNUSUAL}. */
  private static int exponent(char[] text, int start, int to) {
    int length = to - start;
    if (length == 0) {
      return 0;
    }
    if (length < 3 || length > 5 || Character.toLowerCase(text[start]) != 'e') {
      return UNUSUAL;
    }
    int exponent = 0;
    for (int k = start + 2; k < to; k++) {
      if (!isDigit(text[k])) {
        return UNUSUAL;
      }
      exponent = 10 * exponent + (text[k] - '0');
    }
    char sign = text[start + 1];
    return sign == '-' ? -exponent : sign == '+' ? exponent : UNUSUAL;
  }

  /** Returns the correctly rounded quotient, or NaN where it is too close to a tie to be sure. */
  private static double quotient(long digits, double power) {
    double high = (double) digits;
    double low = (double) (digits - (long) high);
    double first = high / power;
    if (low == 0) {
      return first;
    }
    // The remainder of a division is exact under fma, so the rest is right to 1e-15 of itself.
    double rest = (Math.fma(-first, power, high) + low) / power;
    double value = first + rest * (1 - 1e-12);
    return value == first + rest * (1 + 1e-12) ? value : Double.NaN;
  }

  private static double parseAny(String text) {
    // Java would also take NaN, Infinity, hexadecimal, and suffixes as in 1f.
    for (int k = 0; k < text.length(); k++) {
      if (!isDigit(text.charAt(k)) && ".eE+-".indexOf(text.charAt(k)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
