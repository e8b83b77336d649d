package tropicalsvm.compare;

import java.util.List;
import java.util.function.Consumer;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.Circumstances;
import tropicalsvm.compare.internal.text.ComparisonText;
import tropicalsvm.learn.Sample;
import tropicalsvm.learn.Settings;

/**
 * Whether the classes of a sample differ, and how. It is immutable, and keeps the sample.
 *
 * <p>Each class that has rows with weight is a <em>set</em>, and its rows count as being in the
 * order of their chain or genome. The same sample and settings give the same answer, whatever the
 * number of threads.
 */
public final class Comparison {
  private final Analysis analysis;

  private Comparison(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Compares the classes of a sample, and tells nobody of its progress. */
  public static Comparison of(Sample sample, Settings settings) {
    return of(sample, settings, step -> {});
  }

  /**
   * Compares the classes of a sample. It may ask the sample for a row several times.
   *
   * @param settings those of the classifier; the seed and the threads serve the whole comparison
   * @param progress is told of each step in a few words, by one thread at a time
   * @throws IllegalArgumentException if there are fewer than two sets, a set has only one row, a
   *     value is infinite, or the settings do not suit the sample
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Comparison of(Sample sample, Settings settings, Consumer<String> progress) {
    return new Comparison(Analysis.of(sample, settings, Circumstances.NONE, progress));
  }

  /** Returns the names of the sets, in the order of every list here that goes by set. */
  public List<String> sets() {
    return analysis.sets().names();
  }

  /** Tells whether {@link #pValue()} is below 0.05. */
  public boolean differ() {
    return analysis.differ();
  }

  /** Returns the p-value of the hypothesis that the trees of all sets have one distribution. */
  public double pValue() {
    return analysis.pValue();
  }

  /** Returns the cross-validated balanced accuracy of the tropical SVM, from 0 to 1. */
  public double accuracy() {
    return analysis.tropical().accuracy();
  }

  /** Returns the answer in words, as the command {@code compare} prints it but without SMO. */
  @Override
  public String toString() {
    return ComparisonText.of(analysis);
  }
}
