package tropicalsvm.accuracy;

import java.util.List;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;

/**
 * A classifier's result on test rows.
 *
 * @param brier half the squared error of the probabilities, summed over the classes
 */
record Score(double accuracy, double brier) {

  /** Returns the mean over the problems, each of which counts the same. */
  static Score mean(List<Problem> problems, Class<? extends Classifier> kind, String... options) {
    return mean(each(problems, kind, options));
  }

  static List<Score> each(
      List<Problem> problems, Class<? extends Classifier> kind, String... options) {
    return problems.parallelStream().map(one -> of(one, kind, options)).toList();
  }

  static Score mean(List<Score> scores) {
    return new Score(
        scores.stream().mapToDouble(Score::accuracy).average().orElseThrow(),
        scores.stream().mapToDouble(Score::brier).average().orElseThrow());
  }

  static Score of(Problem problem, Class<? extends Classifier> kind, String... options) {
    try {
      AbstractClassifier classifier = (AbstractClassifier) kind.getConstructor().newInstance();
      if (options.length > 0) {
        classifier.setOptions(options.clone());
      }
      classifier.buildClassifier(problem.train());
      Evaluation evaluation = new Evaluation(problem.train());
      evaluation.evaluateModel(classifier, problem.test());
      double error = evaluation.rootMeanSquaredError();
      return new Score(
          evaluation.pctCorrect() / 100, error * error * problem.train().numClasses() / 2);
    } catch (Exception e) {
      throw new AssertionError(kind.getSimpleName() + " failed on " + problem.name(), e);
    }
  }
}
