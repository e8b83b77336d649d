package tropicalsvm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import tropicalsvm.internal.Workers;
import tropicalsvm.internal.table.CsvWriter;
import tropicalsvm.learn.Model;
import weka.core.Utils;

/** Classifies rows a batch at a time, on all cores, and writes each batch as CSV. */
final class PredictionWriter {
  private static final int BATCH = 256;

  private record Pending(String file, String name, Supplier<double[]> distribution) {}

  private final List<String> classes;
  private final long total;
  private final Workers workers;
  private final Terminal terminal;
  private final CsvWriter csv;
  private final List<Pending> batch = new ArrayList<>();
  private long added;

  /** Writes the header for that many rows. */
  PredictionWriter(Model model, long total, Workers workers, Terminal terminal) throws IOException {
    this.classes = model.classes();
    this.total = total;
    this.workers = workers;
    this.terminal = terminal;
    List<String> header = new ArrayList<>(List.of("file", "tree", "class"));
    header.addAll(classes);
    csv = new CsvWriter(terminal.out, header);
  }

  /** Adds the next row. With the last, all are written. */
  void add(String file, String name, Supplier<double[]> distribution) throws IOException {
    batch.add(new Pending(file, name, distribution));
    if (++added < total && batch.size() < BATCH) {
      return;
    }
    List<double[]> distributions =
        workers.map(batch.size(), k -> batch.get(k).distribution().get());
    terminal.endProgress();
    for (int k = 0; k < batch.size(); k++) {
      String likeliest = classes.get(Utils.maxIndex(distributions.get(k)));
      csv.names(List.of(batch.get(k).file(), batch.get(k).name(), likeliest))
          .numbers(distributions.get(k))
          .endRow();
    }
    batch.clear();
    terminal.out.flush();
    if (added < total) {
      terminal.progress("Classifying", added, total);
    }
  }
}
