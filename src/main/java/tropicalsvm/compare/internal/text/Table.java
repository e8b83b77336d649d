package tropicalsvm.compare.internal.text;

import java.util.List;

/**
 * A table of findings.
 *
 * @param rows the header, and then a row for each thing, which its first cell names
 * @param key how to read it
 */
public record Table(String title, List<List<String>> rows, String key) {}
