package tropicalsvm.learn.internal.vote;

import java.util.List;
import java.util.stream.Stream;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.Learner;

/**
 * One form of one learner, or the mean of several's shaken votes, as it enters the {@link Race}.
 *
 * @param favoured whether theory says that it suits the rows. The others have a handicap.
 */
record Entry(List<Learner> learners, Form form, boolean favoured) {
  /** Returns an entry for each form of a learner. */
  static Stream<Entry> of(Learner learner, boolean favoured) {
    return learner.forms().stream().map(form -> new Entry(List.of(learner), form, favoured));
  }

  /** Returns the entry of its learner's sequel, if there is one. */
  Stream<Entry> sequel() {
    return learners.get(0).sequel().stream().flatMap(next -> of(next, favoured));
  }

  /**
   * Returns its kind. The vote takes the best entry of each, since the others say much the same.
   */
  Form kind() {
    return form == Form.SHAKEN ? Form.SINGLE : form;
  }
}
