package tropicalsvm.trees.internal.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import tropicalsvm.internal.SplitMix;
import tropicalsvm.internal.Words;
import tropicalsvm.internal.tree.Phylogeny;

/**
 * Finds the files that only repeat others: the concatenation of a folder's genes or runs, and a
 * file's copy. Trees counted twice would pass for independent ones, and make p-values too small.
 * Only estimated lengths prove a repeat, since topologies recur by nature.
 */
public final class RepeatedFiles {
  /** Whole lengths below this may be steps, or written by hand. */
  private static final int SMALL_LENGTH = 100;

  /** Fewer topologies than this may well be those of the files beside them by chance. */
  private static final int FEWEST_TOPOLOGIES = 6;

  private final List<InputFile> files;

  /** By file, the sorted fingerprints of its trees. Those with estimated lengths are odd. */
  private final List<long[]> prints = new ArrayList<>();

  private final BitSet leftOut = new BitSet();

  /** The trees of the files. */
  public interface Trees {
    /** Hands over those of the file with this index. */
    void forEach(int file, Consumer<Phylogeny> action) throws IOException;
  }

  private RepeatedFiles(List<InputFile> files) {
    this.files = files;
  }

  /** Returns the indices of the files to leave out. Repeats that must stay become caveats. */
  public static BitSet among(
      List<InputFile> files, Trees trees, Consumer<String> notes, Consumer<String> caveats)
      throws IOException {
    // Whoever names a file and its copy means to compare them.
    return files.size() < 2 || (files.size() == 2 && !files.get(0).found())
        ? new BitSet()
        : new RepeatedFiles(files).find(trees, notes, caveats);
  }

  private BitSet find(Trees trees, Consumer<String> notes, Consumer<String> caveats)
      throws IOException {
    for (int file = 0; file < files.size(); file++) {
      LongStream.Builder own = LongStream.builder();
      trees.forEach(file, tree -> own.add(fingerprint(tree)));
      prints.add(own.build().sorted().toArray());
    }
    Map<Long, List<Integer>> holders = holders();
    // Of a file and its copy, the one with the longer name goes.
    List<Integer> largestFirst =
        IntStream.range(0, files.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(f -> prints.get(f).length)
                    .thenComparingInt(f -> nameOf(f).length())
                    .thenComparingInt(f -> f)
                    .reversed())
            .toList();
    for (int f : largestFirst) {
      judge(f, holders, caveats);
    }
    if (!leftOut.isEmpty()) {
      notes.accept(
          "Left out, as %s only repeats the trees of other files: %s."
              .formatted(
                  leftOut.cardinality() == 1 ? "it" : "each",
                  Words.listed(leftOut.stream().mapToObj(this::shown).toList())));
    }
    return leftOut;
  }

  /** Returns the files that hold each tree with estimated lengths, for those that several hold. */
  private Map<Long, List<Integer>> holders() {
    long[] all = prints.stream().flatMapToLong(RepeatedFiles::estimated).sorted().toArray();
    Map<Long, List<Integer>> holders = new HashMap<>();
    IntStream.range(1, all.length)
        .filter(k -> all[k] == all[k - 1])
        .forEach(k -> holders.putIfAbsent(all[k], new ArrayList<>()));
    for (int f = 0; f < files.size() && !holders.isEmpty(); f++) {
      int file = f;
      estimated(prints.get(f)).forEach(p -> holders.getOrDefault(p, new ArrayList<>()).add(file));
    }
    return holders;
  }

  private static LongStream distinct(long[] sorted) {
    return IntStream.range(0, sorted.length)
        .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
        .mapToLong(k -> sorted[k]);
  }

  private static LongStream estimated(long[] sorted) {
    return distinct(sorted).filter(print -> (print & 1) == 1);
  }

  private void judge(int f, Map<Long, List<Integer>> holders, Consumer<String> caveats) {
    long[] own = estimated(prints.get(f)).toArray();
    Map<Integer, Integer> shared = new TreeMap<>();
    LongStream.of(own)
        .boxed()
        .flatMap(print -> holders.getOrDefault(print, List.of()).stream())
        .filter(other -> other != f && !leftOut.get(other))
        .forEach(other -> shared.merge(other, 1, Integer::sum));
    if (shared.keySet().stream().anyMatch(other -> isCopy(f, other))) {
      leftOut.set(f);
      return;
    }
    // A file that holds all of these trees is no part of them.
    shared.values().removeIf(count -> count == own.length);
    long repeated =
        LongStream.of(own)
            .filter(p -> holders.getOrDefault(p, List.of()).stream().anyMatch(shared::containsKey))
            .count();
    List<Integer> beside = shared.keySet().stream().filter(other -> areBeside(f, other)).toList();
    boolean joins = shared.size() > 1 && !beside.isEmpty() && repeated > 1;
    // A gene of equal sequences has no telling lengths, and its concatenation is one all the same.
    if (joins && repeated == own.length && restIsElsewhere(f)) {
      leftOut.set(f);
    } else if (joins) {
      caveats.accept(
          "%s of the trees of %s are also in other files, such as %s. They count twice, which makes p-values too small; remove that file, or the others."
              .formatted(Words.count(repeated), shown(f), shown(beside.get(0))));
    } else if (own.length == 0 && hasTheTopologiesBeside(f)) {
      caveats.accept(
          "%s holds just the topologies of the files beside it. If it is their concatenation, each counts twice, which makes p-values too small; then remove it."
              .formatted(shown(f)));
    }
  }

  private boolean restIsElsewhere(int f) {
    return distinct(prints.get(f))
        .filter(print -> (print & 1) == 0)
        .allMatch(
            print ->
                IntStream.range(0, files.size())
                    .anyMatch(
                        o ->
                            o != f
                                && !leftOut.get(o)
                                && Arrays.binarySearch(prints.get(o), print) >= 0));
  }

  private boolean areBeside(int file, int other) {
    return files.get(file).folder().equals(files.get(other).folder());
  }

  /** Two genes may have one tree, so a copy must also have the name: g1.nex, or g1 (2).tre. */
  private boolean isCopy(int file, int other) {
    String name = FileNames.stem(nameOf(file));
    String original = FileNames.stem(nameOf(other));
    Path path = files.get(file).path();
    return files.get(file).found()
        && path.resolveSibling(nameOf(other)).equals(files.get(other).path())
        && name.startsWith(original)
        && name.substring(original.length()).matches("(?i)(\\.[a-z]+)?|\\W*\\([0-9]+\\)|.*copy.*")
        && Arrays.equals(prints.get(file), prints.get(other));
  }

  private boolean hasTheTopologiesBeside(int f) {
    long[] own = prints.get(f);
    if (own.length < FEWEST_TOPOLOGIES || own.length >= files.size()) {
      return false;
    }
    List<long[]> beside =
        IntStream.range(0, files.size())
            .filter(other -> other != f && areBeside(f, other))
            .mapToObj(prints::get)
            .toList();
    return beside.stream().allMatch(trees -> trees.length <= 1)
        && Arrays.equals(own, beside.stream().flatMapToLong(LongStream::of).sorted().toArray());
  }

  private String nameOf(int file) {
    return String.valueOf(files.get(file).path().getFileName());
  }

  private String shown(int file) {
    return files.get(file).path().toString();
  }

  /**
   * Hashes a tree, whatever the order of its children. Lengths count to a float's seven digits,
   * which outlast most programs that write a tree anew.
   */
  private static long fingerprint(Phylogeny tree) {
    long[] open = new long[tree.numNodes()];
    int size = 0;
    boolean estimated = false;
    for (int node = 0; node < tree.numNodes(); node++) {
      long hash = tree.isLeaf(node) ? SplitMix.mix(tree.taxon(node) + 1L) : 0;
      for (int left = tree.isLeaf(node) ? 0 : tree.numChildren(node); left > 0; left--) {
        hash += open[--size];
      }
      double length = tree.length(node);
      open[size++] = SplitMix.mix(hash + Float.floatToIntBits((float) length));
      // A tree of equal sequences has the program's least length on every branch.
      estimated |=
          node > 0
              && length > 0
              && length != tree.length(0)
              && (length != Math.rint(length) || length >= SMALL_LENGTH);
    }
    return open[0] << 1 | (estimated ? 1 : 0);
  }
}
