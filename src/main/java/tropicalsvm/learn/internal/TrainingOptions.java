package tropicalsvm.learn.internal;

import java.util.List;
import java.util.OptionalDouble;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.Settings;
import tropicalsvm.learn.Variant;
import tropicalsvm.lp.Solver;

/**
 * The values in a {@link Settings}, for the trainers to read.
 *
 * @param variant {@code AUTO} only if no option of the paper was given
 * @param indices iP, jP, iQ and jQ; nobody writes to them
 */
@SuppressWarnings("ArrayRecordComponent") // Options are never compared.
public record TrainingOptions(
    Variant variant,
    int[] indices,
    double cost,
    boolean hardMargin,
    OptionalDouble depthRatio,
    double eta,
    Algebra algebra,
    Solver solver,
    long seed,
    int numSlots) {
  /** The options that set the indices, as messages call them. */
  public static final List<String> INDEX_OPTIONS = List.of("-iP", "-jP", "-iQ", "-jQ");

  /** Tells whether the variant is one of the paper's. */
  public boolean isOfThePaper() {
    return variant != Variant.AUTO && variant != Variant.GENERAL && variant != Variant.ENSEMBLE;
  }
}
