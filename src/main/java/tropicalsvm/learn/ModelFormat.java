package tropicalsvm.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import tropicalsvm.learn.internal.Frequencies;
import tropicalsvm.learn.internal.PlainData;
import tropicalsvm.learn.internal.Separator;
import tropicalsvm.learn.internal.paper.PaperSeparator;
import tropicalsvm.learn.internal.vote.GeneralSeparator;

/** The saved form of a {@link Model}, which docs/models.md describes. */
final class ModelFormat {
  /** Goes up with any change to what is written. Every earlier format must stay readable. */
  private static final int FORMAT = 1;

  private static final String PAPER = "paper";
  private static final String GENERAL = "general";
  private static final String FREQUENCIES = "frequencies";

  private ModelFormat() {}

  static void write(Model model, DataOutput out) throws IOException {
    out.writeInt(FORMAT);
    writeNames(model.attributes(), out);
    writeNames(model.classes(), out);
    for (double weight : model.classWeights) {
      out.writeDouble(weight);
    }
    for (Separator separator : model.separators) {
      out.writeUTF(kindOf(separator));
      separator.write(out);
    }
  }

  private static String kindOf(Separator separator) {
    if (separator instanceof Frequencies) {
      return FREQUENCIES;
    }
    return separator instanceof PaperSeparator ? PAPER : GENERAL;
  }

  static Model read(DataInput in) throws IOException {
    int format = in.readInt();
    if (format > FORMAT) {
      throw new IOException(
          "This model is damaged, or is in format "
              + format
              + ", and this release of TropicalSVM reads formats up to "
              + FORMAT
              + "; install a newer release, or train the model again.");
    }
    List<String> attributes = PlainData.readList(DataInput::readUTF, in);
    List<String> classes = PlainData.readList(DataInput::readUTF, in);
    double[] classWeights = new double[classes.size()];
    for (int c = 0; c < classWeights.length; c++) {
      classWeights[c] = in.readDouble();
    }
    List<Separator> separators = new ArrayList<>();
    for (int left = Model.pairsOf(classWeights, attributes.size()).size(); left > 0; left--) {
      separators.add(readSeparator(in, attributes.size()));
    }
    return new Model(attributes, classes, classWeights, separators);
  }

  private static Separator readSeparator(DataInput in, int numAttributes) throws IOException {
    String kind = in.readUTF();
    return switch (kind) {
      case PAPER -> PaperSeparator.read(in);
      case GENERAL -> GeneralSeparator.read(in);
      case FREQUENCIES -> Frequencies.read(in, numAttributes);
      default -> throw new IOException("This model is damaged at '" + kind + "'; train it again.");
    };
  }

  private static void writeNames(List<String> names, DataOutput out) throws IOException {
    PlainData.writeList(names, (name, to) -> to.writeUTF(name), out);
  }
}
