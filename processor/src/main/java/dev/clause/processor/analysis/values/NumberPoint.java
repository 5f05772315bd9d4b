package dev.clause.processor.analysis.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * A number, or a place infinitesimally above it. As a cut, {@code above == 0} lies just before the
 * number and {@code above == 1} just after.
 */
public record NumberPoint(BigDecimal value, int above) implements Comparable<NumberPoint> {
  public static NumberPoint of(BigInteger integer) {
    return new NumberPoint(new BigDecimal(integer), 0);
  }

  @Override
  public int compareTo(NumberPoint other) {
    int order = value.compareTo(other.value);
    return order != 0 ? order : Integer.compare(above, other.above);
  }

  /** The least integer that is not below this point. */
  public BigInteger ceiling() {
    return above == 0
        ? value.setScale(0, RoundingMode.CEILING).toBigInteger()
        : value.setScale(0, RoundingMode.FLOOR).toBigInteger().add(BigInteger.ONE);
  }

  public boolean isInteger() {
    return of(ceiling()).compareTo(this) == 0;
  }

  /** Whether a finite {@code double}, or {@code float}, lies from here up to the end. */
  boolean hasFloatBefore(NumberPoint end, boolean single) {
    double limit = single ? Float.MAX_VALUE : Double.MAX_VALUE;
    double nearest =
        Math.max(-limit, Math.min(limit, single ? value.floatValue() : value.doubleValue()));
    if (new NumberPoint(new BigDecimal(nearest), 0).compareTo(this) < 0) {
      nearest = single ? Math.nextUp((float) nearest) : Math.nextUp(nearest);
    }
    return Double.isFinite(nearest)
        && new NumberPoint(new BigDecimal(nearest), 0).compareTo(end) < 0;
  }
}
