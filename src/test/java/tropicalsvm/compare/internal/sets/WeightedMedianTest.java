package tropicalsvm.compare.internal.sets;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import tropicalsvm.internal.Quantiles;

public class WeightedMedianTest {
  @Test
  public void aWeightCountsAsThatManyCopies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] values = random.ints(trial % 12, 0, 6).asDoubleStream().toArray();
      int[] copies = random.ints(values.length, 1, 4).toArray();
      double[] repeated =
          IntStream.range(0, values.length)
              .flatMap(k -> IntStream.range(0, copies[k]).map(copy -> k))
              .mapToDouble(k -> values[k])
              .toArray();
      double[] weights = Arrays.stream(copies).mapToDouble(count -> count * 0.1).toArray();
      assertEquals(Quantiles.of(repeated).median(), WeightedMedian.of(values, weights), 0);
    }
  }
}
