package tropicalsvm.learn.internal.vote;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import tropicalsvm.learn.Sector;
import tropicalsvm.learn.internal.PlainData;
import tropicalsvm.learn.internal.Separator;
import tropicalsvm.learn.internal.fit.FlatHyperplane;
import tropicalsvm.learn.internal.fit.Learner.Form;
import tropicalsvm.learn.internal.fit.Vote;
import tropicalsvm.learn.internal.text.Passage;
import tropicalsvm.learn.internal.text.Wording;

/** The general tropical SVM of two classes: a vote, and one hyperplane by which to read it. */
public final class GeneralSeparator implements Separator {
  public final Form form;
  private final Vote vote;
  private final ToDoubleFunction<double[]> scorer;

  /** The hyperplane itself, the centre of a shaken vote, or a summary of a boosted one. */
  final Finish leading;

  private final double[] importance;

  /** The importance of each attribute may be on any scale. */
  GeneralSeparator(Form form, Vote vote, Finish leading, double[] importance) {
    this.form = form;
    this.vote = vote;
    scorer = form == Form.SINGLE ? new FlatHyperplane(vote)::logOdds : vote::logOdds;
    this.leading = leading;
    this.importance = importance;
  }

  @Override
  public double logOdds(double[] x) {
    return scorer.applyAsDouble(x);
  }

  /** Sectors of one region often tie, so each region's fullest comes before any second one. */
  @Override
  public List<Sector> sectors() {
    List<Sector> sectors = new ArrayList<>();
    leading.regions().forEach(region -> sectors.add(region.fullest()));
    leading.regions().forEach(region -> region.sectors().stream().skip(1).forEach(sectors::add));
    return sectors;
  }

  @Override
  public double[] importance() {
    double total = Arrays.stream(importance).sum();
    return Arrays.stream(importance).map(part -> total > 0 ? part / total : 0).toArray();
  }

  @Override
  public int numHyperplanes() {
    return vote.voters().size();
  }

  @Override
  public int numSectors() {
    return vote.numSectors(importance.length);
  }

  @Override
  public double margin() {
    return form == Form.BOOSTED ? Double.NaN : leading.margin();
  }

  @Override
  public double objective() {
    return form == Form.BOOSTED ? Double.NaN : leading.objective();
  }

  @Override
  public List<Passage> describe(Wording wording) {
    return new GeneralText(this, wording).passages();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeUTF(form.savedName);
    vote.write(out);
    leading.write(out);
    PlainData.writeDoubles(importance, out);
  }

  /** Reads what {@link #write} wrote. */
  public static GeneralSeparator read(DataInput in) throws IOException {
    String name = in.readUTF();
    Form form =
        Arrays.stream(Form.values())
            .filter(known -> known.savedName.equals(name))
            .findFirst()
            .orElseThrow(() -> new IOException("This model is damaged; train it again."));
    return new GeneralSeparator(form, Vote.read(in), Finish.read(in), PlainData.readDoubles(in));
  }
}
