package tropicalsvm.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import tropicalsvm.trees.TextFiles;

/** What an input holds. */
public enum FileFormat {
  TREES,
  ARFF,
  CSV;

  private static final int HEAD = 1 << 14;
  private static final Pattern TREE_START =
      Pattern.compile("(?i)\\s*(#nexus|\\[|\\([^\\r\\n]*[:(])");
  private static final Pattern TREE_TEXT = Pattern.compile("(?im)^\\s*(\\(|begin\\s)|\\([^()]*:");
  private static final Pattern ARFF_TEXT = Pattern.compile("(?im)^\\s*@(relation|attribute)\\s");

  /** Goes by the content where that is plain, and otherwise by the name. */
  public static FileFormat of(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      // A folder, a pipe that can be read only once, or a mistake that the tree reader explains.
      return TREES;
    }
    CharBuffer head = CharBuffer.allocate(HEAD);
    try (Reader text = TextFiles.open(path)) {
      int count = 0;
      while (count >= 0 && head.hasRemaining()) {
        count = text.read(head);
      }
    }
    head.flip();
    if (TREE_START.matcher(head).lookingAt()) {
      return TREES;
    }
    if (ARFF_TEXT.matcher(head).find() || endsIn(path, "arff")) {
      return ARFF;
    }
    boolean table =
        endsIn(path, "csv|tsv|tab") || (endsIn(path, "txt|dat") && !TREE_TEXT.matcher(head).find());
    return table ? CSV : TREES;
  }

  /** Tells whether a name has one of the endings, gzipped or not. */
  public static boolean endsIn(Path path, String endings) {
    return path.toString().matches("(?is).*\\.(" + endings + ")(\\.gz)?");
  }
}
