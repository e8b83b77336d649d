package tropicalsvm.report.internal.comparison;

import java.io.File;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Where a comparison came from, which its result does not know.
 *
 * @param name gives a row's own name, such as its gene or window, or its number in its file
 * @param file gives the path of a row's file
 * @param notes what the user was told while the data was read and compared
 * @param command what would make the page again, or nothing
 * @param version the program's name and version
 */
public record Provenance(
    IntFunction<String> name,
    IntFunction<String> file,
    List<String> notes,
    String command,
    String version) {

  /** Returns the name of a row's file, without its folders. */
  String fileName(int row) {
    String path = file.apply(row);
    return path.substring(
        Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
  }
}
