package tropicalsvm.internal;

import static org.junit.Assert.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.Test;

/** The table against a {@link HashMap}. */
public class KeyNumbersTest {
  @Test
  public void keysThatCollideKeepTheirOwnNumbers() {
    Random random = new Random(1);
    KeyNumbers numbers = new KeyNumbers(40);
    Map<Long, Integer> expected = new HashMap<>();
    for (int k = 0; k < 400; k++) {
      // All want the first slot or the last, and one is 0.
      long key = ((long) random.nextInt(20) << 40) - random.nextInt(2);
      assertEquals((int) expected.getOrDefault(key, 0), numbers.numberOf(key));
      expected.putIfAbsent(key, expected.size() + 1);
      assertEquals((int) expected.get(key), numbers.add(key));
      assertEquals(key, numbers.key(expected.get(key)));
    }
    assertEquals(40, numbers.size());
  }

  @Test
  public void aTableForNoKeysHasNone() {
    assertEquals(0, new KeyNumbers(0).numberOf(7));
  }
}
