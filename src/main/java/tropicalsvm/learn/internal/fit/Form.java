package tropicalsvm.learn.internal.fit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** The forms that a learner's fit can take, the most readable first. */
public enum Form {
  /** One hyperplane. */
  SINGLE("SINGLE"),
  /** A vote of shaken copies of one hyperplane, or of a few. */
  SHAKEN("BLURRED"),
  /** A weighted sum of many coordinates. */
  SUM("SUM"),
  /** A weighted vote of many small hyperplanes. */
  BOOSTED("BOOSTED"),
  /** A weighted sum of the row's likenesses to some training rows. */
  LIKENESS("LIKENESS");

  private final String savedName;

  Form(String savedName) {
    this.savedName = savedName;
  }

  /** Writes the form's name. */
  public void write(DataOutput out) throws IOException {
    out.writeUTF(savedName);
  }

  /** Reads what {@link #write} wrote. */
  public static Form read(DataInput in) throws IOException {
    String name = in.readUTF();
    return Arrays.stream(values())
        .filter(known -> known.savedName.equals(name))
        .findFirst()
        .orElseThrow(() -> new IOException("This model is damaged; train it again."));
  }
}
