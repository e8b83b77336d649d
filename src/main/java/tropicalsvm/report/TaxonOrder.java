package tropicalsvm.report;

import java.util.ArrayList;
import java.util.List;

/** Puts relatives side by side, as the leaves of the average-linkage tree of their distances. */
final class TaxonOrder {
  private TaxonOrder() {}

  /** Returns the taxa's indices in order, given their distances, NaN where one is unknown. */
  static List<Integer> of(double[][] distances) {
    List<List<Integer>> clades = new ArrayList<>();
    for (int taxon = 0; taxon < distances.length; taxon++) {
      clades.add(new ArrayList<>(List.of(taxon)));
    }
    while (clades.size() > 1) {
      int left = 0;
      int right = 1;
      double least = Double.POSITIVE_INFINITY;
      for (int a = 0; a < clades.size(); a++) {
        for (int b = a + 1; b < clades.size(); b++) {
          double distance = between(clades.get(a), clades.get(b), distances);
          if (distance < least) {
            least = distance;
            left = a;
            right = b;
          }
        }
      }
      clades.get(left).addAll(clades.remove(right));
    }
    return clades.get(0);
  }

  private static double between(List<Integer> some, List<Integer> others, double[][] distances) {
    return some.stream()
        .flatMapToDouble(a -> others.stream().mapToDouble(b -> distances[a][b]))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
