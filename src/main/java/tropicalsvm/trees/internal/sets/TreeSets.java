package tropicalsvm.trees.internal.sets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tropicalsvm.trees.BadInputException;
import tropicalsvm.trees.internal.Limits;

/** Trees that are held in memory, in the order of their files. */
public record TreeSets(TreeSurvey survey, List<LabelledTree> trees) {

  /** Trees that can be held, but whose distances cannot. */
  public static final class TooManyDistancesException extends BadInputException {
    private static final long serialVersionUID = 1L;

    TooManyDistancesException(Path file, String problem) {
      super(
          file.toString(),
          problem
              + ". The commands compare, train and predict of tropical-svm.jar keep trees as trees,"
              + " and take far more");
    }
  }

  /** Refuses to make every distance of that many trees like this one, if they would not fit. */
  public static void checkRoom(LabelledTree first, int count) throws TooManyDistancesException {
    Optional<String> problem = Limits.problem(count, first.tree().numTaxa());
    if (problem.isPresent()) {
      throw new TooManyDistancesException(first.file(), problem.get());
    }
  }

  /**
   * Returns every distance of every tree, NaN where a tree lacks a taxon.
   *
   * @throws TooManyDistancesException if they pass the limit or the heap
   */
  public double[][] distances() throws TooManyDistancesException {
    if (!trees.isEmpty()) {
      checkRoom(trees.get(0), trees.size());
    }
    try {
      return trees.stream().map(tree -> survey.columns().row(tree.tree())).toArray(double[][]::new);
    } catch (OutOfMemoryError e) {
      // The estimate cannot know what else the heap holds. By here the rows are garbage.
      throw new TooManyDistancesException(
          trees.get(0).file(), "the distances do not fit in Java's memory; " + Limits.MORE_HEAP);
    }
  }
}
