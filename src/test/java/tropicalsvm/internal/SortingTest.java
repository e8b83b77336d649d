package tropicalsvm.internal;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

/** Both ways of sorting, against the JDK's stable sort. */
public class SortingTest {
  private static final int[] SIZES = {0, 1, 2, 63, 64, 1000};

  @Test
  public void rowsComeByValueAndEqualsInTheirOrder() {
    Random random = new Random(1);
    float[] odd = {Float.NEGATIVE_INFINITY, -1e-40f, -0f, 0, 1e-40f, 1, Float.POSITIVE_INFINITY};
    for (int size : SIZES) {
      float[] values = new float[2 * size];
      for (int k = 0; k < values.length; k++) {
        values[k] = k % 3 == 0 ? odd[random.nextInt(odd.length)] : (float) random.nextGaussian();
      }
      int[] rows = IntStream.range(0, size).map(k -> 2 * k + 1).toArray();
      assertArrayEquals(
          Arrays.stream(rows)
              .boxed()
              .sorted(Comparator.comparing(row -> values[row]))
              .mapToInt(row -> row)
              .toArray(),
          Sorting.byValue(values, rows));
    }
  }

  @Test
  public void lowBitsAndLaterKeysDoNotCount() {
    Random random = new Random(2);
    for (int size : SIZES) {
      for (int lowBits : new int[] {0, 28, 60}) {
        long[] keys = random.longs(size + 5).toArray();
        long[] expected =
            Arrays.stream(keys, 0, size)
                .boxed()
                .sorted((a, b) -> Long.compareUnsigned(a >>> lowBits, b >>> lowBits))
                .mapToLong(key -> key)
                .toArray();
        assertArrayEquals(expected, Arrays.copyOf(Sorting.byHighBits(keys, size, lowBits), size));
      }
    }
  }
}
