package tropicalsvm.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV in which numbers lose no digit and names stay text. */
final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final String MISSING = "NA";

  private final CSVPrinter printer;

  CsvWriter(Writer out, List<String> header) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
    names(header).endRow();
  }

  static void write(Dataset data, Writer out) throws IOException {
    boolean classified = !data.classes().isEmpty();
    List<String> header = new ArrayList<>(data.attributes());
    if (classified) {
      header.add(data.classAttribute());
    }
    CsvWriter csv = new CsvWriter(out, header);
    for (Dataset.Row row : data.rows()) {
      csv.numbers(row.values());
      if (row.label() != Dataset.UNKNOWN) {
        csv.names(List.of(data.classes().get(row.label())));
      } else if (classified) {
        csv.printer.print(MISSING);
      }
      csv.endRow();
    }
  }

  CsvWriter names(List<String> names) throws IOException {
    for (String name : names) {
      printer.print(Cells.guarded(name));
    }
    return this;
  }

  CsvWriter numbers(double[] values) throws IOException {
    for (double value : values) {
      printer.print(Double.isNaN(value) ? MISSING : Words.exact(value));
    }
    return this;
  }

  void endRow() throws IOException {
    printer.println();
  }
}
