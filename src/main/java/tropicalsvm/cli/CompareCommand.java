package tropicalsvm.cli;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tropicalsvm.internal.WholeFile;
import tropicalsvm.internal.table.FileFormat;
import weka.classifiers.functions.TropicalSVM;

@Command(
    name = "compare",
    description = "Says whether sets of trees can be told apart, how well, and by which taxa.",
    footer = Subcommand.CLASSIFIER_HELP)
final class CompareCommand implements Subcommand {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with pictures.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print JSON in place of words.")
  private boolean json;

  @Mixin private DataOptions data = new DataOptions();

  @Override
  public boolean takesClassifierOptions() {
    return true;
  }

  @Override
  public void run(Invocation invocation) throws Exception {
    Terminal terminal = invocation.terminal();
    TropicalSVM classifier = invocation.classifier();
    if (report != null) {
      checkReport(report);
    }
    try (WholeFile page = report == null ? null : WholeFile.at(report, data.files())) {
      Comparison comparison = Comparison.of(data.readClassified(terminal), classifier, terminal);
      if (page != null) {
        terminal.progress("Drawing the report");
        String html = ComparisonPage.of(comparison, invocation);
        page.writeText(out -> out.write(html));
        page.commit();
        terminal.printMessage("Wrote the report to " + report + ".");
      }
      terminal.endProgress();
      if (json) {
        ComparisonJson.write(comparison, terminal.notes(), terminal.out);
      } else {
        terminal.out.write(ComparisonText.of(comparison));
      }
    }
  }

  private static void checkReport(Path report) throws IOException {
    // Otherwise `--report *.nwk` would write over a tree file.
    if (Files.isRegularFile(report)
        && Files.size(report) > 0
        && !FileFormat.endsIn(report, "html?")) {
      throw new IOException(
          report + ": the report would replace this file; give it a name that ends in .html");
    }
    try {
      Font.decode(null).getMaxCharBounds(new FontRenderContext(null, false, false));
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new IOException(
          "This Java finds no fonts to draw the report with; install fontconfig and a font such as"
              + " Liberation Sans, or leave out --report.",
          e);
    }
  }
}
