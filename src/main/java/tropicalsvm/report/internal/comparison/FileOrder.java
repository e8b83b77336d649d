package tropicalsvm.report.internal.comparison;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import tropicalsvm.report.internal.drawing.Style;

/** Some rows along an axis, in their order and under their own names. */
final class FileOrder {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
  private static final int BETWEEN_NAMES = 30;

  private final int[] places;

  /** None if the rows go by their places. */
  private final List<String> names;

  /** Rows that have rising numbers keep them, and so the gaps of a burn-in or of failed windows. */
  FileOrder(List<String> names) {
    int[] numbers =
        names.stream().filter(NUMBER.asMatchPredicate()).mapToInt(Integer::parseInt).toArray();
    boolean numbered =
        numbers.length == names.size()
            && IntStream.range(1, numbers.length).allMatch(k -> numbers[k] > numbers[k - 1]);
    places = numbered ? numbers : IntStream.rangeClosed(1, names.size()).toArray();
    this.names = numbered ? List.of() : names;
  }

  /** Returns the place on the axis of the k-th row. */
  int place(int k) {
    return places[k];
  }

  /** Returns the axis, with as many names as fit its length in pixels. */
  NumberAxis axis(int length) {
    int last = places[places.length - 1];
    double margin = Math.max(0.5, 0.01 * (last - places[0]));
    Range range = new Range(places[0] - margin, last + margin);
    if (names.isEmpty()) {
      NumberAxis axis = Style.axis("");
      axis.setRange(range);
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
      axis.setTickLabelInsets(new RectangleInsets(5, 20, 5, 20));
      return axis;
    }
    String longest = Collections.max(names, Comparator.comparingInt(String::length));
    int fitting =
        Math.max(1, length / (Style.width(Style.shorten(longest), Style.SMALL) + BETWEEN_NAMES));
    int step = (names.size() - 1) / fitting + 1;
    Map<Double, String> ticks = new HashMap<>();
    // Each name stands in the middle of a whole step, so that none runs over an end.
    for (int start = 0; start + step <= names.size(); start += step) {
      ticks.put((double) places[start + step / 2], Style.shorten(names.get(start + step / 2)));
    }
    return Style.axis("", range, ticks);
  }
}
