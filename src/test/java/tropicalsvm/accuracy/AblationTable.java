package tropicalsvm.accuracy;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.learn.internal.pairwise.PairwiseModel;
import tropicalsvm.learn.internal.pairwise.PairwiseTrainer;
import tropicalsvm.learn.internal.stacking.Ablation;
import weka.classifiers.functions.SMO;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Prints what the default's parts add on the studies. Its name keeps it out of {@code mvn verify},
 * and the profile {@code accuracy} asks for it.
 */
public class AblationTable {

  @Test
  public void withAnyOnePartSwitchedOffTheDefaultStillLeadsSmo() throws IOException {
    List<Problem> studies = Problem.studies();
    double[] means =
        EnumSet.range(Ablation.NONE, Ablation.TROPICAL_LEARNERS_ALONE).stream()
            .mapToDouble(
                ablation ->
                    studies.parallelStream()
                        .mapToDouble(study -> accuracy(study, ablation))
                        .average()
                        .orElseThrow())
            .toArray();
    double smo = Score.mean(studies, SMO.class).accuracy();
    System.out.printf(
        Locale.ROOT,
        "%n| Default | Without the LP | Without tropical learners | Tropical learners alone | SMO |%n"
            + "|---|---|---|---|---|%n| %.3f | %.3f | %.3f | %.3f | %.3f |%n",
        means[Ablation.NONE.ordinal()],
        means[Ablation.WITHOUT_LP.ordinal()],
        means[Ablation.WITHOUT_TROPICAL_LEARNERS.ordinal()],
        means[Ablation.TROPICAL_LEARNERS_ALONE.ordinal()],
        smo);
    assertTrue(Arrays.stream(means).allMatch(mean -> mean > smo));
  }

  private static double accuracy(Problem study, Ablation ablation) {
    PairwiseModel model = train(LabelledRows.of(sample(study.train())), ablation);
    return study.test().stream()
            .filter(row -> Utils.maxIndex(model.distribution(values(row))) == row.classValue())
            .mapToDouble(Instance::weight)
            .sum()
        / study.test().sumOfWeights();
  }

  private static PairwiseModel train(LabelledRows rows, Ablation ablation) {
    try (Workers workers = new Workers(1)) {
      return PairwiseTrainer.train(rows, Settings.builder().build(), workers, ablation);
    }
  }

  private static Sample sample(Instances data) {
    return new Sample(
        IntStream.range(0, data.classIndex()).mapToObj(k -> data.attribute(k).name()).toList(),
        IntStream.range(0, data.numClasses()).mapToObj(data.classAttribute()::value).toList(),
        data.stream().map(AblationTable::values).toArray(double[][]::new),
        data.stream().mapToInt(row -> (int) row.classValue()).toArray(),
        data.stream().mapToDouble(Instance::weight).toArray());
  }

  private static double[] values(Instance row) {
    return Arrays.copyOf(row.toDoubleArray(), row.classIndex());
  }
}
