package tropicalsvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tropicalsvm.internal.table.CsvWriter;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.learn.Model;
import weka.core.Utils;

@Command(
    name = "predict",
    description =
        "Classifies new trees. Writes CSV: file, tree, class, and each class's probability.")
final class PredictCommand implements Subcommand {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      required = true,
      description = "A model that `train` or Weka saved.")
  private Path modelFile = Path.of("");

  @Parameters(
      paramLabel = "TREES",
      arity = "1..*",
      description = "Tree files, a folder of them, or one table with the model's columns.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private TreeFlags flags = new TreeFlags();

  @Override
  public void run(Invocation invocation) throws IOException {
    Terminal terminal = invocation.terminal();
    ModelFile saved = ModelFile.read(modelFile);
    Model model = saved.model();
    List<Dataset.Row> rows =
        new Input(paths, flags, terminal).readAfter(saved.relation(), model.attributes()).rows();
    terminal.progress("Classifying");
    List<double[]> distributions =
        rows.parallelStream().map(row -> model.distribution(row.values())).toList();
    terminal.endProgress();

    List<String> header = new ArrayList<>(List.of("file", "tree", "class"));
    header.addAll(model.classes());
    CsvWriter csv = new CsvWriter(terminal.out, header);
    for (int r = 0; r < rows.size(); r++) {
      String likeliest = model.classes().get(Utils.maxIndex(distributions.get(r)));
      csv.names(List.of(rows.get(r).file(), rows.get(r).name(), likeliest))
          .numbers(distributions.get(r))
          .endRow();
    }
  }
}
