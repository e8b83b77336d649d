package tropicalsvm.trees.internal.sets;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** Where the entries of all files wait. Classes and taxa are known only after the last. */
interface EntryStore extends Closeable {

  /** The entries of one file. */
  interface Shelf {
    void add(StoredEntry entry) throws IOException;

    /** Allows the tree of an entry to be forgotten, as it is burn-in. */
    void release(int index);

    /** Hands over the entries in their order. */
    void forEach(Visitor visitor) throws IOException;
  }

  /** What is done with each entry. */
  interface Visitor {
    void visit(int index, StoredEntry entry) throws IOException;
  }

  /** Returns an empty shelf for a file. */
  Shelf newShelf(Path file) throws IOException;

  /** Tells whether several shelves may be filled at once. */
  boolean isConcurrent();
}
