package tropicalsvm.learn.internal.coordinates;

import java.util.stream.DoubleStream;
import tropicalsvm.internal.Quantiles;

/**
 * Turns a length into log(1 + length / knee): lengths above the knee are compared by their ratio,
 * and those far below it all count as none. A negative length counts as 0.
 */
record LogScale(double knee) {
  /** Returns the scale whose knee is a share of the median of the positive, finite lengths. */
  static LogScale below(double share, DoubleStream lengths) {
    double median =
        Quantiles.of(lengths.filter(v -> v > 0 && Double.isFinite(v)).toArray()).median();
    return new LogScale(share * median > 0 ? share * median : 1);
  }

  /** Returns NaN, the missing value, for a length that is missing or has overflowed. */
  double of(double length) {
    double value = Math.log(1 + Math.max(0, length) / knee);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  double lengthAt(double value) {
    return knee * Math.expm1(value);
  }
}
