package tropicalsvm.geometry;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Random;
import org.junit.Test;

public class HyperplaneTest {
  private static final Hyperplane ZERO = new Hyperplane(new double[3]);

  @Test
  public void thePapersPointIsAtDistanceOneInTheSecondSector() {
    assertEquals(1, ZERO.distance(new double[] {1, 2, 0}), 0);
    assertArrayEquals(new int[] {1}, ZERO.sectors(new double[] {1, 2, 0}, 0));
  }

  @Test
  public void aPointOnTheHyperplaneIsInSeveralSectors() {
    Hyperplane hyperplane = new Hyperplane(new double[] {0.1, 0, 0.3});
    double[] x = {0.2, -1, 0};
    assertArrayEquals(new int[] {0, 2}, hyperplane.sectors(x, 1e-12));
    assertEquals(0, hyperplane.distance(x), 1e-12);
  }

  @Test
  public void theDistanceIsThatOfTheNearestPointOfTheHyperplane() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Hyperplane hyperplane = new Hyperplane(random.doubles(4).toArray());
      double[] x = random.doubles(4).toArray();
      double distance = hyperplane.distance(x);
      assertEquals(distance, Points.distance(x, project(x, hyperplane)), 1e-12);
      for (int other = 0; other < 50; other++) {
        double[] y = project(random.doubles(4).toArray(), hyperplane);
        assertEquals(2, hyperplane.sectors(y, 1e-12).length);
        assertTrue(Points.distance(x, y) >= distance - 1e-12);
      }
    }
  }

  private static double[] project(double[] x, Hyperplane hyperplane) {
    double[] y = x.clone();
    y[hyperplane.sectors(x, 0)[0]] -= hyperplane.distance(x);
    return y;
  }

  @Test
  public void theTropicalZeroNeverWins() {
    Hyperplane hyperplane = new Hyperplane(new double[] {NEGATIVE_INFINITY, 0, 0, 0});
    assertArrayEquals(new int[] {3}, hyperplane.sectors(new double[] {9, NaN, 1, 3}, 0));
    assertEquals(2, hyperplane.distance(new double[] {9, NaN, 1, 3}), 0);
    assertEquals(POSITIVE_INFINITY, hyperplane.distance(new double[] {9, NaN, NaN, 3}), 0);
    assertArrayEquals(new int[0], hyperplane.sectors(new double[] {9, NaN, NaN, NaN}, 0));
  }

  @Test
  public void vectorsThatDoNotFitAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Hyperplane(new double[] {0, NaN}));
    assertThrows(IllegalArgumentException.class, () -> ZERO.distance(new double[2]));
  }
}
