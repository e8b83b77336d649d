package weka.classifiers.functions.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.Settings;
import weka.classifiers.functions.TropicalSVM;
import weka.core.Instances;

/** What other packages may do with a {@link TropicalSVM} beyond its public interface. */
public final class ClassifierAccess {

  /** The classifier's private side. */
  public interface Friend {
    /** Returns the classifier's options, with the indices looked up in the coding. */
    Settings settings(TropicalSVM classifier, AttributeCoding coding);

    /** Returns what the classifier has learnt, if anything. */
    @Nullable TrainedModel trained(TropicalSVM classifier);

    /** Replaces what the classifier has learnt. */
    void setTrained(TropicalSVM classifier, TrainedModel trained);
  }

  private static volatile @Nullable Friend friend;

  private ClassifierAccess() {}

  /** The classifier calls this as its class loads, and so before anyone holds one. */
  public static void register(Friend privateSide) {
    friend = privateSide;
  }

  private static Friend friend() {
    return Objects.requireNonNull(friend);
  }

  /**
   * Returns a classifier's options as settings for numeric attributes that the class follows.
   *
   * @throws IllegalArgumentException if an index is none of the attributes, or options conflict
   */
  public static Settings settings(TropicalSVM classifier, List<String> attributes) {
    return friend().settings(classifier, AttributeCoding.numeric(attributes, attributes.size()));
  }

  /**
   * Leaves the classifier as if it had trained the model itself.
   *
   * @param header the model's attributes and its class, which need have no rows
   */
  public static void adopt(TropicalSVM classifier, Model model, Instances header) {
    friend()
        .setTrained(
            classifier, new TrainedModel(model, AttributeCoding.of(header), header.relationName()));
  }

  /** Returns what a classifier has learnt. It is empty if training failed or never began. */
  public static Optional<TrainedModel> trained(TropicalSVM classifier) {
    return Optional.ofNullable(friend().trained(classifier));
  }
}
