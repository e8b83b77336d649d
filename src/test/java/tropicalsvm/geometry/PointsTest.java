package tropicalsvm.geometry;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.Test;

public class PointsTest {
  private static final List<double[]> TRIANGLE = List.of(at(0, 0, 0), at(0, 3, 1), at(0, 2, 5));

  private static double[] at(double... coordinates) {
    return coordinates;
  }

  @Test
  public void thePapersCombinationAndDistanceHold() {
    assertArrayEquals(at(4, 4, 4), Points.combine(-1, at(1, 2, 3), 3, at(1, 1, 1)), 0);
    assertEquals(3, Points.distance(at(0, 0, 0), at(0, 3, 1)), 0);
    assertEquals(0, Points.distance(at(4, 4, 4), at(0, 0, 0)), 0);
  }

  @Test
  public void aSegmentBendsWhereACoordinateChangesSides() {
    assertArrayEquals(
        new double[][] {{0, 0, 0}, {0, 2, 0}, {0, 3, 1}},
        Points.segment(at(0, 0, 0), at(5, 8, 6)).toArray());
    assertEquals(1, Points.segment(at(1, 2, 3), at(2, 3, 4)).size());
  }

  @Test
  public void aSegmentIsAShortestPathWithinTheHullOfItsEnds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] v = random.doubles(2 + trial % 7).toArray();
      double[] w = random.doubles(v.length).toArray();
      double[] last = v;
      double length = 0;
      for (double[] corner : Points.segment(v, w)) {
        assertTrue(Points.isInHull(corner, List.of(v, w), 1e-12));
        length += Points.distance(last, corner);
        last = corner;
      }
      assertEquals(0, Points.distance(last, w), 1e-12);
      assertEquals(Points.distance(v, w), length, 1e-12);
    }
  }

  @Test
  public void theHullHoldsTheCombinationsOfItsVerticesAndNothingElse() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      double[] x = Points.combine(0, TRIANGLE.get(0), -6 * random.nextDouble(), TRIANGLE.get(1));
      x = Points.combine(0, x, -6 * random.nextDouble(), TRIANGLE.get(2));
      assertTrue(Points.isInHull(x, TRIANGLE, 1e-12));
    }
    assertFalse(Points.isInHull(at(0, 1, 4.5), TRIANGLE, 1e-12));
    // The Euclidean middle of two vertices.
    assertFalse(Points.isInHull(at(0, 1.5, 0.5), TRIANGLE.subList(0, 2), 1e-12));
    assertFalse(Points.isInHull(at(0, 4, 1), TRIANGLE, 0.5));
    assertTrue(Points.isInHull(at(0, 4, 1), TRIANGLE, 1));
    assertFalse(Points.isInHull(at(0, 0, 0), List.of(), 1));
  }

  @Test
  public void thePapersTreesAreUltrametricUntilADistanceMoves() {
    assertTrue(Points.isUltrametric(at(0.6, 1.8, 2, 1.8, 2, 2), 0));
    assertTrue(Points.isUltrametric(at(0.2, 2, 2, 2, 2, 1), 0));
    assertFalse(Points.isUltrametric(at(0.6, 1.8, 2, 1.8, 2, 2.1), 0.05));
    assertTrue(Points.isUltrametric(at(0.6, 1.8, 2, 1.8, 2, 2.1), 0.15));
    assertTrue(Points.isUltrametric(at(7), 0));
  }

  @Test
  public void pointsThatDoNotFitAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Points.distance(at(1, 2), at(1, 2, 3)));
    assertThrows(IllegalArgumentException.class, () -> Points.distance(at(), at()));
    assertThrows(IllegalArgumentException.class, () -> Points.segment(at(Double.NaN), at(1)));
    assertThrows(IllegalArgumentException.class, () -> Points.isUltrametric(at(1, 1, 1, 1), 0));
  }
}
