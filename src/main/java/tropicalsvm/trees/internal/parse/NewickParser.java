package tropicalsvm.trees.internal.parse;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.BadInputException;
import tropicalsvm.trees.internal.Limits;
import tropicalsvm.trees.internal.NamedTree;
import tropicalsvm.trees.internal.parse.Cursor.Position;

/** Parses the parenthesised text of one tree, without recursion. */
final class NewickParser {
  private static final Pattern DECIMALS = Pattern.compile("[0-9]+([eE][-+]?[0-9]+)?");

  private final Cursor text;
  private final Translation translation;
  private final boolean unitLengths;
  private final String name;
  private final Position start;
  private final NamedTree.Builder tree = new NamedTree.Builder();
  private final Set<String> taxa = new HashSet<>();

  /**
   * The first fault of meaning. It waits for the tree's end, since being cut off may explain it.
   */
  private @Nullable BadInputException fault;

  /** The first clade without a length, and its leaves. It needs none if it has all of them. */
  private @Nullable Position bareClade;

  private int bareCladeLeaves;
  private boolean afterWholeNumber;
  private boolean joinedName;

  /** Starts at the cursor, which is at the tree's first parenthesis. */
  NewickParser(Cursor text, Translation translation, boolean unitLengths, String name) {
    this.text = text;
    this.translation = translation;
    this.unitLengths = unitLengths;
    this.name = name;
    this.start = text.position();
  }

  /** Tells whether a name went on over a line end, which might have stood for a space. */
  boolean joinedName() {
    return joinedName;
  }

  NamedTree parse() throws IOException {
    do {
      while (text.skipBlanks() == '(') {
        open();
      }
      leaf();
      while (tree.depth() > 0 && text.skipBlanks() == ')') {
        close();
      }
    } while (tree.depth() > 0 && comma());
    end();
    if (fault != null) {
      throw fault;
    }
    if (bareClade != null && bareCladeLeaves < tree.numLeaves()) {
      throw noLength(bareClade, "the clade that closes here");
    }
    return tree.build(name, text.source() + ":" + start.line());
  }

  private void open() throws IOException {
    if (tree.depth() == Limits.DEPTH) {
      throw error(
          text.position(),
          String.format(
              Locale.ROOT,
              "is nested more than %,d deep, which is the limit; remove its one-child nodes",
              Limits.DEPTH));
    }
    text.take();
    tree.open();
    afterWholeNumber = false;
  }

  private void leaf() throws IOException {
    Position at = text.position();
    boolean maybeDecimals = afterWholeNumber;
    if (atCommand()) {
      throw endsEarly();
    }
    String label = label(true);
    String taxon = translation.taxon(label);
    double length = length();
    if (Double.isNaN(length) && maybeDecimals && isDecimals(label) && !atNextTreeOrEnd()) {
      throw error(
          at,
          "has a decimal comma before "
              + Words.quoted(label)
              + "; write lengths with a point, as in 0.5");
    }
    if (fault == null) {
      fault = faultOfLeaf(at, label, taxon, length);
    }
    if (tree.numLeaves() == Limits.TAXA) {
      throw text.error(at, "in tree " + Words.shown(name) + " " + Limits.tooManyTaxa());
    }
    tree.leaf(taxon == null ? label : taxon, unitLengths ? 1 : length);
  }

  private boolean isDecimals(String label) {
    return DECIMALS.matcher(label).matches() && !(unitLengths && translation.declares(label));
  }

  private @Nullable BadInputException faultOfLeaf(
      Position at, String label, @Nullable String taxon, double length) {
    if (taxon == null) {
      return error(at, "has leaf " + label + ", which the TRANSLATE table lacks; add it there");
    }
    if (taxon.isEmpty()) {
      return error(at, "has a leaf without a name; name it, or remove a spare comma");
    }
    if (!taxa.add(taxon)) {
      return error(at, "has taxon " + Words.quoted(taxon) + " twice; rename or remove one");
    }
    return Double.isNaN(length) && !unitLengths
        ? noLength(at, "leaf " + Words.quoted(taxon))
        : null;
  }

  private void close() throws IOException {
    Position at = text.position();
    text.take();
    if (tree.depth() == 1) {
      // The root's edge is part of no distance.
      cladeLength();
      tree.close(0);
      return;
    }
    double length = cladeLength();
    boolean bare = Double.isNaN(length);
    // A node with one child is no part of the topology.
    int leaves = tree.close(unitLengths ? Math.min(1, tree.numChildren() - 1) : bare ? 0 : length);
    if (bare && !unitLengths && bareClade == null) {
      bareClade = at;
      bareCladeLeaves = leaves;
    }
  }

  /** Passes a clade's label. A word on a later line may be the next NEXUS command instead. */
  private double cladeLength() throws IOException {
    text.skipBlanks();
    if (!atCommand()) {
      label(false);
    }
    return length();
  }

  private boolean comma() throws IOException {
    if (text.takeIf(',')) {
      afterWholeNumber &= Character.isDigit(text.peek());
      return true;
    }
    if (text.peek() == ';' || atNextTreeOrEnd()) {
      throw endsEarly();
    }
    throw unexpected("where a comma or ')' should be; check the punctuation there");
  }

  /** The semicolon may be missing where nothing else could go on. */
  private void end() throws IOException {
    int c = text.skipBlanks();
    boolean nextTree = c == '(' && text.line() > start.line();
    if (!text.takeIf(';') && c != Cursor.END && !nextTree && !atCommand()) {
      throw unexpected("where its closing ';' should be; check that the parentheses match");
    }
  }

  private boolean atNextTreeOrEnd() throws IOException {
    int c = text.skipBlanks();
    return c == Cursor.END || atCommand() || (c == '(' && text.position().column() == 1);
  }

  private boolean atCommand() throws IOException {
    return text.line() > start.line() && text.atTreeOrEnd();
  }

  /** Reads a name or support value, which may be empty, hold spaces, or be wrapped. */
  private String label(boolean ofLeaf) throws IOException {
    long line = text.line();
    if (Cursor.isQuote(text.peek())) {
      String label = text.quoted();
      joinedName |= ofLeaf && text.line() > line;
      return label;
    }
    String label = text.word();
    while (!label.isEmpty()) {
      boolean wrapped = takeWrap();
      if (!Cursor.isWordPart(text.skipBlanks()) || (text.line() > line && text.atTreeOrEnd())) {
        break;
      }
      if (label.length() > Limits.NAME_LENGTH) {
        throw text.tooLong(text.position());
      }
      joinedName |= ofLeaf && wrapped;
      label = String.join(wrapped ? "" : " ", label, text.word());
    }
    return label;
  }

  /** Consumes a line end that cuts a word in two, as wrapping at a fixed width does. */
  private boolean takeWrap() throws IOException {
    if (!Cursor.isLineEnd(text.peek())) {
      return false;
    }
    text.take();
    return Cursor.isWordPart(text.peek()) && !text.atTreeOrEnd();
  }

  /** Reads a colon and a length. Returns NaN if there is no colon. */
  private double length() throws IOException {
    afterWholeNumber = false;
    if (text.skipBlanks() != ':') {
      return Double.NaN;
    }
    text.take();
    if (text.skipBlanks() == Cursor.END || atCommand()) {
      throw endsEarly();
    }
    Position at = text.position();
    String number = text.wordUntil('<');
    while (number.length() < Limits.NAME_LENGTH && takeWrap()) {
      number = number.concat(text.wordUntil('<'));
    }
    double length = Decimals.parse(number);
    if (!(Math.abs(length) <= Limits.BRANCH_LENGTH)) {
      throw badLength(at, number, length);
    }
    afterWholeNumber = text.peek() == ',' && number.indexOf('.') < 0;
    skipMesquiteAnnotation();
    return length;
  }

  private BadInputException badLength(Position at, String number, double length)
      throws IOException {
    if (atNextTreeOrEnd()) {
      return endsEarly();
    }
    if (number.isEmpty()) {
      return error(at, "has no length after this colon; add it, or remove the colon");
    }
    String cause = Double.isNaN(length) ? "not a number" : "beyond the limit of 1e300";
    return error(
        at, "has the length " + Words.quoted(number) + ", which is " + cause + "; correct it");
  }

  /** Mesquite writes {@code :0.5<color = 4>}. */
  private void skipMesquiteAnnotation() throws IOException {
    if (text.skipBlanks() == '<') {
      while (text.peek() != Cursor.END && text.peek() != ';' && !text.takeIf('>')) {
        text.take();
      }
    }
  }

  private BadInputException noLength(Position at, String branch) {
    return error(
        at,
        "has no branch length for "
            + branch
            + "; add lengths, or compare topologies with --unit-lengths (unitLengths in Weka)");
  }

  private BadInputException unexpected(String where) throws IOException {
    Position at = text.position();
    String found = Cursor.isWordPart(text.peek()) ? text.word() : Character.toString(text.peek());
    return error(at, "has " + Words.quoted(found) + " " + where);
  }

  private BadInputException endsEarly() {
    return new BadInputException(
        text.source() + ":" + start.line(),
        "tree " + Words.shown(name) + " ends early; remove that line, or rerun the analysis");
  }

  private BadInputException error(Position at, String problem) {
    return text.error(at, "tree " + Words.shown(name) + " " + problem);
  }
}
