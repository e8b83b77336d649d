package tropicalsvm.learn.internal.vote;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.Examples;
import tropicalsvm.learn.GeneTreeSample;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.internal.LearnAccess;
import tropicalsvm.learn.internal.LogisticLoss;
import tropicalsvm.learn.internal.boost.Boosting;
import tropicalsvm.learn.internal.boost.Ensemble;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.fit.Calibration;
import tropicalsvm.learn.internal.fit.FlatHyperplane;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Lbfgs;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.fit.Learner.Form;
import tropicalsvm.learn.internal.fit.SingleHyperplane;
import tropicalsvm.learn.internal.fit.Vote;
import tropicalsvm.learn.internal.floors.SmoothingScale;
import tropicalsvm.lp.LinearProgram;
import tropicalsvm.lp.Solver;

/** Training works on float columns, with shortcuts. Each is held to the plain computation here. */
public class GeneralShortcutTest {
  private static final GeneTreeSample TREES = GeneTreeSample.of(8, 200, 0.5, 0.2, 1);
  private static final FloatColumns COLUMNS =
      TREES.withTrain(TREES.train().withMissing(0.1, new Random(1))).columns();
  private static final Fold FOLD = new Fold(COLUMNS, 2);

  private static List<Learner.OfHyperplane> hyperplaneLearners() {
    List<Learner.OfHyperplane> learners =
        Learners.entries(COLUMNS, LearnAccess.get().options(Settings.builder().build())).stream()
            .flatMap(entry -> entry.members.stream())
            .distinct()
            .filter(Learner.OfHyperplane.class::isInstance)
            .map(Learner.OfHyperplane.class::cast)
            .toList();
    assertEquals(7, learners.size());
    return learners;
  }

  private static double[] heldOutProbabilities(Vote vote) {
    return probabilities(
        Arrays.stream(FOLD.heldOut).mapToDouble(row -> vote.logOdds(COLUMNS.rows[row])).toArray());
  }

  private static double[] probabilities(double[] logOdds) {
    return Arrays.stream(logOdds).map(LogisticLoss::probability).toArray();
  }

  @Test
  public void repeatedSquaringIsTheExponential() {
    float[] column = COLUMNS.column(0, true);
    SmoothingScale logarithmic = SmoothingScale.logarithmic(COLUMNS.spread(0), 0.05, 3);
    for (SmoothingScale scale : List.of(logarithmic, SmoothingScale.linear(true, 3))) {
      float[] powers = new float[column.length];
      scale.exponentiate(column, 0.5, powers);
      for (int row = 0; row < column.length; row++) {
        double exponent = Math.max(-25, scale.slope * (scale.coordinate(column[row]) + 0.5));
        double tolerance = scale == logarithmic ? 1e-4 : 1e-3 + exponent * exponent / 1500;
        assertEquals(exponent, Math.log(powers[row]), tolerance);
      }
    }
  }

  @Test
  public void theRaceJudgesTheHyperplaneThatTheModelWouldHold() {
    for (Learner.OfHyperplane learner : hyperplaneLearners()) {
      assertArrayEquals(
          heldOutProbabilities(learner.fit(FOLD).alone()),
          probabilities(learner.heldOutLogOdds(FOLD).get(0)),
          0.01);
    }
  }

  @Test
  public void theFlatLayoutPredictsAsTheTermsDo() {
    Examples rows = TREES.test().withMissing(0.2, new Random(3));
    for (Learner.OfHyperplane learner : hyperplaneLearners()) {
      Vote vote = learner.fit(FOLD).alone();
      FlatHyperplane flat = new FlatHyperplane(vote);
      for (double shift : new double[] {0, -1}) {
        for (double[] row : rows.rows()) {
          double[] x = Arrays.stream(row).map(value -> value + shift).toArray();
          assertEquals(vote.logOdds(x), flat.logOdds(x), 1e-9);
        }
      }
    }
  }

  @Test
  public void theShakenCopiesStandForTheSmoothScore() {
    for (Learner.OfHyperplane learner : hyperplaneLearners()) {
      if (learner.forms().contains(Form.SHAKEN)) {
        double[] smooth = probabilities(learner.heldOutLogOdds(FOLD).get(1));
        double[] voted =
            heldOutProbabilities(
                learner.fit(FOLD).shaken(learner.slope(), new SplittableRandom(1)));
        double gap =
            IntStream.range(0, smooth.length)
                .mapToDouble(k -> Math.abs(smooth[k] - voted[k]))
                .average()
                .orElseThrow();
        assertEquals(0, gap, 0.04);
      }
    }
  }

  @Test
  public void mergedVotesGiveTheMeanOfTheirLogOdds() {
    List<Vote> votes = hyperplaneLearners().stream().map(one -> one.fit(FOLD).alone()).toList();
    Vote merged = Vote.mean(votes);
    for (double[] x : COLUMNS.rows) {
      double mean = votes.stream().mapToDouble(vote -> vote.logOdds(x)).average().orElseThrow();
      assertEquals(mean, merged.logOdds(x), 1e-9);
    }
  }

  @Test
  public void theEnsemblesVoteIsTheSumThatBoostingKept() {
    Ensemble ensemble = Ensemble.brief(COLUMNS, Algebra.AUTO, 1, 0);
    Boosting run = ensemble.boost(FOLD, 0);
    Vote vote = ensemble.merge(List.of(run), Calibration.NONE).vote;
    assertTrue(vote.voters().size() > 50);
    assertArrayEquals(
        heldOutProbabilities(vote), probabilities(ensemble.heldOutLogOdds(FOLD).get(0)), 1e-4);
  }

  @Test
  public void theSmallFinishingProgramHasTheOptimumOfOneRowATree() {
    Random random = new Random(2);
    SingleHyperplane hyperplane =
        new SingleHyperplane(List.of(), new int[] {0, 1, 2, 0, 3, 4}, new double[6], 3, 1);
    for (int round = 0; round < 30; round++) {
      double cost = 0.2 + 2 * random.nextDouble();
      FinishingProgram small = new FinishingProgram(hyperplane, cost, 200);
      LinearProgram plain = new LinearProgram();
      for (int k = 0; k < 12; k++) {
        plain.addVariable(0, k / 2 % 3 == 0 ? 0 : 0.25, FinishingProgram.charge(k / 2));
      }
      for (int tree = 0; tree < 200; tree++) {
        int i = random.nextInt(3) + tree % 2 * 3;
        int j = random.nextInt(3) + 3 - tree % 2 * 3;
        // Leads on the program's grid, where its rounding changes nothing.
        double lead = Math.rint(8 * (1.5 + random.nextGaussian())) / 8;
        small.add(i, j, lead, 1);
        int slack = plain.addVariable(0, Double.POSITIVE_INFINITY, cost);
        plain.addRow(
            new int[] {2 * i, 2 * i + 1, 2 * j, 2 * j + 1, slack},
            new double[] {1, -1, -1, 1, 1},
            FinishingProgram.MARGIN - lead,
            Double.POSITIVE_INFINITY);
      }
      double expected = FinishingProgram.MARGIN - Solver.AUTO.solve(plain).objective();
      assertEquals(expected, small.solve(Solver.AUTO).objective(), 1e-6);
    }
  }

  @Test
  public void theMinimiserFindsTheBottomOfABowl() {
    double[] bottom = {3, -2, 0.5};
    Lbfgs.Objective bowl =
        (x, gradient) -> {
          Arrays.setAll(gradient, k -> (k + 1) * (x[k] - bottom[k]));
          return IntStream.range(0, 3).mapToDouble(k -> gradient[k] * (x[k] - bottom[k]) / 2).sum();
        };
    assertArrayEquals(bottom, Lbfgs.minimise(bowl, 3, 20, 1e-12), 1e-4);
  }
}
