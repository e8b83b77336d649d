package tropicalsvm.learn.internal.vote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import tropicalsvm.internal.Words;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.Ranking;

/**
 * The printed form of a {@link GeneralSeparator}, which stays short at any number of attributes.
 */
final class GeneralText {
  private static final int MAX_LINES = 10;
  private static final int MAX_NAMES = 3;

  private final GeneralSeparator model;
  private final List<String> attributes;
  private final List<String> classes;
  private final List<String> lines = new ArrayList<>();

  GeneralText(GeneralSeparator model, List<String> attributes, List<String> classes) {
    this.model = model;
    this.attributes = attributes;
    this.classes = classes;
    addIntroduction();
    addRegions();
    Finish finish = model.leading;
    add("");
    add(
        "Soft-margin LP solved by %s: margin %s, objective %s.",
        finish.solver(), number(finish.margin()), number(finish.objective()));
  }

  private void addIntroduction() {
    int count = model.numHyperplanes();
    switch (model.form) {
      case SINGLE -> add("One tropical hyperplane with %d sectors.", model.numSectors());
      case SHAKEN ->
          add(
              "A vote of %d tropical hyperplanes, all variations on this one with %d sectors.",
              count, model.numSectors() / count);
      case BOOSTED -> {
        add("A weighted vote of %d small tropical hyperplanes. The attributes that decide:", count);
        add("");
        lines.addAll(Ranking.lines(model.importance(), attributes));
        add("");
        add(
            "As a summary, one hyperplane on the leading attributes. It takes no part in the vote.");
      }
    }
  }

  private void addRegions() {
    List<Region> regions = model.leading.regions();
    regions.stream()
        .map(Region::fullest)
        .filter(sector -> sector.attribute() != Sector.CONSTANT)
        .findFirst()
        .ifPresent(
            sector ->
                add(
                    "%s: a tree takes the class of the value that is furthest %s its threshold.",
                    sector.minPlus() ? "Min-plus" : "Max-plus",
                    sector.minPlus() ? "below" : "above"));
    int width =
        Math.max("Class".length(), Math.max(classes.get(0).length(), classes.get(1).length()));
    add("");
    add("  %s   Trees  Right  Sector", padded("Class", width));
    for (Region region : regions.subList(0, Math.min(MAX_LINES, regions.size()))) {
      add(
          "  %s  %5.1f%%  %4.0f%%  %s",
          padded(classes.get(region.fullest().label()), width),
          100 * region.share(),
          100 * region.purity(),
          condition(region));
    }
    if (regions.size() > MAX_LINES) {
      double rest = regions.stream().skip(MAX_LINES).mapToDouble(Region::share).sum();
      add("  %s  %5.1f%%         in the other sectors", padded("", width), 100 * rest);
    }
  }

  private String condition(Region region) {
    Sector fullest = region.fullest();
    if (fullest.attribute() == Sector.CONSTANT) {
      return "no threshold is passed";
    }
    int more = region.sectors().size() - MAX_NAMES;
    String names =
        region.sectors().stream()
            .limit(MAX_NAMES)
            .map(sector -> attributes.get(sector.attribute()))
            .collect(Collectors.joining(" or "));
    return String.format(
        Locale.ROOT,
        "%s%s %s %s",
        names,
        more > 0 ? " or " + more + " more" : "",
        fullest.minPlus() ? "<" : ">",
        number(fullest.threshold()));
  }

  private static String number(double value) {
    return Words.rounded(value, 4);
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void add(String format, Object... values) {
    lines.add(String.format(Locale.ROOT, format, values));
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
