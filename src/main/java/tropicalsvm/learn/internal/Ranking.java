package tropicalsvm.learn.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The attributes that decide, as a printed model lists them. */
public final class Ranking {
  private static final int MAX_ATTRIBUTES = 10;

  private Ranking() {}

  /** Returns a line for each of the attributes with the largest shares. */
  public static List<String> lines(double[] shares, List<String> attributes) {
    return IntStream.range(0, shares.length)
        .filter(k -> shares[k] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -shares[k]))
        .limit(MAX_ATTRIBUTES)
        .map(k -> String.format(Locale.ROOT, "  %5.1f%%  %s", 100 * shares[k], attributes.get(k)))
        .toList();
  }
}
