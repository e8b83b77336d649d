package tropicalsvm.learn;

import java.util.List;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.internal.ClassPair;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.learn.internal.LearnAccess;
import tropicalsvm.learn.internal.TrainingOptions;
import tropicalsvm.learn.internal.TwoClasses;
import tropicalsvm.learn.internal.coordinates.Coordinates;
import tropicalsvm.learn.internal.model.ModelInputs;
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
    double[] classWeights = sample.classWeights();
    List<ClassPair> pairs = ClassPair.among(classWeights, sample.attributes.size());
    if (!options.isOfThePaper() && !pairs.isEmpty()) {
      GeneralTrainer.Result result = GeneralTrainer.train(sample, pairs, options, workers);
      return new Model(
          sample.attributes, sample.classes, classWeights, result.inputs(), result.separators());
    }
    double[][] loaded = sample.load(workers);
    List<TwoClasses> problems =
        pairs.stream().map(pair -> sample.select(loaded, pair.p(), pair.q())).toList();
    return new Model(
        sample.attributes,
        sample.classes,
        classWeights,
        ModelInputs.of(Coordinates.ofAttributes(sample.attributes.size())),
        pairs.isEmpty() ? List.of() : PaperTrainer.train(problems, options, workers));
  }
}
