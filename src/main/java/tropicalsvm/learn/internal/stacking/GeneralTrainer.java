package tropicalsvm.learn.internal.stacking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tropicalsvm.internal.Folds;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.Workers;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Variant;
import tropicalsvm.learn.internal.ClassPair;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.learn.internal.Separator;
import tropicalsvm.learn.internal.coordinates.ColumnTable;
import tropicalsvm.learn.internal.coordinates.CoordinateChoice;
import tropicalsvm.learn.internal.coordinates.CoordinateFamily;
import tropicalsvm.learn.internal.coordinates.Coordinates;
import tropicalsvm.learn.internal.fit.Form;
import tropicalsvm.learn.internal.fit.Learner;
import tropicalsvm.learn.internal.floors.WideMargin;
import tropicalsvm.learn.internal.linear.ClassScores;
import tropicalsvm.learn.internal.linear.KernelRidge;
import tropicalsvm.learn.internal.linear.LinearSvm;
import tropicalsvm.learn.internal.model.ModelInputs;
import tropicalsvm.learn.internal.model.TrainingOutcome;
import tropicalsvm.learn.internal.stacking.Stacking.BaseLearner;

/**
 * Trains the default, the general hyperplane or the ensemble. It chooses the coordinates,
 * cross-validates the learners on a sample of the rows, lets the LP weigh them, and fits those with
 * weight to all rows. Classes that lie far apart get their {@link WideMargin} hyperplane instead.
 */
public final class GeneralTrainer {
  /** What the separators read, and one for each pair of classes. */
  public record Result(ModelInputs inputs, List<Separator> separators) {}

  /**
   * What is left of the cross-validation. Its table is kept only if the final fit needs it.
   *
   * @param stacks one for each pair of classes
   * @param whole makes the table of all rows, with the inputs' coordinates
   */
  private record Choice(
      List<Stacking> stacks,
      ModelInputs inputs,
      Optional<ColumnTable> tried,
      Supplier<ColumnTable> whole) {}

  private final LabelledRows rows;
  private final TrainingRows training;
  private final List<ClassPair> pairs;
  private final Settings settings;
  private final Workers workers;
  private final Ablation ablation;

  private GeneralTrainer(
      LabelledRows rows,
      List<ClassPair> pairs,
      Settings settings,
      Workers workers,
      Ablation ablation) {
    this.ablation = ablation;
    this.rows = rows;
    training = new TrainingRows(rows, workers);
    this.pairs = pairs;
    this.settings = settings;
    this.workers = workers;
  }

  /** Returns the model of at least one pair of classes. */
  public static Result train(
      LabelledRows rows,
      List<ClassPair> pairs,
      Settings settings,
      Workers workers,
      Ablation ablation) {
    GeneralTrainer trainer = new GeneralTrainer(rows, pairs, settings, workers, ablation);
    return trainer.fit(trainer.choose());
  }

  /** Returns how many of the rows the learners would be tried on. */
  public static int numTried(LabelledRows rows) {
    return TrainingRows.numTried(rows);
  }

  private Choice choose() {
    boolean auto = settings.variant() == Variant.AUTO;
    CoordinateChoice choice = new CoordinateChoice(rows, training.members, workers);
    Coordinates coordinates = auto ? choice.withBranches() : choice.attributes();
    ColumnTable table = new ColumnTable(training.tried, coordinates, workers);
    int numFolds =
        coordinates.leavesOutAttributes() ? CoordinateChoice.FIRST_SCREENED_FOLD : Folds.COUNT;
    return wideMargin(table, numFolds)
        .orElseGet(() -> stacks(table, numFolds, choice.isClockLike()));
  }

  /** Returns the wide-margin hyperplanes, if they separate all rows and all that are held out. */
  private Optional<Choice> wideMargin(ColumnTable table, int numFolds) {
    Coordinates attributes = table.coordinates.attributesOnly();
    WideMargin learner =
        new WideMargin(
            attributes.in(CoordinateFamily.ATTRIBUTE), settings.algebra() != Algebra.MAX);
    Predicate<ColumnTable> separated =
        some -> pairs.stream().map(some::between).allMatch(learner::separates);
    if (settings.variant() == Variant.ENSEMBLE
        || !ablation.allows(Form.SINGLE)
        || !separated.test(table)) {
      return Optional.empty();
    }
    ColumnTable whole = training.sampled ? table.alike(attributes).apply(training.all()) : table;
    return Optional.of(Candidate.of(learner, Prior.FAVOURED).toList())
        .filter(alone -> separated.test(whole))
        .flatMap(
            alone -> Stacking.ofWideMargin(new EarlyElimination(table, pairs, numFolds, alone)))
        .map(
            stack ->
                new Choice(
                    Collections.nCopies(pairs.size(), stack),
                    ModelInputs.of(attributes),
                    Optional.empty(),
                    () -> whole.narrowedTo(attributes)));
  }

  private Choice stacks(ColumnTable table, int numFolds, boolean clockLike) {
    boolean auto = settings.variant() == Variant.AUTO;
    Coordinates coordinates = table.coordinates;
    Candidates learners = new Candidates(table, clockLike, settings);
    learners.candidates.removeIf(candidate -> !ablation.allows(candidate.form()));
    List<Stacking> stacks =
        auto
            ? Collections.nCopies(
                pairs.size(),
                Stacking.of(
                    new EarlyElimination(table, pairs, numFolds, learners.candidates),
                    settings,
                    ablation))
            : workers.map(
                pairs.size(),
                k ->
                    Stacking.ofLeader(
                        new EarlyElimination(
                            table, pairs.subList(k, k + 1), numFolds, learners.candidates)));
    List<Learner> chosen =
        stacks.get(0).baseLearners().stream()
            .flatMap(base -> base.candidate().learners().stream())
            .toList();
    Optional<ClassScores> scores =
        chosen.stream()
            .filter(KernelRidge.class::isInstance)
            .map(one -> ((KernelRidge) one).scores(Folds.COUNT))
            .findFirst();
    boolean needsTerms =
        scores.isPresent() || chosen.stream().anyMatch(LinearSvm.class::isInstance);
    boolean branches =
        needsTerms
            || chosen.stream()
                .flatMapToInt(Learner::coordinates)
                .anyMatch(k -> k >= coordinates.count(CoordinateFamily.ATTRIBUTE));
    ModelInputs inputs =
        new ModelInputs(
            branches ? coordinates : coordinates.attributesOnly(),
            learners.terms.filter(terms -> needsTerms),
            scores);
    Function<LabelledRows, ColumnTable> alike = table.alike(inputs.coordinates());
    return new Choice(
        stacks,
        inputs,
        Optional.of(table).filter(tried -> scores.isPresent()),
        training.sampled
            ? () -> alike.apply(training.all())
            : () -> table.narrowedTo(inputs.coordinates()));
  }

  private Result fit(Choice choice) {
    ColumnTable table = choice.whole.get();
    IdentityHashMap<Stacking, Stacking> ready = new IdentityHashMap<>();
    choice.stacks.forEach(stack -> ready.computeIfAbsent(stack, one -> ready(one, table)));
    boolean interpreted = ablation != Ablation.WITHOUT_INTERPRETATION;
    int leading = ClassPair.leading(pairs, rows.classWeights());
    return new Result(
        choice.inputs,
        workers.map(
            pairs.size(),
            k ->
                new FinalFit(table, choice.tried, pairs.get(k), settings, interpreted)
                    .separator(
                        Objects.requireNonNull(ready.get(choice.stacks.get(k))),
                        interpreted
                            && (pairs.size() <= ClassPair.MOST_DESCRIBED || k == leading))));
  }

  /** Returns the stack with its linear SVM turned to this table, and with one pair's outcome. */
  private Stacking ready(Stacking stack, ColumnTable table) {
    List<BaseLearner> baseLearners =
        stack.baseLearners().stream()
            .map(
                base ->
                    training.sampled && base.candidate().learners().get(0) instanceof LinearSvm svm
                        ? base.with(svm.on(table))
                        : base)
            .toList();
    TrainingOutcome outcome = stack.outcome();
    List<String> notes = new ArrayList<>(outcome.notes());
    if (notes.size() > 1 && pairs.size() > 1) {
      notes.add("All pairs of classes pool their scores, and share that result and its objective.");
    }
    notes.addAll(sampling(table.coordinates, baseLearners));
    return new Stacking(
        baseLearners,
        stack.lean(),
        new TrainingOutcome(notes, outcome.margin(), outcome.objective() / pairs.size()));
  }

  private List<String> sampling(Coordinates coordinates, List<BaseLearner> baseLearners) {
    List<String> notes = new ArrayList<>();
    if (coordinates.leavesOutAttributes()) {
      notes.add(
          "Of the %s distances, a sample of the trees chose %s for the learners to look at."
              .formatted(
                  Words.count(rows.layout().orElseThrow().attributes.length),
                  Words.count(coordinates.pairs().orElseThrow().attributes.length)));
    }
    if (training.sampled) {
      boolean kernel =
          baseLearners.stream().anyMatch(base -> base.candidate().form() == Form.KERNEL_RIDGE);
      notes.add(
          "The learners were tried on a sample of %s, and %sthen fitted to all %s."
              .formatted(
                  Words.count(training.numTried),
                  kernel ? "all but the kernel ridge regression were " : "",
                  Words.count(training.size(), rows.layout().isPresent() ? "tree" : "row")));
    }
    return notes;
  }
}
