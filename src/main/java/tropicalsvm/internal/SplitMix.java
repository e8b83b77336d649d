package tropicalsvm.internal;

/** Hashing by SplitMix64 (Steele, Lea and Flood 2014). */
public final class SplitMix {
  private SplitMix() {}

  /** Returns the generator's finaliser of a value, in which each bit depends on all. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
