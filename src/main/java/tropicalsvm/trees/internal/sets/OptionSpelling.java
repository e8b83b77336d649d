package tropicalsvm.trees.internal.sets;

import java.io.IOException;
import java.util.regex.Pattern;

/** Messages spell the reading options as the program does. This spells them for Weka. */
public final class OptionSpelling {
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w/-])--(burnin|unit-lengths|normalize|labels|class-per-folder|class|tree-column"
              + "|taxon-pattern|taxon-map|skip-bad-trees)(?![\\w-])");

  private OptionSpelling() {}

  /** Returns the message with one dash before each option. */
  public static String forWeka(String message) {
    return OPTION.matcher(message).replaceAll("-$1");
  }

  /** Returns the refusal with one dash before each option. */
  public static IOException forWeka(IOException refusal) {
    String message = String.valueOf(refusal.getMessage());
    return forWeka(message).equals(message) ? refusal : new IOException(forWeka(message), refusal);
  }
}
