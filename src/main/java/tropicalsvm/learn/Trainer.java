package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.List;
import tropicalsvm.learn.Model.Pair;

/**
 * Trains tropical SVMs (Tang, Wang and Yoshida, arXiv 2003.00677), one for each pair of classes.
 */
public final class Trainer {
  private Trainer() {}

  /**
   * Returns the model of a sample. With no attributes, or fewer than two classes that have rows, it
   * predicts the classes' frequencies.
   *
   * @throws IllegalArgumentException if a value is infinite, a row has the wrong length, or the
   *     settings do not suit the sample
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Model train(Sample sample, Settings settings) {
    try (Workers workers = new Workers(settings.numSlots())) {
      return train(sample, settings, workers);
    }
  }

  private static Model train(Sample sample, Settings settings, Workers workers) {
    Sample loaded = sample.loaded(workers);
    double[] classWeights = sample.classWeights();
    List<Pair> pairs = Model.pairsOf(classWeights, sample.attributes.size());
    List<TwoClasses> problems = new ArrayList<>();
    pairs.forEach(pair -> problems.add(loaded.select(pair.p(), pair.q())));
    List<Separator> separators =
        problems.isEmpty() ? List.of() : separate(problems, settings, workers);
    return new Model(sample.attributes, sample.classes, classWeights, separators);
  }

  private static List<Separator> separate(
      List<TwoClasses> problems, Settings settings, Workers workers) {
    return switch (settings.variant()) {
      case CASE_1, CASE_2, CASE_3, CASE_4, PAPER -> PaperTrainer.train(problems, settings, workers);
      case AUTO, GENERAL, ENSEMBLE -> GeneralTrainer.train(problems, settings, workers);
    };
  }
}
