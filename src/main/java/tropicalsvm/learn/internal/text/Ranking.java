package tropicalsvm.learn.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.text.Table.Column;

/** The attributes that decide, as a model's description lists them. */
public final class Ranking {
  private Ranking() {}

  /** Returns the table of the attributes that have a share in the decisions, the largest first. */
  public static Table of(String caption, double[] shares, Wording wording) {
    return Table.of(
        wording.isTrees() ? "Pairs that decide" : "Attributes that decide",
        caption,
        List.of(
            Column.numbers("Share"), Column.text(wording.isTrees() ? "Taxon pair" : "Attribute")),
        IntStream.range(0, shares.length)
            .filter(k -> shares[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -shares[k]))
            .map(k -> List.of(Wording.share(shares[k]), wording.attribute(k)))
            .toList());
  }
}
