package weka.core.converters.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** Any of Weka's classifiers, with the header of the data that it was trained on. */
public record ModelWithHeader(Classifier classifier, Instances header) {
  /** Returns the model among the parts of a result in the Explorer. */
  public static Optional<ModelWithHeader> among(@Nullable Object parts) {
    return part(parts, Classifier.class)
        .flatMap(
            model -> part(parts, Instances.class).map(data -> new ModelWithHeader(model, data)));
  }

  private static <T> Optional<T> part(@Nullable Object parts, Class<T> type) {
    return parts instanceof List<?> list
        ? list.stream().filter(type::isInstance).map(type::cast).findFirst()
        : Optional.empty();
  }

  /** Opens a model as Weka does. */
  public static ModelWithHeader read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException(file + ": there is no such file to read; check its name and folder");
    }
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
        InputStream bytes = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      byte[] content = bytes.readAllBytes();
      ObjectInputStream objects =
          SerializationHelper.getObjectInputStream(new ByteArrayInputStream(content));
      // A damaged length would ask for more memory than there is.
      objects.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter("maxarray=" + content.length));
      return new ModelWithHeader(
          (Classifier) objects.readObject(), (Instances) objects.readObject());
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      throw new IOException(
          "%s: this file is damaged, or is not a whole model with the header of its training data%s; save one with -d, or with Save model in the Explorer"
              .formatted(file, e.getMessage() == null ? "" : " (" + e.getMessage() + ")"),
          e);
    }
  }
}
