package tropicalsvm.structure;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** A newcomer can take in any package at a glance. */
public class PackagesTest {
  private static final int TOO_MANY_FILES = 25;

  @Test
  public void eachPackageIsSmall() throws IOException {
    MainSources.byPackage()
        .forEach((name, files) -> assertTrue("Split " + name, files.size() < TOO_MANY_FILES));
  }

  /** The packages in which Weka looks for plugins are its own, and it describes them. */
  @Test
  public void eachPackageOfOursSaysWhatItIsForAndWhetherItIsInternal() throws IOException {
    for (Map.Entry<String, List<Path>> files : MainSources.byPackage().entrySet()) {
      String name = files.getKey();
      if (name.startsWith("weka.") && !MainSources.isInternal(name)) {
        continue;
      }
      Path info = files.getValue().get(0).resolveSibling("package-info.java");
      assertTrue(info + " is missing.", Files.exists(info));
      String text = Files.readString(info).replaceAll("\\s*\n \\* ", " ");
      assertTrue(info + " lacks a comment.", text.startsWith("/**"));
      assertTrue(info + " lacks @NullMarked.", text.contains("@NullMarked"));
      assertTrue(
          info + " must say that it is no part of the public interface.",
          !MainSources.isInternal(name) || text.contains("no part of the public interface"));
    }
  }
}
