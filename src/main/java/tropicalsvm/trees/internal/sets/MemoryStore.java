package tropicalsvm.trees.internal.sets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import tropicalsvm.internal.Words;
import tropicalsvm.trees.BadInputException;
import tropicalsvm.trees.internal.Limits;

/** Keeps the entries on the heap, and refuses the first that would leave too little of it. */
final class MemoryStore implements EntryStore {
  /** The work on the trees needs the rest. */
  private static final double HEAP_SHARE = 0.8;

  private final long heap = Runtime.getRuntime().maxMemory();
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong count = new AtomicLong();

  @Override
  public Shelf newShelf(Path file) {
    List<StoredEntry> entries = new ArrayList<>();
    return new Shelf() {
      @Override
      public void add(StoredEntry entry) throws BadInputException {
        checkRoom(file, entry);
        entries.add(entry);
      }

      @Override
      public void release(int index) {
        StoredEntry light = entries.get(index).withoutTree();
        bytes.addAndGet(light.bytes() - entries.set(index, light).bytes());
      }

      @Override
      public void forEach(Visitor visitor) throws IOException {
        for (int index = 0; index < entries.size(); index++) {
          visitor.visit(index, entries.get(index));
        }
      }
    };
  }

  private void checkRoom(Path file, StoredEntry entry) throws BadInputException {
    long trees = count.incrementAndGet();
    if (trees > Limits.TREES) {
      throw new BadInputException(
          file + ":" + entry.line(),
          "there are more than "
              + Words.count(Limits.TREES)
              + " trees, which is the limit; thin them");
    }
    if (bytes.addAndGet(entry.bytes()) > HEAP_SHARE * heap) {
      throw new BadInputException(
          file + ":" + entry.line(),
          "the first %s fill Java's %s MB of memory; %s"
              .formatted(Words.count(trees, "tree"), Words.count(heap >> 20), Limits.MORE_HEAP));
    }
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }

  @Override
  public void close() {}
}
