package tropicalsvm.learn.internal.stacking;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.GeneTreeSample;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Variant;
import tropicalsvm.learn.internal.ClassPair;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.learn.internal.fit.Fold;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.model.BaseModel;
import tropicalsvm.learn.internal.model.GeneralSeparator;
import tropicalsvm.learn.internal.pairwise.PairwiseModel;
import tropicalsvm.learn.internal.pairwise.PairwiseTrainer;
import tropicalsvm.lp.Solver;

/** The linear program decides the model, and the model claims no more than what happened. */
public class StackingTest {
  private static final int ROWS = 400;

  /** Stands for a learner. It gives each row the right sign, except on every so many. */
  private record Erring(Form form, int period, int phase) implements Learner {
    @Override
    public List<Form> forms() {
      return List.of(form);
    }

    @Override
    public IntStream coordinates() {
      return IntStream.empty();
    }

    @Override
    public List<double[]> heldOutLogOdds(Fold fold) {
      return List.of(
          Arrays.stream(fold.heldOut)
              .mapToDouble(row -> (row % period == phase ? -2 : 2) * (row < ROWS / 2 ? 1 : -1))
              .toArray());
    }
  }

  private static EarlyElimination validated(List<Candidate> candidates) {
    return new EarlyElimination(
        GeneTreeSample.chequerboard(ROWS, 1).table(false),
        List.of(new ClassPair(0, 1)),
        Folds.COUNT,
        candidates);
  }

  private static Stacking stack(double cost, Learner... learners) {
    EarlyElimination validation =
        validated(Stream.of(learners).flatMap(one -> Candidate.of(one, Prior.FAVOURED)).toList());
    return Stacking.of(validation, Settings.builder().cost(cost).build(), Ablation.NONE);
  }

  @Test
  public void theProgramMovesTheWeightsFromTheirStart() {
    // The third trails and starts with little weight, but it mends each error of the other two.
    Learner[] learners = {
      new Erring(Form.BOOSTED, 20, 0),
      new Erring(Form.KERNEL_RIDGE, 20, 1),
      new Erring(Form.LINEAR_SVM, 5, 2)
    };
    assertEquals(2, stack(1e-6, learners).baseLearners().size());
    Stacking stack = stack(100, learners);
    assertEquals(3, stack.baseLearners().size());
    assertTrue(stack.outcome().notes().contains("Its answer is this stack."));
  }

  @Test
  public void aHyperplaneThatIsAsGoodAsTheStackStandsAloneAndClaimsNoMargin() {
    Stacking stack = stack(1, new Erring(Form.BOOSTED, 20, 0), new Erring(Form.SINGLE, 20, 0));
    assertEquals(
        List.of(Form.SINGLE),
        stack.baseLearners().stream().map(base -> base.candidate().form()).toList());
    assertTrue(stack.outcome().notes().get(1).contains("did as well as their stack"));
    assertEquals(Double.NaN, stack.outcome().margin(), 0);
    assertEquals(Double.NaN, stack.outcome().objective(), 0);
  }

  private static List<Form> formsWith(Ablation ablation, Settings.Builder settings) {
    return separatorWith(ablation, settings).members.stream().map(BaseModel::form).toList();
  }

  private static GeneralSeparator separatorWith(Ablation ablation, Settings.Builder settings) {
    LabelledRows rows = LabelledRows.of(GeneTreeSample.of(6, 300, 0.4, 0.5, 1).sample());
    List<ClassPair> pairs = List.of(new ClassPair(0, 1));
    return (GeneralSeparator)
        GeneralTrainer.train(rows, pairs, settings.build(), new Workers(1), ablation)
            .separators()
            .get(0);
  }

  @Test
  public void eachAblationSwitchesItsPartOff() {
    Settings.Builder bold = Settings.builder().cost(100);
    List<Form> others = List.of(Form.LINEAR_SVM, Form.KERNEL_RIDGE);
    List<Form> all = formsWith(Ablation.NONE, bold);
    assertFalse(others.containsAll(all) || Collections.disjoint(others, all));
    assertTrue(others.containsAll(formsWith(Ablation.WITHOUT_TROPICAL_LEARNERS, bold)));
    assertTrue(Collections.disjoint(others, formsWith(Ablation.TROPICAL_LEARNERS_ALONE, bold)));
    assertEquals(1, separatorWith(Ablation.WITHOUT_LP, bold).margin(), 1e-9);
  }

  @Test
  public void aModelWithoutInterpretationPredictsTheSame() {
    LabelledRows rows = LabelledRows.of(GeneTreeSample.of(6, 300, 0.4, 0.5, 1).sample());
    Settings settings = Settings.builder().cost(100).build();
    PairwiseModel whole = PairwiseTrainer.train(rows, settings, new Workers(1), Ablation.NONE);
    PairwiseModel bare =
        PairwiseTrainer.train(rows, settings, new Workers(1), Ablation.WITHOUT_INTERPRETATION);
    for (int row = 0; row < rows.size(); row++) {
      assertArrayEquals(whole.distribution(rows, row), bare.distribution(rows, row), 0);
    }
  }

  @Test
  public void amongManyErrorsAnUnfavouredHyperplaneMustLeadByMoreThanNoise() {
    // One errs on 44 rows and the other on 40, which is well within a standard error.
    Candidate favoured =
        new Candidate(List.of(new Erring(Form.SINGLE, 9, 8)), Form.SINGLE, Prior.FAVOURED);
    for (int period : new int[] {10, 20}) {
      Candidate other =
          new Candidate(List.of(new Erring(Form.SINGLE, period, 0)), Form.SINGLE, Prior.UNFAVOURED);
      assertEquals(
          period == 10 ? favoured : other,
          validated(List.of(favoured, other)).survivors.get(0).candidate);
    }
  }

  @Test
  public void theCostChangesThePredictions() {
    GeneTreeSample trees = GeneTreeSample.of(6, 300, 0.4, 0.5, 1);
    Model timid = trees.model(Settings.builder().cost(1e-6));
    Model bold = trees.model(Settings.builder().cost(100));
    assertEquals("The weights stay at their start, whose sum is 1.", 1, timid.margin(), 0.005);
    assertNotEquals(1, bold.margin(), 0.05);
    double[] before = trees.test().predictions(timid);
    double[] after = trees.test().predictions(bold);
    assertTrue(
        IntStream.range(0, before.length).anyMatch(r -> Math.abs(before[r] - after[r]) > 0.02));
  }

  @Test
  public void thePrintNamesTheSolverOnlyWhereItRan() {
    GeneTreeSample trees = GeneTreeSample.of(6, 100, 0.4, 0.3, 1);
    for (Solver solver : List.of(Solver.AUTO, Solver.JAVA)) {
      assertTrue(
          trees
              .model(Settings.builder().solver(solver))
              .toString()
              .contains(solver.library() + " weighed"));
    }
    for (Model model :
        List.of(
            trees.model(Settings.builder().variant(Variant.GENERAL)),
            trees.model(Settings.builder().variant(Variant.ENSEMBLE)),
            trees.withTrain(trees.train().filter(r -> r < 2)).model())) {
      assertTrue(model.toString(), model.toString().contains("No linear program was solved"));
      assertFalse(model.toString().contains(Solver.AUTO.library()));
      assertEquals(Double.NaN, model.margin(), 0);
      assertEquals(Double.NaN, model.objective(), 0);
    }
  }
}
