package dev.clause.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests and exact comparisons for numbers whose class is only known at run time. */
public final class Numbers {
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private static final int MAX_SCALE = 10_000;

  private Numbers() {}

  /** Whether the value is an integral box or a {@link BigInteger}. */
  public static boolean isInteger(@Nullable Object value) {
    return isIntegralBox(value) || value instanceof BigInteger;
  }

  /** Whether the value is a {@link Double} or a {@link Float}. */
  public static boolean isFloat(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }

  /** Whether the value is an integer, a float or a {@link BigDecimal}. */
  public static boolean isNumber(@Nullable Object value) {
    return isInteger(value) || isFloat(value) || value instanceof BigDecimal;
  }

  /** Whether a number is neither NaN nor infinite. */
  public static boolean isFinite(Object number) {
    return !isFloat(number) || Double.isFinite(toDouble(number));
  }

  /**
   * Whether arithmetic on a number is quick: a decimal's point is at most 10,000 places from its
   * last digit.
   */
  public static boolean isTractable(Object number) {
    return !(number instanceof BigDecimal decimal)
        || (decimal.scale() >= -MAX_SCALE && decimal.scale() <= MAX_SCALE);
  }

  /** Whether an integer fits a {@code long}. */
  public static boolean fitsLong(Object integer) {
    return !(integer instanceof BigInteger value) || value.bitLength() < Long.SIZE;
  }

  /** An integer as a {@code long}, or the nearest {@code long} if it does not fit. */
  public static long toLong(Object integer) {
    if (integer instanceof Integer value) {
      return value;
    } else if (integer instanceof Long value) {
      return value;
    } else if (integer instanceof Character value) {
      return value;
    } else if (integer instanceof BigInteger value && value.bitLength() >= Long.SIZE) {
      return value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return ((Number) integer).longValue();
  }

  /** A number as the nearest {@code double}. */
  public static double toDouble(Object number) {
    return number instanceof Character value ? value : ((Number) number).doubleValue();
  }

  /** An integer as a {@link BigInteger}. */
  public static BigInteger toBigInteger(Object integer) {
    return integer instanceof BigInteger value ? value : BigInteger.valueOf(toLong(integer));
  }

  /** What to switch on: the value if it is an {@code int}, else a label that no case has. */
  public static int label(long value, int otherwise) {
    return (int) value == value ? (int) value : otherwise;
  }

  /**
   * Compares two numbers exactly. The result is negative, zero or positive, or NaN if either is, so
   * that Java's operators treat it as they treat an unordered pair.
   */
  public static double compare(Object left, Object right) {
    if (isIntegralBox(right)) {
      return compare(left, toLong(right));
    } else if (isFloat(right)) {
      return compare(left, toDouble(right));
    } else if (isFloat(left)) {
      return -compare(right, toDouble(left));
    }
    return toDecimal(left).compareTo(toDecimal(right));
  }

  /** As {@link #compare(Object, Object)}, without boxing. */
  public static double compare(Object left, long right) {
    if (isIntegralBox(left)) {
      return Long.compare(toLong(left), right);
    } else if (isFloat(left)) {
      return -compareMixed(right, toDouble(left));
    }
    return toDecimal(left).compareTo(BigDecimal.valueOf(right));
  }

  /** As {@link #compare(Object, Object)}, without boxing. */
  public static double compare(Object left, double right) {
    if (isIntegralBox(left)) {
      return compareMixed(toLong(left), right);
    } else if (isFloat(left)) {
      return toDouble(left) == right ? 0 : toDouble(left) - right;
    } else if (!Double.isFinite(right)) {
      return -right;
    }
    // Beside a decimal, 0.1 means what it reads as; beside an integer, what it is.
    return left instanceof BigDecimal decimal
        ? decimal.compareTo(BigDecimal.valueOf(right))
        : toDecimal(left).compareTo(new BigDecimal(right));
  }

  /** As {@link #compare(Object, Object)}, where a cast to {@code double} could lose digits. */
  public static double compareMixed(long left, double right) {
    double rounded = (double) left;
    if (rounded != right || (-EXACT_IN_DOUBLE < left && left < EXACT_IN_DOUBLE)) {
      return rounded - right;
    }
    return right >= 0x1p63 ? -1 : Long.compare(left, (long) right);
  }

  /** Whether the value is an integer that is not a {@link BigInteger}. */
  public static boolean isIntegralBox(@Nullable Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Character;
  }

  /** A finite number as a decimal. */
  static BigDecimal toDecimal(Object number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    return isFloat(number)
        ? BigDecimal.valueOf(toDouble(number))
        : BigDecimal.valueOf(toLong(number));
  }

  /** An integer in each class that can hold it. */
  static List<Object> inEveryWidth(Object integer) {
    long value = toLong(integer);
    List<Object> widths =
        new ArrayList<>(
            List.of(
                (int) value,
                value,
                (short) value,
                (byte) value,
                (char) value,
                toBigInteger(integer)));
    widths.removeIf(candidate -> compare(candidate, integer) != 0);
    return widths;
  }
}
