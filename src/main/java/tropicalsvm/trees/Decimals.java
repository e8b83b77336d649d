package tropicalsvm.trees;

/** Parses branch lengths. */
final class Decimals {
  private Decimals() {}

  /** Returns the double nearest to a decimal number, or NaN if the text is not one. */
  static double parse(String text) {
    // Java would also take NaN, Infinity, hexadecimal, and suffixes as in 1f.
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if ((c < '0' || c > '9') && ".eE+-".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
