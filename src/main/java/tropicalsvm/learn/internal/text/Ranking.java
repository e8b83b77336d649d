package tropicalsvm.learn.internal.text;

import java.util.List;
import tropicalsvm.learn.internal.Shares;
import tropicalsvm.learn.internal.text.Table.Column;

/** The attributes that decide, as a model's description lists them. */
public final class Ranking {
  private Ranking() {}

  /** Returns the table of the attributes that have a share in the decisions, the largest first. */
  public static Table of(String caption, double[] shares, Wording wording) {
    return Table.of(
        "What decides",
        caption,
        List.of(
            Column.numbers("Share"),
            Column.text(wording.isTrees() ? "Distance or branch" : "Attribute")),
        Shares.ranking(shares)
            .filter(k -> shares[k] > 0)
            .mapToObj(k -> List.of(Wording.share(shares[k]), wording.attribute(k)))
            .toList());
  }
}
