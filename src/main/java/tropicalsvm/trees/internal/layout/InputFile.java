package tropicalsvm.trees.internal.layout;

import java.nio.file.Path;

/**
 * A file to read trees from.
 *
 * @param folder the folder that is its class if folders are classes
 * @param found whether it was found in a folder, rather than named by the user
 */
public record InputFile(Path path, Path folder, boolean found) {
  /** Returns a file that the user named. */
  public static InputFile named(Path path) {
    return new InputFile(path, FileNames.folderOf(path), false);
  }
}
