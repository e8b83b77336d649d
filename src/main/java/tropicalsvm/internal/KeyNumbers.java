package tropicalsvm.internal;

/**
 * Numbers different keys from 1 on, in the order in which they come. It is a hash table that boxes
 * nothing, for keys whose bits are well mixed already, and for one thread.
 */
public final class KeyNumbers {
  /** So many slots a key at least. Few then collide, and a look-up's one branch is predicted. */
  private static final int SLOTS_PER_KEY = 4;

  /** A key's number, or 0 where the slot is free. */
  private final int[] slots;

  /** By number. At 0 stands the key that is sought, so that a free slot ends the search too. */
  private final long[] keys;

  private int size;

  /** Makes room for that many different keys. */
  public KeyNumbers(int most) {
    slots = new int[2 * SLOTS_PER_KEY * Integer.highestOneBit(most + 1)];
    keys = new long[most + 1];
  }

  /** Returns a key's number, which is the new {@link #size} if it had none. */
  public int add(long key) {
    int slot = slotOf(key);
    if (slots[slot] == 0) {
      keys[++size] = key;
      slots[slot] = size;
    }
    return slots[slot];
  }

  /** Returns a key's number, or 0 if it has none. */
  public int numberOf(long key) {
    return slots[slotOf(key)];
  }

  /** Returns the key that has a number. */
  public long key(int number) {
    return keys[number];
  }

  /** Returns the number of different keys. */
  public int size() {
    return size;
  }

  private int slotOf(long key) {
    keys[0] = key;
    int slot = (int) key & (slots.length - 1);
    while (keys[slots[slot]] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
