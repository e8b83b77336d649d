package tropicalsvm.trees.internal.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.internal.Remarks;
import tropicalsvm.trees.internal.TaxonNames;
import tropicalsvm.trees.internal.parse.Cursor.Position;

/** Reads the commands of NEXUS text that are not trees, for the taxa that they declare. */
final class NexusCommands {
  private enum Block {
    /** Between blocks, where the commands of a TREES block that lost its BEGIN are still read. */
    NONE,
    /** Between blocks after the END of a TREES block, where a tree is no part of the data. */
    AFTER_TREES,
    TREES,
    /** TAXA, or a block that may declare taxa in its place. */
    TAXA,
    FOREIGN
  }

  private final Cursor text;
  private final ParseContext context;
  private Block block = Block.NONE;
  private boolean treesBegun;
  private String title = "";
  private final Map<String, List<String>> taxaByTitle = new HashMap<>();
  private List<String> taxa = List.of();
  private Map<String, String> table = Map.of();
  private MatrixTaxa matrix = new MatrixTaxa();

  /** The rows of the latest MATRIX, unless TAXLABELS has listed the taxa since the file's start. */
  private @Nullable List<String> matrixRows;

  private boolean taxaListed;
  private Translation translation;

  NexusCommands(Cursor text, ParseContext context) {
    this.text = text;
    this.context = context;
    translation = new Translation(context);
  }

  /** Returns the taxa that the labels of the next tree stand for. */
  Translation translation() {
    return translation;
  }

  /** Tells whether a tree comes next, with or without its TREE command. */
  boolean atTree() throws IOException {
    return (block == Block.TREES || block == Block.NONE) && atAnyTree();
  }

  private boolean atAnyTree() throws IOException {
    return text.peek() == '('
        || text.atKeyword("tree")
        || text.atKeyword("utree")
        || text.upcoming(5).equalsIgnoreCase("tree*");
  }

  /** Reads one command that is not {@linkplain #atTree a tree}. */
  void read() throws IOException {
    Position at = text.position();
    if (block == Block.AFTER_TREES && atAnyTree()) {
      context.remarks().add(Remarks.Kind.AFTER_END, text.source() + ":" + at.line());
      text.skipCommand();
      return;
    }
    String command = text.word().toLowerCase(Locale.ROOT);
    switch (command) {
      case "#nexus" -> {
        block = Block.NONE;
        treesBegun = false;
        taxaListed = false;
      }
      case "begin" -> begin();
      case "end", "endblock" -> block = treesBegun ? Block.AFTER_TREES : Block.NONE;
      default -> {
        switch (block) {
          case TAXA -> taxaCommand(command);
          case FOREIGN -> text.skipCommand();
          default -> treesCommand(command, at);
        }
      }
    }
  }

  private void begin() throws IOException {
    block =
        switch (token(text).toLowerCase(Locale.ROOT)) {
          case "trees" -> Block.TREES;
          case "taxa", "data", "characters" -> Block.TAXA;
          default -> Block.FOREIGN;
        };
    treesBegun |= block == Block.TREES;
    title = "";
    table = Map.of();
    matrix = new MatrixTaxa();
    translateAnew();
  }

  private void translateAnew() {
    translation =
        matrixRows != null && table.isEmpty()
            ? Translation.ofMatrix(context, matrixRows, text.source())
            : new Translation(context, table, taxa);
  }

  private void treesCommand(String command, Position at) throws IOException {
    switch (command) {
      case "translate" -> translate();
      case "link" -> link();
      default -> skipUnlessItHoldsATree(command, at);
    }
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
      if (token(text).isEmpty()) {
        text.take();
      }
    }
  }

  private void taxaCommand(String command) throws IOException {
    switch (command) {
      case "title" -> title = token(text).toLowerCase(Locale.ROOT);
      case "taxlabels" -> taxLabels();
      case "dimensions", "format" -> matrix.readSettings(text);
      case "matrix" -> {
        if (!taxaListed) {
          matrixRows = matrix.readRows(text);
        }
      }
      default -> {}
    }
    text.skipCommand();
    translateAnew();
  }

  private void taxLabels() throws IOException {
    taxa = new ArrayList<>();
    for (String name = token(text); !name.isEmpty(); name = token(text)) {
      taxa.add(name);
      text.takeIf(',');
    }
    taxaByTitle.put(title, taxa);
    taxaListed = true;
    matrixRows = null;
  }

  private void translate() throws IOException {
    // A table of its own shows a block that lost its BEGIN.
    block = Block.TREES;
    table = new HashMap<>();
    while (text.skipBlanks() != Cursor.END && text.peek() != ';' && !text.atTreeOrEnd()) {
      Position at = text.position();
      String key = token(text);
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
    translateAnew();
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
      taxa = taxaByTitle.getOrDefault(token(text).toLowerCase(Locale.ROOT), taxa);
      translateAnew();
    }
    text.skipCommand();
  }

  /** Reads a word or a quoted name, in its one spelling. */
  static String token(Cursor text) throws IOException {
    return TaxonNames.canonical(Cursor.isQuote(text.skipBlanks()) ? text.quoted() : text.word());
  }
}
