package tropicalsvm.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropicalsvm.learn.internal.LabelledRows;
import tropicalsvm.learn.internal.Separator;
import tropicalsvm.learn.internal.text.Printout;
import tropicalsvm.learn.internal.text.Wording;

/**
 * A trained classifier: a tropical hyperplane, or a vote of them, for each pair of classes that had
 * rows. It is immutable, and holds no training data and no native state.
 */
public final class Model {

  /** Two classes by their indices. P is the earlier. */
  record Pair(int p, int q) {}

  private final List<String> attributes;
  private final List<String> classes;
  final double[] classWeights;
  final List<Pair> pairs;

  /** One for each pair. */
  final List<Separator> separators;

  Model(
      List<String> attributes,
      List<String> classes,
      double[] classWeights,
      List<Separator> separators) {
    this.attributes = List.copyOf(attributes);
    this.classes = List.copyOf(classes);
    this.classWeights = classWeights;
    this.pairs = pairsOf(classWeights, attributes.size());
    this.separators = List.copyOf(separators);
  }

  /** Returns the pairs of classes that can be separated, ordered (0, 1), (0, 2), …, (1, 2), …. */
  static List<Pair> pairsOf(double[] classWeights, int numAttributes) {
    List<Pair> pairs = new ArrayList<>();
    for (int p = 0; p < classWeights.length && numAttributes > 0; p++) {
      for (int q = p + 1; q < classWeights.length; q++) {
        if (classWeights[p] > 0 && classWeights[q] > 0) {
          pairs.add(new Pair(p, q));
        }
      }
    }
    return pairs;
  }

  /** Returns the attributes' names, in the order that {@link #distribution} expects. */
  public List<String> attributes() {
    return attributes;
  }

  /** Returns the classes' names, in the order of {@link #distribution}'s result. */
  public List<String> classes() {
    return classes;
  }

  /**
   * Returns each class's probability.
   *
   * @param x one value for each attribute, NaN where it is missing
   * @throws IllegalArgumentException if x has another length, or an infinite value
   */
  public double[] distribution(double[] x) {
    LabelledRows.checkValues(() -> "The row to classify", x, attributes);
    if (pairs.isEmpty()) {
      // Laplace's correction, as in Weka's ZeroR.
      double total = Arrays.stream(classWeights).sum() + classWeights.length;
      return Arrays.stream(classWeights).map(weight -> (weight + 1) / total).toArray();
    }
    double[] logOdds = new double[pairs.size()];
    for (int k = 0; k < logOdds.length; k++) {
      logOdds[k] = separators.get(k).logOdds(x);
    }
    return Coupling.probabilities(classes.size(), pairs, logOdds);
  }

  /** Returns each attribute's share in the decisions. The shares add up to 1, or are all 0. */
  public double[] importance() {
    double[] sum = new double[attributes.size()];
    for (Separator separator : separators) {
      double[] shares = separator.importance();
      Arrays.setAll(sum, k -> sum[k] + shares[k]);
    }
    double total = Arrays.stream(sum).sum();
    return total == 0 ? sum : Arrays.stream(sum).map(share -> share / total).toArray();
  }

  /**
   * Returns the sectors of the leading hyperplane between the two largest classes, the most telling
   * first. Their labels are indices in {@link #classes}. It is empty if there is no hyperplane.
   */
  public List<Sector> sectors() {
    if (pairs.isEmpty()) {
      return List.of();
    }
    int leading = leadingPair();
    Pair pair = pairs.get(leading);
    return separators.get(leading).sectors().stream()
        .map(
            s ->
                new Sector(
                    s.attribute(),
                    s.minPlus(),
                    s.threshold(),
                    s.unit(),
                    s.label() == 0 ? pair.p() : pair.q(),
                    s.share()))
        .toList();
  }

  /** Returns the index of the pair with the most training weight, the first of equals. */
  int leadingPair() {
    return IntStream.range(0, pairs.size())
        .reduce(0, (best, k) -> weightOf(pairs.get(k)) > weightOf(pairs.get(best)) ? k : best);
  }

  private double weightOf(Pair pair) {
    return classWeights[pair.p()] + classWeights[pair.q()];
  }

  /** Returns the smallest margin z of any pair, in the data's units; NaN if a pair has none. */
  public double margin() {
    return separators.stream().mapToDouble(Separator::margin).min().orElse(Double.NaN);
  }

  /** Returns the sum of the pairs' LP optima, in the data's units; NaN if a pair has none. */
  public double objective() {
    return separators.stream()
        .mapToDouble(Separator::objective)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** Returns the number of sectors in use, over all hyperplanes. */
  public int numSectors() {
    return separators.stream().mapToInt(Separator::numSectors).sum();
  }

  /** Returns the number of hyperplanes, over all pairs of classes. */
  public int numHyperplanes() {
    return separators.stream().mapToInt(Separator::numHyperplanes).sum();
  }

  /** Writes the model as plain data, which this release and every later one can {@link #read}. */
  public void write(DataOutput out) throws IOException {
    ModelFormat.write(this, out);
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IOException if the data is damaged, or comes from a release with a newer format
   */
  public static Model read(DataInput in) throws IOException {
    try {
      Model model = ModelFormat.read(in);
      // Parts that do not fit together fail here, rather than at some later use.
      model.distribution(new double[model.attributes.size()]);
      ModelDescription.of(model, Wording.of(model.attributes, model.classes));
      return model;
    } catch (EOFException | UTFDataFormatException | RuntimeException e) {
      throw new IOException("This model is damaged or cut off; train it again.", e);
    }
  }

  /** Returns the printed model, which stays short however many classes and attributes it has. */
  @Override
  public String toString() {
    return Printout.of(ModelDescription.of(this, Wording.of(attributes, classes)));
  }
}
