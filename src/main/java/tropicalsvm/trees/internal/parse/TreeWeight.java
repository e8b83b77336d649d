package tropicalsvm.trees.internal.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropicalsvm.trees.internal.Weighting;

/** The weight in a comment before a tree. */
record TreeWeight(Weighting kind, double value) {
  private static final TreeWeight NONE = new TreeWeight(Weighting.NONE, 1);
  private static final Pattern SHARE =
      Pattern.compile("(?i)\\[&W[\\h=]*([-+.0-9e]+)\\h*(?:/\\h*([0-9.]+)\\h*)?]");
  private static final Pattern SPAN = Pattern.compile("\\[([-+.0-9e]+)]\\(");

  /** Reads {@code [&W 1/4]}, or {@code [120]} with the tree right behind it. */
  static TreeWeight in(String comment) {
    Matcher share = SHARE.matcher(comment);
    if (share.lookingAt()) {
      double divisor = share.group(2) == null ? 1 : Decimals.parse(share.group(2));
      return checked(Weighting.TOPOLOGIES, Decimals.parse(share.group(1)) / divisor);
    }
    Matcher span = SPAN.matcher(comment);
    return span.lookingAt() ? checked(Weighting.SPANS, Decimals.parse(span.group(1))) : NONE;
  }

  private static TreeWeight checked(Weighting kind, double value) {
    return value >= 0 && Double.isFinite(value) ? new TreeWeight(kind, value) : NONE;
  }
}
