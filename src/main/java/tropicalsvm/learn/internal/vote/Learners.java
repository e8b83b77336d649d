package tropicalsvm.learn.internal.vote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropicalsvm.internal.branches.PairLayout;
import tropicalsvm.learn.Algebra;
import tropicalsvm.learn.Variant;
import tropicalsvm.learn.internal.TrainingOptions;
import tropicalsvm.learn.internal.boost.Ensemble;
import tropicalsvm.learn.internal.coordinates.FloatColumns;
import tropicalsvm.learn.internal.coordinates.Spread;
import tropicalsvm.learn.internal.fit.Learner.Form;
import tropicalsvm.learn.internal.floors.HardFloors;
import tropicalsvm.learn.internal.floors.Linkage;
import tropicalsvm.learn.internal.floors.SmoothingScale;
import tropicalsvm.learn.internal.floors.SoftFloors;
import tropicalsvm.learn.internal.floors.SoftFloors.Pooling;
import tropicalsvm.learn.internal.vote.Race.Entry;

/**
 * The learners that enter the {@link Race}, and their options.
 *
 * <p>A handicap is in squared errors. It says how unlikely a learner is to suit the data, and so
 * decides where there are too few trees for cross-validation to do so.
 */
final class Learners {
  /** For the learners that know nothing of species trees. */
  private static final double GENERIC_HANDICAP = 0.7;

  /** Exact floors go with clock-like trees, and blurred floors with the others. */
  private static final double SOFT_HANDICAP_WITH_CLOCK = 0.3;

  private static final double HARD_HANDICAP_WITHOUT_CLOCK = 0.7;

  /** Cells on a nearly linear scale suit trees that were scaled to one height. */
  private static final double CELLS_EPSILON = 0.5;

  private static final double CELLS_RIDGE = 4;
  private static final double CELLS_HANDICAP = 0.2;

  /** Nodes on a nearly logarithmic scale suit rates that vary by gene and by branch. */
  private static final double NODES_EPSILON = 0.05;

  private static final double NODES_RIDGE = 2;
  private static final double UNPOOLED_SLOPE = 3;
  private static final double UNPOOLED_RIDGE = 0.3;

  private Learners() {}

  /**
   * Returns the entries that suit the columns, the variant and the algebra, the slow ones first.
   */
  static List<Entry> entries(FloatColumns columns, TrainingOptions options) {
    Algebra algebra = options.algebra();
    List<Entry> entries = new ArrayList<>();
    unpooled(columns, IntStream.range(0, columns.width()).toArray(), algebra).stream()
        .flatMap(Entry::of)
        .forEach(entries::add);
    if (algebra != Algebra.MAX && options.variant() != Variant.ENSEMBLE) {
      columns.layout.ifPresent(layout -> entries.addAll(pooled(columns, layout)));
    }
    Entry.of(Ensemble.brief(columns, algebra, options.seed(), GENERIC_HANDICAP))
        .forEach(entries::add);
    entries.removeIf(entry -> !allows(options.variant(), entry.form));
    return entries;
  }

  private static boolean allows(Variant variant, Form form) {
    return switch (variant) {
      case GENERAL -> form == Form.SINGLE;
      case ENSEMBLE -> form == Form.BOOSTED;
      default -> true;
    };
  }

  /** Returns, for each algebra allowed, the hyperplane in which each attribute has its own ω. */
  static List<SoftFloors> unpooled(FloatColumns columns, int[] attributes, Algebra allowed) {
    List<SoftFloors> learners = new ArrayList<>();
    for (Algebra algebra : List.of(Algebra.MIN, Algebra.MAX)) {
      if (allowed == Algebra.AUTO || allowed == algebra) {
        SmoothingScale scale = SmoothingScale.linear(algebra == Algebra.MIN, UNPOOLED_SLOPE);
        learners.add(
            new SoftFloors(
                columns, attributes, scale, Pooling.NONE, UNPOOLED_RIDGE, GENERIC_HANDICAP));
      }
    }
    return learners;
  }

  private static List<Entry> pooled(FloatColumns columns, PairLayout layout) {
    boolean clock = Linkage.areClockLike(layout, columns.rows);
    List<SoftFloors> soft = soft(columns, layout.attributes, clock ? SOFT_HANDICAP_WITH_CLOCK : 0);
    List<HardFloors> hard =
        HardFloors.both(columns, layout, clock ? 0 : HARD_HANDICAP_WITHOUT_CLOCK);
    List<Entry> entries = new ArrayList<>();
    Stream.concat(soft.stream(), hard.stream()).flatMap(Entry::of).forEach(entries::add);
    if (!soft.isEmpty()) {
      entries.add(Entry.mean(soft));
    }
    return entries;
  }

  /** Returns none if the distances are mostly 0 or less, and so have no logarithm. */
  private static List<SoftFloors> soft(FloatColumns columns, int[] pairs, double handicap) {
    Spread distances = columns.spread(pairs[0]);
    if (distances.centre() <= 0) {
      return List.of();
    }
    SmoothingScale warm = SmoothingScale.logarithmic(distances, NODES_EPSILON, 3);
    SmoothingScale cold = SmoothingScale.logarithmic(distances, NODES_EPSILON, 4);
    SmoothingScale wide = SmoothingScale.logarithmic(distances, CELLS_EPSILON, 3);
    return List.of(
        new SoftFloors(columns, pairs, warm, Pooling.NODES, NODES_RIDGE, handicap),
        new SoftFloors(columns, pairs, wide, Pooling.CELLS, CELLS_RIDGE, handicap + CELLS_HANDICAP),
        new SoftFloors(columns, pairs, cold, Pooling.NODES, NODES_RIDGE, handicap));
  }
}
