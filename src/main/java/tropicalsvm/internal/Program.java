package tropicalsvm.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** How results name the program that made them. */
public final class Program {
  private Program() {}

  /** Returns the name and the version. */
  public static String version() {
    return "TropicalSVM "
        + Objects.requireNonNullElse(
            Program.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** Returns the line that gives the program these words in a shell. */
  public static String commandLine(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w%+,./:=@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "java -jar tropical-svm.jar ", ""));
  }
}
