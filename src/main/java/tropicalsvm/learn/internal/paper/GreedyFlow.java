package tropicalsvm.learn.internal.paper;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tropicalsvm.learn.Variant;
import tropicalsvm.learn.internal.paper.FlowNetwork.Arc;
import tropicalsvm.learn.internal.paper.FlowNetwork.Side;

/**
 * Solves a {@link FlowNetwork} by walking down its sorted differences, which is what makes the
 * search over index sets fast.
 *
 * <p>Every cycle goes out on P's side and back on Q's, and such a series-parallel network is solved
 * by always pushing flow round the best cycle. That gives the best flow for a fixed margin z, which
 * adds z to the gain of the α arcs. The best z is where their flow passes 1.
 */
final class GreedyFlow {
  private static final HingeLoss FREE =
      new HingeLoss(new double[] {0}, new double[] {0, Double.POSITIVE_INFINITY});
  private static final HingeLoss CLOSED = new HingeLoss(new double[0], new double[] {0});

  private final double[] flows;
  private final double marginFlow;

  /** The total gain, without that from z. */
  private double gain;

  private GreedyFlow(FlowNetwork network, double z) {
    Route p = new Route(network.p, z);
    Route q = new Route(network.q, z);
    if (network.indices.variant() == Variant.CASE_4) {
      // Both sides start and end at j, so each is a cycle by itself.
      circulate(p, new Route());
      circulate(q, new Route());
    } else {
      circulate(p, q);
    }
    flows = new double[network.arcs.size()];
    q.copyFlows(flows, p.copyFlows(flows, 0));
    marginFlow = network.marginFlow(flows);
    gain -= z * marginFlow;
  }

  /** Returns an optimal flow on each arc, or nothing if the primal is unbounded. */
  static Optional<double[]> solve(FlowNetwork network) {
    GreedyFlow low = new GreedyFlow(network, 0);
    if (low.marginFlow >= 1) {
      return Optional.of(low.flows);
    }
    GreedyFlow high = widest(network);
    if (high.marginFlow < 1 - 1e-9) {
      return Optional.empty();
    }
    // The gain is convex and piecewise linear in z. Cut it where two of its tangents meet, until
    // no piece lies between them.
    while (high.marginFlow > low.marginFlow) {
      double z = (low.gain - high.gain) / (high.marginFlow - low.marginFlow);
      GreedyFlow middle = new GreedyFlow(network, Math.max(0, z));
      if (middle.marginFlow <= low.marginFlow || middle.marginFlow >= high.marginFlow) {
        return Optional.of(mix(low, high));
      }
      low = middle.marginFlow < 1 ? middle : low;
      high = middle.marginFlow < 1 ? high : middle;
    }
    return Optional.of(high.flows);
  }

  /** Returns the least cost at which the primal is bounded. */
  static double leastCost(FlowNetwork network) {
    return network.differences.cost / widest(network).marginFlow;
  }

  /** Returns the flow at a margin so large that the α arcs carry all they can. */
  private static GreedyFlow widest(FlowNetwork network) {
    double z = network.differences.tolerance;
    for (Arc arc : network.arcs) {
      HingeLoss hinge = arc.hinge();
      z += 2 * (Math.abs(hinge.value(0)) + Math.abs(hinge.value(hinge.steps() - 1)));
    }
    return new GreedyFlow(network, z);
  }

  private static double[] mix(GreedyFlow low, GreedyFlow high) {
    double share = Math.min(1, (1 - low.marginFlow) / (high.marginFlow - low.marginFlow));
    double[] flows = new double[low.flows.length];
    Arrays.setAll(flows, a -> low.flows[a] + share * (high.flows[a] - low.flows[a]));
    return flows;
  }

  private void circulate(Route out, Route back) {
    for (double best = out.choose() + back.choose();
        best > 0;
        best = out.choose() + back.choose()) {
      double roomOut = out.room();
      double roomBack = back.room();
      double amount = roomOut < roomBack ? roomOut : roomBack;
      gain += amount * best;
      out.push(amount);
      back.push(amount);
    }
  }

  /** A side, and the best route through it for the next unit of flow. */
  private static final class Route {
    private final ArcFill alpha;
    private final ArcFill beta;
    private final ArcFill onward;
    private final ArcFill across;

    /** Where the best route starts: α, β or across. */
    private ArcFill first;

    private boolean direct;

    Route(Side side, double z) {
      alpha = new ArcFill(side.alpha(), CLOSED, z);
      beta = new ArcFill(side.beta(), CLOSED, 0);
      onward = new ArcFill(side.onward(), FREE, 0);
      across = new ArcFill(side.across(), CLOSED, 0);
      first = across;
    }

    /** Creates a side that takes any flow for nothing. */
    Route() {
      alpha = new ArcFill(null, CLOSED, 0);
      beta = alpha;
      onward = alpha;
      across = new ArcFill(null, FREE, 0);
      first = across;
    }

    /** Finds the best route, and returns its gain. */
    double choose() {
      ArcFill own = alpha.gain >= beta.gain ? alpha : beta;
      double through = own.gain + onward.gain;
      direct = across.gain > through;
      first = direct ? across : own;
      return direct ? across.gain : through;
    }

    double room() {
      return direct || first.room < onward.room ? first.room : onward.room;
    }

    void push(double amount) {
      first.push(amount);
      if (!direct) {
        onward.push(amount);
      }
    }

    int copyFlows(double[] flows, int start) {
      int next = start;
      for (ArcFill fill : new ArcFill[] {alpha, beta, onward, across}) {
        if (fill.isArc) {
          flows[next++] = fill.flow();
        }
      }
      return next;
    }
  }

  /** How far a flow has filled an arc. */
  private static final class ArcFill {
    final boolean isArc;
    private final HingeLoss hinge;
    private final double bonus;
    private int step = -1;

    /** The gain for a unit of flow in this step, and how much more the step takes. */
    double gain;

    double room;

    ArcFill(@Nullable Arc arc, HingeLoss otherwise, double bonus) {
      isArc = arc != null;
      hinge = arc == null ? otherwise : arc.hinge();
      this.bonus = bonus;
      advance();
    }

    void push(double amount) {
      room -= amount;
      if (room <= 0) {
        advance();
      }
    }

    private void advance() {
      step++;
      boolean full = step == hinge.steps();
      gain = full ? Double.NEGATIVE_INFINITY : hinge.values[step] + bonus;
      room = full ? 0 : hinge.filled[step + 1] - hinge.filled[step];
    }

    double flow() {
      return step == hinge.steps()
          ? hinge.capacity()
          : hinge.filled[step] + (hinge.filled[step + 1] - hinge.filled[step] - room);
    }
  }
}
