package tropicalsvm.learn;

import java.util.List;

/** Trains the paper's variants. */
final class PaperTrainer {
  private PaperTrainer() {}

  static List<Separator> train(List<TwoClasses> pairs, Settings settings, Workers workers) {
    if (pairs.isEmpty()) {
      return List.of();
    }
    throw new IllegalArgumentException("-variant " + settings.variant() + " has no learner yet.");
  }
}
