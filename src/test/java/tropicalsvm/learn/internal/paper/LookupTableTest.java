package tropicalsvm.learn.internal.paper;

import static org.junit.Assert.assertEquals;
import static tropicalsvm.learn.internal.paper.PlainProgram.separator;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import tropicalsvm.learn.Examples;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.SectorIndices;
import tropicalsvm.learn.Settings;

/**
 * Puts a row in every set I* of a trained model, and reads its class. Letter k of a table is for
 * the set whose members are the bits of k, the distinct indices in the order iP, jP, iQ, jQ.
 */
public class LookupTableTest {
  private static final List<String> UP_TO_ETA =
      List.of("QPPPQPPQQQPQQQPP", "QPPQPQPQ", "QPQP", "QQPPPPQQ");
  private static final List<String> ABOVE_ETA =
      List.of("QPPPQPQQQQPQQPPP", "PPQPQQQP", "PPQQ", "PPQQQPQP");

  private static String table(SectorIndices indices, Settings.Builder settings, int... members) {
    Model model = Examples.around(indices, 5, 30, 1, new Random(1)).train(settings);
    double[] omega = separator(model).locator().omega;
    StringBuilder letters = new StringBuilder();
    for (int set = 0; set < 1 << members.length; set++) {
      double[] x = Arrays.stream(omega).map(value -> -value).toArray();
      // The inactive fifth coordinate is the largest unless the set has a member.
      x[4] += 1;
      for (int k = 0; k < members.length; k++) {
        x[members[k]] += 2 * (set >> k & 1);
      }
      letters.append(model.distribution(x)[0] > 0.5 ? 'P' : 'Q');
    }
    return letters.toString();
  }

  @Test
  public void eachAlgorithmFollowsBothOfItsTables() {
    for (int k = 0; k < 4; k++) {
      SectorIndices indices = Examples.EACH_CASE.get(k);
      int[] members = IndexRoles.active(indices);
      Settings.Builder settings = Examples.given(indices);
      assertEquals(UP_TO_ETA.get(k), table(indices, settings.depthRatio(4.8), members));
      assertEquals(ABOVE_ETA.get(k), table(indices, settings.depthRatio(4.81), members));
      assertEquals(ABOVE_ETA.get(k), table(indices, settings.depthRatio(4.8).eta(4.5), members));
    }
  }

  @Test
  public void theMirrorOfCaseTwoExchangesTheClasses() {
    SectorIndices mirror = IndexRoles.mirror(Examples.EACH_CASE.get(1));
    assertEquals("PQQPQPQP", table(mirror, Examples.given(mirror).depthRatio(1), 0, 1, 2));
    assertEquals("QQPQPPPQ", table(mirror, Examples.given(mirror).depthRatio(9), 0, 1, 2));
  }
}
