package tropicalsvm.internal;

/** Sorts indices without boxing them. */
public final class Sorting {
  private static final int DIGIT_BITS = 9;
  private static final int DIGIT = (1 << DIGIT_BITS) - 1;

  /** Fewer keys are sorted by insertion sooner than the digits' counts are added up. */
  private static final int FEWEST_FOR_RADIX = 64;

  private Sorting() {}

  /** Returns the rows by rising value, and of equals the earlier first. */
  public static int[] byValue(float[] values, int[] rows) {
    long[] keys = new long[rows.length];
    for (int k = 0; k < keys.length; k++) {
      int bits = Float.floatToRawIntBits(values[rows[k]]);
      // Taken as unsigned, this sorts as the float does.
      keys[k] = (long) (bits ^ (bits >> 31 | Integer.MIN_VALUE)) << Integer.SIZE | rows[k];
    }
    keys = byHighBits(keys, keys.length, Integer.SIZE);
    int[] sorted = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[k] = (int) keys[k];
    }
    return sorted;
  }

  /**
   * Returns that many of the first keys in rising order as unsigned numbers. Their low bits do not
   * count, and equals keep their order. The array may be overwritten, and may be the one returned.
   */
  public static long[] byHighBits(long[] keys, int count, int lowBits) {
    if (count < FEWEST_FOR_RADIX) {
      insertEach(keys, count, lowBits);
      return keys;
    }
    long[] from = keys;
    long[] to = new long[count];
    for (int shift = lowBits; shift < Long.SIZE; shift += DIGIT_BITS) {
      byDigit(from, to, count, shift);
      long[] sorted = to;
      to = from;
      from = sorted;
    }
    return from;
  }

  private static void byDigit(long[] from, long[] to, int count, int shift) {
    int[] starts = new int[DIGIT + 2];
    for (int k = 0; k < count; k++) {
      starts[((int) (from[k] >>> shift) & DIGIT) + 1]++;
    }
    for (int digit = 1; digit <= DIGIT; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int k = 0; k < count; k++) {
      to[starts[(int) (from[k] >>> shift) & DIGIT]++] = from[k];
    }
  }

  private static void insertEach(long[] keys, int count, int lowBits) {
    for (int k = 1; k < count; k++) {
      long key = keys[k];
      int place = k;
      while (place > 0 && Long.compareUnsigned(keys[place - 1] >>> lowBits, key >>> lowBits) > 0) {
        keys[place] = keys[place - 1];
        place--;
      }
      keys[place] = key;
    }
  }
}
