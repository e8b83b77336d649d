package tropicalsvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;

/** A test's own folder. */
final class Scratch extends TemporaryFolder {
  Path path() {
    return getRoot().toPath();
  }

  Path path(String name) {
    return path().resolve(name);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(path(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  /** Returns the names in the folder, hidden ones included. */
  List<String> names() throws IOException {
    try (Stream<Path> entries = Files.list(path())) {
      return entries.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
