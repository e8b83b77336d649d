package tropicalsvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tropicalsvm.internal.WholeFile;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.table.Arff;
import tropicalsvm.internal.table.CsvWriter;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.internal.table.FileFormat;

@Command(name = "convert", description = "Writes trees as a table of leaf-to-leaf distances.")
final class ConvertCommand implements Subcommand {
  @Option(
      names = "--output",
      paramLabel = "FILE",
      required = true,
      description = "The table. Its name ends in .arff or .csv, and then .gz to compress it.")
  private Path output = Path.of("");

  @Mixin private DataOptions data = new DataOptions();

  @Override
  public void run(Invocation invocation) throws IOException {
    Terminal terminal = invocation.terminal();
    boolean arff = FileFormat.endsIn(output, "arff");
    if (!arff && !FileFormat.endsIn(output, "csv")) {
      throw new IOException(output + ": the name tells the format; end it in .arff or .csv");
    }
    try (WholeFile file = WholeFile.at(output, data.files())) {
      Dataset table = data.read(terminal);
      terminal.progress("Writing");
      if (arff) {
        file.writeText(out -> Arff.write(table, out));
      } else {
        file.writeText(out -> CsvWriter.write(table, out));
        if (table.rows().stream().anyMatch(row -> row.weight() != 1)) {
          terminal.note("CSV has no place for the rows' weights; ARFF keeps them.");
        }
      }
      file.commit();
      terminal.printMessage(
          "Wrote %s of %s to %s."
              .formatted(
                  Words.count(table.rows().size(), "row"),
                  Words.count(table.attributes().size(), "attribute"),
                  output));
    }
  }
}
