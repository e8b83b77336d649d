package tropicalsvm.trees.internal.layout;

import java.nio.file.Path;

/**
 * What a table of labels can know a tree by.
 *
 * @param name its own name, empty if it has none
 * @param number its place in its file, from 1
 */
public record TreeKey(Path file, String name, int number) {}
