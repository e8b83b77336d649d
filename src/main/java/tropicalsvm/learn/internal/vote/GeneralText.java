package tropicalsvm.learn.internal.vote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import tropicalsvm.internal.Words;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.text.Paragraph;
import tropicalsvm.learn.internal.text.Passage;
import tropicalsvm.learn.internal.text.Ranking;
import tropicalsvm.learn.internal.text.Table;
import tropicalsvm.learn.internal.text.Table.Column;
import tropicalsvm.learn.internal.text.Wording;

/** The description of a {@link GeneralSeparator}. */
final class GeneralText {
  private static final int MAX_NAMES = 3;

  private final GeneralSeparator model;
  private final Wording wording;

  GeneralText(GeneralSeparator model, Wording wording) {
    this.model = model;
    this.wording = wording;
  }

  List<Passage> passages() {
    List<Passage> passages = new ArrayList<>(introduction());
    passages.add(regions());
    Finish finish = model.leading;
    passages.add(
        Paragraph.of(
            "Soft-margin LP solved by %s: margin %s, objective %s."
                .formatted(
                    finish.solver(),
                    wording.number(finish.margin()),
                    wording.number(finish.objective()))));
    return passages;
  }

  private List<Passage> introduction() {
    int count = model.numHyperplanes();
    String sectors = Words.count(model.numSectors() / Math.max(1, count), "sector");
    return switch (model.form) {
      case SINGLE -> List.of(Paragraph.of("One tropical hyperplane with " + sectors + "."));
      case SHAKEN ->
          List.of(
              Paragraph.of(
                  "A vote of %s, all variations on this one with %s."
                      .formatted(Words.count(count, "tropical hyperplane"), sectors)));
      case BOOSTED ->
          List.of(
              Ranking.of(
                  "A weighted vote of %s. The attributes that decide:"
                      .formatted(Words.count(count, "small tropical hyperplane")),
                  model.importance(),
                  wording),
              Paragraph.of(
                  "As a summary, one hyperplane on the leading attributes. It takes no part in the vote."));
    };
  }

  private Table regions() {
    List<Region> regions = model.leading.regions();
    String rule =
        regions.stream()
            .map(Region::fullest)
            .filter(sector -> sector.attribute() != Sector.CONSTANT)
            .findFirst()
            .map(
                sector ->
                    "%s: a %s takes the class of the value that is furthest %s its threshold."
                        .formatted(
                            sector.minPlus() ? "Min-plus" : "Max-plus",
                            wording.row(),
                            sector.minPlus() ? "below" : "above"))
            .orElse("");
    return Table.of(
        Table.SECTORS,
        rule,
        List.of(
            Column.text("Class"),
            Column.numbers(wording.rowsTitle()),
            Column.numbers("Right"),
            Column.text("Sector")),
        regions.stream()
            .map(
                region ->
                    List.of(
                        wording.className(region.fullest().label() == 0),
                        Wording.share(region.share()),
                        Words.percent(region.purity()),
                        condition(region)))
            .toList());
  }

  private String condition(Region region) {
    Sector fullest = region.fullest();
    if (fullest.attribute() == Sector.CONSTANT) {
      return "no threshold is passed";
    }
    if (region.sectors().size() == 1) {
      return wording.condition(fullest.attribute(), fullest.minPlus(), fullest.threshold());
    }
    int more = region.sectors().size() - MAX_NAMES;
    return region.sectors().stream()
            .limit(MAX_NAMES)
            .map(sector -> wording.attribute(sector.attribute()))
            .collect(Collectors.joining(" or "))
        + (more > 0 ? " or " + more + " more" : "")
        + (fullest.minPlus() ? " < " : " > ")
        + wording.number(fullest.threshold());
  }
}
