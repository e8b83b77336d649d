package tropicalsvm.trees.internal.parse;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropicalsvm.trees.internal.Limits;

/** What programs and people put around the trees of a Newick file, though Newick has none of it. */
final class Surroundings {
  /** A script's comment, the counts of PHYLIP and PAML, or the titles of a RevBayes log. */
  private static final Pattern HEADING =
      Pattern.compile("#(?i:(?!nexus)).*|[0-9]+(\\h+[0-9]+)?\\h*|Iteration\t.*", Pattern.DOTALL);

  /** The command that ms and its kin repeat at the top, or the line that starts a replicate. */
  private static final Pattern MS_LINE =
      Pattern.compile("//.*|\\S*(ms|scrm)\\S*( +-.*)? +[0-9]+ +[0-9]+ +-.*");

  /** A name as R's write.tree puts it, perhaps with columns of numbers. */
  private static final Pattern NAME =
      Pattern.compile("([^\\s(),:;\\[\\]\"]++)[-+.0-9eE\\h]*+(?=\\()");

  /** Any name before a tab, a colon or an equals sign, or a word such as chr1:1-500 and a space. */
  private static final Pattern LONG_NAME =
      Pattern.compile(
          "\"?(?:([^\\t(),;\\[\\]\"]+?)\"? *[\\t:=]|([^\\s(),;\\[\\]\"]+)\"? )\\h*+(?=\"?(?:\\[[^\\]]*]\\h*)*\\()\"?");

  /** A name on the line above its tree, as in FASTA. */
  private static final Pattern NAME_ABOVE = Pattern.compile(">([^\\r\\n(]++)[\\r\\n]\\s*\\(");

  /** Prose and code have a word before a parenthesis too, but not a leaf after it. */
  private static final Pattern TREE_START =
      Pattern.compile(
          "(\\[[^\\]]*]\\h*)*+\\(++('[^']+'|[^\\s(),:;=\"\\[]+)(\\[&| #[0-9]|: ?[-0-9.\\[]|,\\S*\\);)");

  /** What scripts write for a window or a gene without a tree, perhaps after its name. */
  private static final Pattern NO_TREE =
      Pattern.compile(
          "(?:([^\\t(),;\\[\\]]+?)(?:[\\t:]\\h*| +))??\"?(?i:NA|N/A|NaN|None|NULL);?\"?,*\\h*");

  private static final Pattern LONE_LEAF =
      Pattern.compile("(?:[^\\s(),:;=]+|'[^']+')(?::[-+.0-9eE]+)?;(\\s*\\()?");

  private static final Pattern SPECIES_COUNT = Pattern.compile("\\h*[0-9]+\\h*");

  private final Cursor text;

  /** Whether this is the output of ms, in which only the trees have a parenthesis. */
  private boolean simulated;

  Surroundings(Cursor text) {
    this.text = text;
  }

  /** Skips the lines above the first tree. */
  void skipHeadings() throws IOException {
    while (text.skipBlanks() != Cursor.END && HEADING.matcher(line()).matches()) {
      text.skipLine();
    }
  }

  /**
   * Skips a line of comment or of ms, or a quote or comma that a spreadsheet left, if one is next.
   */
  boolean skipBetweenTrees(boolean afterATree) throws IOException {
    if (text.peek() == '(') {
      return false;
    }
    String line = line();
    simulated |= MS_LINE.matcher(line).matches();
    if ((simulated && line.indexOf('(') < 0 && !saysNoTree(line))
        || (text.peek() == '#' && !text.atKeyword("#nexus"))) {
      text.skipLine();
      return true;
    }
    return (afterATree || text.peek(1) == '(')
        && (text.takeIf(',') || (!LONG_NAME.matcher(line).lookingAt() && text.takeIf('"')));
  }

  /** Consumes the name before or above a tree, if one comes next. */
  Optional<String> name(boolean afterATree) throws IOException {
    Matcher above = NAME_ABOVE.matcher(text.head(Limits.NAME_LENGTH));
    if (above.lookingAt()) {
      text.skipLine();
      return Optional.of(above.group(1).strip());
    }
    String line = line();
    for (Pattern form : List.of(LONG_NAME, NAME)) {
      Matcher name = form.matcher(line);
      if (name.lookingAt()
          && (afterATree || TREE_START.matcher(line.substring(name.end())).lookingAt())) {
        text.skip(name.end());
        return Optional.of(name.group(name.group(1) == null ? 2 : 1).strip());
      }
    }
    return Optional.empty();
  }

  /** Consumes a line that says NA, if one comes next, and returns its name or an empty text. */
  Optional<String> noTree() throws IOException {
    Matcher line = NO_TREE.matcher(line());
    if (!line.matches()) {
      return Optional.empty();
    }
    text.skipLine();
    return Optional.of(Objects.requireNonNullElse(line.group(1), ""));
  }

  static boolean saysNoTree(String line) {
    return line.length() < Limits.NAME_LENGTH && NO_TREE.matcher(line).matches();
  }

  /** Tells whether a tree of one leaf comes next. A statement of a program looks the same. */
  boolean atLoneLeaf(boolean afterATree) throws IOException {
    Matcher leaf = LONE_LEAF.matcher(text.head(Limits.NAME_LENGTH));
    return leaf.lookingAt() && (afterATree || leaf.group(1) != null);
  }

  /** Skips the number of species, which BPP writes after a tree while it delimits them. */
  void skipSpeciesCount() throws IOException {
    if (SPECIES_COUNT.matcher(line()).matches()) {
      text.skipLine();
    }
  }

  private String line() throws IOException {
    return text.upcoming(Limits.NAME_LENGTH);
  }
}
