package tropicalsvm.learn.internal.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.LinearRule;
import tropicalsvm.learn.internal.fit.Rule;
import tropicalsvm.learn.internal.fit.Vote;

/**
 * One learner's part in a model.
 *
 * @param weight what its log-odds are multiplied by in a vote
 * @param accuracy the share of held-out rows that it put in their class; NaN if none is known
 */
public record Member(Form form, Rule rule, double weight, double accuracy) {
  /** In a vote, no member's log-odds count for more than these: odds of 100 to 1. */
  private static final double SUREST = 4.6;

  /** Returns log-odds as a vote counts them. */
  public static double bounded(double logOdds) {
    return Math.max(-SUREST, Math.min(SUREST, logOdds));
  }

  /** Returns its hyperplanes, if it has any. */
  public Optional<Vote> hyperplanes() {
    return rule instanceof Vote vote ? Optional.of(vote) : Optional.empty();
  }

  void write(DataOutput out) throws IOException {
    form.write(out);
    rule.write(out);
    out.writeDouble(weight);
    out.writeDouble(accuracy);
  }

  static Member read(DataInput in) throws IOException {
    Form form = Form.read(in);
    Rule rule = form == Form.SUM || form == Form.LIKENESS ? LinearRule.read(in) : Vote.read(in);
    return new Member(form, rule, in.readDouble(), in.readDouble());
  }
}
