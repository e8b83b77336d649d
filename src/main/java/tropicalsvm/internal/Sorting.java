package tropicalsvm.internal;

import java.util.Arrays;

/** Sorts indices without boxing them. */
public final class Sorting {
  private Sorting() {}

  /** Returns the rows by rising value, and of equals the earlier first. */
  public static int[] byValue(float[] values, int[] rows) {
    long[] keys = new long[rows.length];
    for (int k = 0; k < keys.length; k++) {
      int bits = Float.floatToRawIntBits(values[rows[k]]);
      // This int sorts as the float does.
      keys[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | rows[k];
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[k] = (int) keys[k];
    }
    return sorted;
  }
}
