package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.List;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.Model.Pair;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.learn.internal.LearnAccess;
import tropicalsvm.learn.internal.Separator;
import tropicalsvm.learn.internal.TrainingOptions;
import tropicalsvm.learn.internal.TwoClasses;
import tropicalsvm.learn.internal.paper.PaperTrainer;
import tropicalsvm.learn.internal.vote.GeneralTrainer;

/**
 * Trains tropical SVMs (Tang, Wang and Yoshida, arXiv 2003.00677), one for each pair of classes.
 */
public final class Trainer {
  static {
    LearnAccess.register(new Access());
  }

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
    try (Workers workers = new Workers(settings.options.numSlots())) {
      return train(sample.rows, settings.options, workers);
    }
  }

  static Model train(LabelledRows sample, TrainingOptions options, Workers workers) {
    double[][] loaded = sample.load(workers);
    double[] classWeights = sample.classWeights();
    List<Pair> pairs = Model.pairsOf(classWeights, sample.attributes.size());
    List<TwoClasses> problems = new ArrayList<>();
    pairs.forEach(pair -> problems.add(sample.select(loaded, pair.p(), pair.q())));
    List<Separator> separators =
        problems.isEmpty() ? List.of() : separate(problems, options, workers);
    return new Model(sample.attributes, sample.classes, classWeights, separators);
  }

  private static List<Separator> separate(
      List<TwoClasses> problems, TrainingOptions options, Workers workers) {
    return switch (options.variant()) {
      case CASE_1, CASE_2, CASE_3, CASE_4, PAPER -> PaperTrainer.train(problems, options, workers);
      case AUTO, GENERAL, ENSEMBLE -> GeneralTrainer.train(problems, options, workers);
    };
  }
}
