package tropicalsvm.learn;

import java.util.Arrays;
import java.util.List;

/**
 * The mean of several learners' blurred votes. Where they are about as good as each other, that
 * beats choosing one.
 *
 * @param members the first is the one that the model prints
 */
record Committee(List<SoftFloors> members, double handicap) implements Learner {

  @Override
  public List<Form> forms() {
    return List.of(Form.BLURRED);
  }

  @Override
  public List<double[]> heldOutLogOdds(Fold fold) {
    double[] mean = new double[fold.heldOut.length];
    for (SoftFloors member : members) {
      double[] logOdds = member.heldOutLogOdds(fold).get(member.forms().indexOf(Form.BLURRED));
      Arrays.setAll(mean, k -> mean[k] + logOdds[k] / members.size());
    }
    return List.of(mean);
  }
}
