package dev.clause.processor.analysis.values;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/**
 * Beside a decimal, a float means the digits that it prints as; beside any other number, what it
 * is. So a constant may cut the decimals at another point than it cuts the floats.
 */
public final class DecimalReading {
  private DecimalReading() {}

  /** Whether every float lies on the same side of the number by its digits as by its value. */
  public static boolean agreesAt(BigDecimal number) {
    return around(number)
        .allMatch(
            near ->
                new BigDecimal(near).compareTo(number)
                    == BigDecimal.valueOf(near).compareTo(number));
  }

  /** The cut below the least float that reads as above the decimal, or as at least that. */
  public static NumberPoint amongFloats(BigDecimal decimal, boolean isAbove) {
    return around(decimal)
        .filter(near -> BigDecimal.valueOf(near).compareTo(decimal) >= (isAbove ? 1 : 0))
        .mapToObj(near -> new NumberPoint(new BigDecimal(near), 0))
        .findFirst()
        .orElse(new NumberPoint(new BigDecimal(Double.MAX_VALUE), 1));
  }

  private static DoubleStream around(BigDecimal number) {
    double nearest = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number.doubleValue()));
    return DoubleStream.of(Math.nextDown(nearest), nearest, Math.nextUp(nearest))
        .filter(Double::isFinite);
  }
}
