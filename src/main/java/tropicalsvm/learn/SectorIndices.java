package tropicalsvm.learn;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The paper's constant indices, counted from 0. In every point of P, coordinate iP of ω + x should
 * be the largest and jP the second largest; likewise iQ and jQ in Q.
 */
public record SectorIndices(int iP, int jP, int iQ, int jQ) {

  /** The least value of x_u − x_v in a class. */
  interface Gaps {
    double least(boolean inP, int u, int v);
  }

  /** Checks that no index is negative, and that iP ≠ jP, iQ ≠ jQ and iP ≠ iQ. */
  public SectorIndices {
    if (!areValid(iP, jP, iQ, jQ)) {
      throw new IllegalArgumentException(
          "The indices %d, %d, %d, %d must count from 0, with iP ≠ jP, iQ ≠ jQ and iP ≠ iQ."
              .formatted(iP, jP, iQ, jQ));
    }
  }

  static boolean areValid(int iP, int jP, int iQ, int jQ) {
    return (iP | jP | iQ | jQ) >= 0 && iP != jP && iQ != jQ && iP != iQ;
  }

  /** Returns which of the paper's four cases these indices are. */
  public Variant variant() {
    if (jP == jQ) {
      return Variant.CASE_4;
    }
    if (iP == jQ && iQ == jP) {
      return Variant.CASE_3;
    }
    return iP == jQ || iQ == jP ? Variant.CASE_2 : Variant.CASE_1;
  }

  /**
   * Returns the hard margin z of two sets of points by the paper's closed forms, or nothing if the
   * hard margin is infeasible.
   */
  public OptionalDouble hardMargin(double[][] p, double[][] q) {
    return hardMargin(
        (inP, u, v) -> Arrays.stream(inP ? p : q).mapToDouble(x -> x[u] - x[v]).min().orElseThrow(),
        0);
  }

  OptionalDouble hardMargin(Gaps gaps, double tolerance) {
    if (iQ == jP && iP != jQ) {
      return mirror().hardMargin((inP, u, v) -> gaps.least(!inP, u, v), tolerance);
    }
    // The letters are those of the theorem for Case 1. The other cases merge two coordinates.
    double a = gaps.least(true, iP, jP);
    double d = gaps.least(false, iQ, jQ);
    if (variant() == Variant.CASE_3) {
      return feasible(a + d, (a + d) / 2, tolerance);
    }
    double b = gaps.least(true, jP, iQ);
    if (variant() == Variant.CASE_2) {
      double room = Math.min(a, gaps.least(false, iP, jP)) + b + d;
      return feasible(room, Math.min(room, (a + b + d) / 2), tolerance);
    }
    double e = gaps.least(false, jQ, iP);
    if (variant() == Variant.CASE_4) {
      double room = Math.min(a + e, d + b);
      return feasible(room, room, tolerance);
    }
    double c = gaps.least(true, jP, jQ);
    double f = gaps.least(false, jQ, jP);
    return feasible(
        Math.min(d + b, c) - Math.max(-f, -a - e),
        Math.min(Math.min(a + c + e, d + b + f), (a + b + d + e) / 2),
        tolerance);
  }

  private static OptionalDouble feasible(double room, double margin, double tolerance) {
    return room >= -tolerance ? OptionalDouble.of(Math.max(0, margin)) : OptionalDouble.empty();
  }

  /** Returns the indices with P and Q exchanged. */
  SectorIndices mirror() {
    return new SectorIndices(iQ, jQ, iP, jP);
  }

  /** Returns iP, jP, iQ and jQ. */
  int[] toArray() {
    return new int[] {iP, jP, iQ, jQ};
  }

  /** Returns the distinct indices, in the order iP, jP, iQ, jQ. */
  int[] active() {
    return IntStream.of(iP, jP, iQ, jQ).distinct().toArray();
  }
}
