package tropicalsvm.cli;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import tropicalsvm.learn.Model;
import weka.classifiers.functions.TropicalSVM;
import weka.core.Instances;

/**
 * A saved model as Weka writes it: the classifier, then the header of its training data.
 *
 * @param relation the name of the training data, empty if the file has no header
 */
record ModelFile(Model model, String relation) {
  /** Opening a model builds the objects that it names, so it may name only these. */
  private static final ObjectInputFilter CONTENTS =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=20;weka.classifiers.functions.TropicalSVM;weka.classifiers.AbstractClassifier;"
              + "weka.core.Instances;weka.core.Attribute;weka.core.NominalAttributeInfo;"
              + "weka.core.AttributeMetaInfo;weka.core.ProtectedProperties;"
              + "weka.core.SerializedObject;java.lang.*;java.util.*;!*");

  static void write(TropicalSVM classifier, Instances header, OutputStream out) throws IOException {
    ObjectOutputStream objects = new ObjectOutputStream(out);
    objects.writeObject(classifier);
    objects.writeObject(header);
    objects.flush();
  }

  static ModelFile read(Path file) throws IOException {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new IOException(file + ": there is no such file to read; check its name and folder");
    }
    try (InputStream raw = new BufferedInputStream(new FileInputStream(file.toFile()));
        InputStream bytes = gunzipped(raw);
        ObjectInputStream objects = new ObjectInputStream(bytes)) {
      objects.setObjectInputFilter(CONTENTS);
      Model model = ((TropicalSVM) objects.readObject()).model();
      bytes.mark(1);
      boolean hasHeader = bytes.read() >= 0;
      bytes.reset();
      return new ModelFile(
          model, hasHeader ? ((Instances) objects.readObject()).relationName() : "");
    } catch (ObjectStreamException
        | EOFException
        | ZipException
        | ClassNotFoundException
        | RuntimeException e) {
      throw new IOException(
          file
              + ": this is not a whole TropicalSVM model; make one with `train`, or run a model of"
              + " any other kind in Weka",
          e);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /** Tells whether a file is empty, or starts as a saved model does. */
  static boolean mayBeReplaced(Path file) throws IOException {
    try (InputStream bytes = gunzipped(new BufferedInputStream(Files.newInputStream(file)))) {
      byte[] start = bytes.readNBytes(Short.BYTES);
      return start.length < Short.BYTES
          || ByteBuffer.wrap(start).getShort() == ObjectStreamConstants.STREAM_MAGIC;
    }
  }

  private static InputStream gunzipped(InputStream bytes) throws IOException {
    bytes.mark(2);
    int magic = bytes.read() | bytes.read() << 8;
    bytes.reset();
    return magic == GZIPInputStream.GZIP_MAGIC
        ? new BufferedInputStream(new GZIPInputStream(bytes))
        : bytes;
  }
}
