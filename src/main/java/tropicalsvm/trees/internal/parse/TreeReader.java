package tropicalsvm.trees.internal.parse;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.internal.NamedTree;
import tropicalsvm.trees.internal.NotTreesException;
import tropicalsvm.trees.internal.TaxonNames;
import tropicalsvm.trees.internal.parse.Cursor.Position;

/** Streams the trees of Newick or NEXUS text. The first word tells which it is. */
public final class TreeReader {
  private static final List<String> NEXUS_STARTS = List.of("#nexus", "begin", "translate");

  private enum Block {
    /** Between blocks, where the commands of a TREES block that lost its BEGIN are still read. */
    NONE,
    TREES,
    /** TAXA, or a block that may declare taxa in its place. */
    TAXA,
    FOREIGN
  }

  private final Cursor text;
  private final boolean unitLengths;
  private final boolean empty;
  private boolean nexus;
  private int count;
  private long firstJoinedName;

  private Block block = Block.NONE;
  private String title = "";
  private final Map<String, List<String>> taxaByTitle = new HashMap<>();
  private List<String> taxa = List.of();
  private Map<String, String> table = Map.of();
  private Translation translation = new Translation();

  /** Starts at the beginning of a text, which messages call the source. */
  public TreeReader(Reader in, String source, boolean unitLengths) throws IOException {
    this.text = new Cursor(in, source);
    this.unitLengths = unitLengths;
    empty = text.skipBlanks() == Cursor.END;
    Surroundings.skipHeadings(text);
    nexus = text.atTreeOrEnd();
    for (String keyword : NEXUS_STARTS) {
      nexus |= text.atKeyword(keyword);
    }
  }

  /**
   * Returns the next tree, or null after the last.
   *
   * @throws BadInputException if the text is damaged, or has no tree at all
   */
  public @Nullable NamedTree next() throws IOException {
    while (text.skipBlanks() != Cursor.END) {
      NamedTree tree = text.takeIf(';') ? null : nexus ? command() : newick();
      if (tree != null) {
        return tree;
      }
    }
    if (count > 0) {
      return null;
    }
    String cause = nexus ? "this NEXUS file has no TREE command" : "this is not a tree file";
    throw new NotTreesException(
        text.source() + ":" + text.line(),
        (empty ? "the file is empty" : cause) + "; choose a file that holds trees");
  }

  /** Returns what the reader had to assume about the text so far. */
  public List<String> notes() {
    if (firstJoinedName == 0) {
      return List.of();
    }
    return List.of(
        text.source()
            + ":"
            + firstJoinedName
            + ": a name goes on over a line end, and was joined without a space.");
  }

  private @Nullable NamedTree newick() throws IOException {
    if (text.peek() == '(') {
      return tree(String.valueOf(count + 1));
    }
    if (Surroundings.skipBetweenTrees(text, count > 0)) {
      return null;
    }
    Optional<String> name = Surroundings.name(text, count > 0);
    if (name.isPresent()) {
      return tree(name.get());
    }
    Position at = text.position();
    String found = Words.quoted(text.upcoming(30));
    if (count > 0) {
      throw text.error(at, found + " stands where the next tree's '(' should be; remove it");
    }
    throw new NotTreesException(
        text.place(at),
        "this is not a tree file: it starts with "
            + found
            + ", where Newick has '(' and NEXUS has #NEXUS; save the trees in one of those formats");
  }

  private NamedTree tree(String name) throws IOException {
    NewickParser parser = new NewickParser(text, translation, unitLengths, name);
    long line = text.line();
    NamedTree tree = parser.parse();
    if (firstJoinedName == 0 && parser.joinedName()) {
      firstJoinedName = line;
    }
    count++;
    return tree;
  }

  /** Reads one NEXUS command, and returns its tree if it has one. */
  private @Nullable NamedTree command() throws IOException {
    boolean amongTrees = block == Block.TREES || block == Block.NONE;
    if (amongTrees && text.peek() == '(') {
      return newick();
    }
    Position at = text.position();
    String command = text.wordUntil('*').toLowerCase(Locale.ROOT);
    switch (command) {
      case "#nexus" -> block = Block.NONE;
      case "begin" -> begin();
      case "end", "endblock" -> block = Block.NONE;
      default -> {
        if (amongTrees) {
          return treesCommand(command, at);
        }
        otherCommand(command);
      }
    }
    return null;
  }

  private void begin() throws IOException {
    block =
        switch (token().toLowerCase(Locale.ROOT)) {
          case "trees" -> Block.TREES;
          case "taxa", "data", "characters" -> Block.TAXA;
          default -> Block.FOREIGN;
        };
    title = "";
    table = Map.of();
    translation = new Translation(table, taxa);
  }

  private @Nullable NamedTree treesCommand(String command, Position at) throws IOException {
    switch (command) {
      case "tree", "utree" -> {
        return namedTree(at);
      }
      case "translate" -> translate();
      case "link" -> link();
      default -> skipUnlessItHoldsATree(command, at);
    }
    return null;
  }

  /** Skipping a mistyped or unfinished command in silence would lose the tree in it. */
  private void skipUnlessItHoldsATree(String command, Position at) throws IOException {
    for (int c = text.skipBlanks(); c != Cursor.END && c != ';'; c = text.skipBlanks()) {
      if (c == '(') {
        throw text.error(
            at,
            "the command "
                + Words.quoted(command)
                + " runs into a tree; start each tree with 'tree NAME =', after a ';'");
      }
      if (token().isEmpty()) {
        text.take();
      }
    }
  }

  private void otherCommand(String command) throws IOException {
    if (block == Block.TAXA && command.equals("title")) {
      title = token().toLowerCase(Locale.ROOT);
    } else if (block == Block.TAXA && command.equals("taxlabels")) {
      taxa = new ArrayList<>();
      for (String name = token(); !name.isEmpty(); name = token()) {
        taxa.add(name);
        text.takeIf(',');
      }
      taxaByTitle.put(title, taxa);
    }
    text.skipCommand();
  }

  private NamedTree namedTree(Position at) throws IOException {
    text.skipBlanks();
    text.takeIf('*');
    List<String> words = new ArrayList<>();
    while (text.skipBlanks() != '=' && Cursor.isWordPart(text.peek()) && !text.atTreeOrEnd()) {
      words.add(Cursor.isQuote(text.peek()) ? text.quoted() : text.wordUntil('='));
    }
    String name = words.isEmpty() ? String.valueOf(count + 1) : String.join(" ", words);
    if (!text.takeIf('=') || text.skipBlanks() != '(') {
      throw text.error(
          at,
          "tree "
              + Words.shown(name)
              + " ends early, or lacks its '= ('; correct or remove that line");
    }
    return tree(name);
  }

  private void translate() throws IOException {
    table = new HashMap<>();
    while (text.skipBlanks() != Cursor.END && text.peek() != ';' && !text.atTreeOrEnd()) {
      Position at = text.position();
      String key = token();
      String name = translatedName();
      if (key.isEmpty() || name.isEmpty()) {
        throw text.error(
            at, "this entry of the TRANSLATE table is not a key and a name; write it as 1 'name',");
      }
      if (table.put(key, name) != null) {
        throw text.error(
            at, "the TRANSLATE table has the key " + Words.quoted(key) + " twice; remove one");
      }
      text.takeIf(',');
    }
    translation = new Translation(table, taxa);
  }

  /** Reads a name that may have spaces, up to a comma or the end of its line. */
  private String translatedName() throws IOException {
    List<String> words = new ArrayList<>();
    text.skipBlanks();
    long line = text.line();
    while (Cursor.isWordPart(text.skipBlanks()) && text.line() == line) {
      words.add(Cursor.isQuote(text.peek()) ? text.quoted() : text.word());
    }
    return TaxonNames.canonical(String.join(" ", words));
  }

  /** Reads {@code LINK TAXA = title}, by which Mesquite chooses among several lists of taxa. */
  private void link() throws IOException {
    text.skipBlanks();
    if (text.wordUntil('=').equalsIgnoreCase("taxa") && text.skipBlanks() == '=') {
      text.take();
      taxa = taxaByTitle.getOrDefault(token().toLowerCase(Locale.ROOT), taxa);
      translation = new Translation(table, taxa);
    }
    text.skipCommand();
  }

  private String token() throws IOException {
    return TaxonNames.canonical(Cursor.isQuote(text.skipBlanks()) ? text.quoted() : text.word());
  }
}
