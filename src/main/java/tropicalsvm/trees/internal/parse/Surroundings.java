package tropicalsvm.trees.internal.parse;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropicalsvm.trees.internal.Limits;

/** What programs and people put around the trees of a Newick file, though Newick has none of it. */
final class Surroundings {
  /** A script's comment, the counts of PHYLIP and PAML, or RevBayes's column titles. */
  private static final Pattern HEADING =
      Pattern.compile("#(?i:(?!nexus)).*|[0-9]+(\\h+[0-9]+)?\\h*|Iteration\t.*", Pattern.DOTALL);

  /** A name as R's write.tree puts it, perhaps with RevBayes's columns of numbers. */
  private static final Pattern NAME =
      Pattern.compile("([^\\s(),:;\\[\\]\"]++)[-+.0-9eE\\h]*+(?=\\()");

  /** Prose and code have a word before a parenthesis too, but not a leaf after it. */
  private static final Pattern TREE_START =
      Pattern.compile("\\(++('[^']+'|[^\\s(),:;=\"\\[]+)(\\[&|:[-0-9.\\[]|,\\S*\\);)");

  private Surroundings() {}

  /** Skips the lines above the first tree. */
  static void skipHeadings(Cursor text) throws IOException {
    while (text.skipBlanks() != Cursor.END && HEADING.matcher(line(text)).matches()) {
      skipLine(text);
    }
  }

  /** Skips a comment line, or a quote or comma that a spreadsheet left, if one comes next. */
  static boolean skipBetweenTrees(Cursor text, boolean afterATree) throws IOException {
    if (text.peek() == '#' && !text.atKeyword("#nexus")) {
      skipLine(text);
      return true;
    }
    return (afterATree || text.peek(1) == '(') && (text.takeIf('"') || text.takeIf(','));
  }

  /** Consumes the name before a tree, if one comes next. */
  static Optional<String> name(Cursor text, boolean afterATree) throws IOException {
    String line = line(text);
    Matcher name = NAME.matcher(line);
    if (!name.lookingAt()
        || !(afterATree || TREE_START.matcher(line.substring(name.end())).lookingAt())) {
      return Optional.empty();
    }
    for (int k = 0; k < name.end(); k++) {
      text.take();
    }
    return Optional.of(name.group(1));
  }

  private static String line(Cursor text) throws IOException {
    return text.upcoming(Limits.NAME_LENGTH);
  }

  private static void skipLine(Cursor text) throws IOException {
    while (text.peek() != Cursor.END && !Cursor.isLineEnd(text.peek())) {
      text.take();
    }
  }
}
