package tropicalsvm.learn.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tropicalsvm.internal.Words;
import tropicalsvm.learn.SectorIndices;
import tropicalsvm.learn.internal.TrainingOptions;

/** The printed form of a {@link PaperSeparator}. It is plain ASCII, apart from the users' names. */
final class PaperText {
  private static final List<String> ROLES = List.of("iP", "jP", "iQ", "jQ");
  private static final int DIGITS = 7;

  private PaperText() {}

  /** Returns what the printed model says of the settings. */
  static String notes(TrainingOptions options, String origin) {
    String rule = "learnt from the training rows";
    if (options.depthRatio().isPresent()) {
      double depthRatio = options.depthRatio().getAsDouble();
      rule =
          "the paper's table for depth ratio "
              + number(depthRatio)
              + (depthRatio <= options.eta() ? " <= eta " : " > eta ")
              + number(options.eta());
    }
    return String.join(
        "\n",
        "Slack:     " + (options.hardMargin() ? "none" : "at cost " + number(options.cost())),
        "Indices:   " + origin,
        "Classes:   " + rule,
        "Solver:    " + options.solver().library());
  }

  static String of(PaperSeparator model, List<String> attributes, String classP, String classQ) {
    Locator locator = model.locator();
    int[] indices = IndexRoles.all(locator.indices);
    List<List<String>> sectors = new ArrayList<>();
    sectors.add(List.of("Index", "Attribute", "Omega"));
    for (int role = 0; role < indices.length; role++) {
      double omega = locator.omega[indices[role]];
      sectors.add(
          List.of(
              ROLES.get(role),
              attributes.get(indices[role]),
              number(locator.minPlus ? -omega : omega)));
    }
    return String.join(
        "\n",
        "Algorithm "
            + IndexRoles.caseNumber(locator.indices.variant())
            + " of the paper, in "
            + (locator.minPlus ? "min-plus" : "max-plus"),
        "Margin:    " + number(model.margin()),
        "Objective: " + number(model.objective()),
        model.notes(),
        "",
        table(sectors),
        "",
        "A row's class depends on where omega + value is "
            + (locator.minPlus ? "smallest:" : "largest:"),
        "",
        table(cells(model, attributes, classP, classQ)));
  }

  /** Lists every sector, and the ties that training rows lie on. */
  private static List<List<String>> cells(
      PaperSeparator model, List<String> attributes, String classP, String classQ) {
    SectorIndices indices = model.locator().indices;
    double[] shares = model.odds().shares;
    IntStream sectors =
        Arrays.stream(IndexRoles.active(indices)).map(k -> CellWeights.ofSector(indices, k));
    IntStream ties = IntStream.range(1, CellWeights.COUNT).filter(cell -> shares[cell] > 0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Sector", "Class", "Training rows"));
    for (int cell :
        IntStream.concat(IntStream.concat(sectors, ties), IntStream.of(0)).distinct().toArray()) {
      String names =
          Arrays.stream(model.attributesOf(cell))
              .mapToObj(attributes::get)
              .collect(Collectors.joining(" = "));
      rows.add(
          List.of(
              cell == 0 ? "none of these" : names,
              model.odds().isP(cell) ? classP : classQ,
              String.format(Locale.ROOT, "%5.1f%%", 100 * shares[cell])));
    }
    return rows;
  }

  private static String table(List<List<String>> rows) {
    int first = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
    int second = rows.stream().mapToInt(row -> row.get(1).length()).max().orElseThrow();
    String layout = "  %-" + first + "s  %-" + second + "s  %s";
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, layout, row.toArray()))
        .collect(Collectors.joining("\n"));
  }

  private static String number(double value) {
    return Words.rounded(value, DIGITS);
  }
}
