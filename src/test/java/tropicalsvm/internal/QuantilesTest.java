package tropicalsvm.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class QuantilesTest {
  @Test
  public void quantilesLieBetweenTheValuesThatAreThere() {
    Quantiles quantiles = Quantiles.of(new double[] {8, Double.NaN, 1, 4, 2});
    assertEquals(1, quantiles.at(0), 0);
    assertEquals(1.75, quantiles.at(0.25), 0);
    assertEquals(3, quantiles.median(), 0);
    assertEquals(8, quantiles.at(1), 0);
  }

  @Test
  public void noValuesHaveNoMedian() {
    assertTrue(Double.isNaN(Quantiles.of(new double[] {Double.NaN}).median()));
  }
}
