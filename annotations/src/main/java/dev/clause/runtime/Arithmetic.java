package dev.clause.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;

/**
 * Guard arithmetic that never wraps. The dispatcher has checked that the operands are numbers of
 * the right kind and that a divisor is not zero.
 */
public final class Arithmetic {
  private Arithmetic() {}

  /** Whether {@code a + b} fits a {@code long}. */
  public static boolean sumFits(long a, long b) {
    return ((a ^ (a + b)) & (b ^ (a + b))) >= 0;
  }

  /** Whether {@code a - b} fits a {@code long}. */
  public static boolean differenceFits(long a, long b) {
    return ((a ^ b) & (a ^ (a - b))) >= 0;
  }

  /** Whether {@code a * b} fits a {@code long}. */
  public static boolean productFits(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> 63;
  }

  /** Whether {@code a / b} fits a {@code long}. */
  public static boolean quotientFits(long a, long b) {
    return a != Long.MIN_VALUE || b != -1;
  }

  /** Whether {@code a << distance} is {@code bsl(a, distance)}. */
  public static boolean shiftFits(long a, long distance) {
    return distance >= 0 && distance < Long.SIZE && (a << distance) >> distance == a;
  }

  /** {@code a + b}. */
  public static Number add(Object a, Object b) {
    if (areLongs(a, b) && sumFits(Numbers.toLong(a), Numbers.toLong(b))) {
      return Numbers.toLong(a) + Numbers.toLong(b);
    }
    return apply(a, b, BigInteger::add, BigDecimal::add, Double::sum);
  }

  /** {@code a - b}. */
  public static Number subtract(Object a, Object b) {
    if (areLongs(a, b) && differenceFits(Numbers.toLong(a), Numbers.toLong(b))) {
      return Numbers.toLong(a) - Numbers.toLong(b);
    }
    return apply(a, b, BigInteger::subtract, BigDecimal::subtract, (x, y) -> x - y);
  }

  /** {@code a * b}. */
  public static Number multiply(Object a, Object b) {
    if (areLongs(a, b) && productFits(Numbers.toLong(a), Numbers.toLong(b))) {
      return Numbers.toLong(a) * Numbers.toLong(b);
    }
    return apply(a, b, BigInteger::multiply, BigDecimal::multiply, (x, y) -> x * y);
  }

  /** {@code a / b}: a float, or a decimal of 34 digits if either is a decimal. */
  public static Number divide(Object a, Object b) {
    if (areDecimals(a, b)) {
      return Numbers.toDecimal(a).divide(Numbers.toDecimal(b), MathContext.DECIMAL128);
    }
    return Numbers.toDouble(a) / Numbers.toDouble(b);
  }

  /** {@code div(a, b)}. */
  public static Number div(Object a, Object b) {
    if (areLongs(a, b) && quotientFits(Numbers.toLong(a), Numbers.toLong(b))) {
      return Numbers.toLong(a) / Numbers.toLong(b);
    }
    return Numbers.toBigInteger(a).divide(Numbers.toBigInteger(b));
  }

  /** {@code rem(a, b)}. */
  public static Number rem(Object a, Object b) {
    return integers(a, b, (x, y) -> x % y, BigInteger::remainder);
  }

  /** {@code band(a, b)}. */
  public static Number band(Object a, Object b) {
    return integers(a, b, (x, y) -> x & y, BigInteger::and);
  }

  /** {@code bor(a, b)}. */
  public static Number bor(Object a, Object b) {
    return integers(a, b, (x, y) -> x | y, BigInteger::or);
  }

  /** {@code bxor(a, b)}. */
  public static Number bxor(Object a, Object b) {
    return integers(a, b, (x, y) -> x ^ y, BigInteger::xor);
  }

  /** {@code bsl(a, distance)}; the dispatcher has bounded how far left it goes. */
  public static Number bsl(Object a, Object distance) {
    long left = Math.max(Numbers.toLong(distance), -Integer.MAX_VALUE);
    if (Numbers.isIntegralBox(a) && left <= 0) {
      return Numbers.toLong(a) >> Math.min(-left, Long.SIZE - 1);
    } else if (Numbers.isIntegralBox(a) && shiftFits(Numbers.toLong(a), left)) {
      return Numbers.toLong(a) << left;
    }
    return Numbers.toBigInteger(a).shiftLeft((int) left);
  }

  /** {@code bsr(a, distance)}. */
  public static Number bsr(Object a, Object distance) {
    return bsl(a, negate(distance));
  }

  /** {@code -a}. */
  public static Number negate(Object a) {
    return multiply(a, -1);
  }

  /** {@code abs(a)}. */
  public static Number abs(Object a) {
    if (Numbers.isFloat(a)) {
      return Math.abs(Numbers.toDouble(a));
    }
    return multiply(a, Numbers.compare(a, 0L) < 0 ? -1 : 1);
  }

  /** {@code round(a)} of a finite number; halves go away from zero. */
  public static Number round(Object a) {
    return toInteger(
        a, RoundingMode.HALF_UP, x -> Math.copySign((double) Math.round(Math.abs(x)), x));
  }

  /** {@code trunc(a)} of a finite number. */
  public static Number trunc(Object a) {
    return toInteger(a, RoundingMode.DOWN, x -> x);
  }

  /** {@code floor(a)} of a finite number. */
  public static Number floor(Object a) {
    return toInteger(a, RoundingMode.FLOOR, Math::floor);
  }

  /** {@code ceil(a)} of a finite number. */
  public static Number ceil(Object a) {
    return toInteger(a, RoundingMode.CEILING, Math::ceil);
  }

  private static Number toInteger(Object a, RoundingMode mode, DoubleUnaryOperator rounding) {
    if (Numbers.isIntegralBox(a)) {
      return Numbers.toLong(a);
    } else if (Numbers.isFloat(a)) {
      double value = Numbers.toDouble(a);
      if (Math.abs(value) < 0x1p62) {
        return (long) rounding.applyAsDouble(value);
      }
      return new BigDecimal(value).toBigInteger();
    }
    return Numbers.toDecimal(a).setScale(0, mode).toBigInteger();
  }

  private static Number apply(
      Object a,
      Object b,
      BinaryOperator<BigInteger> integers,
      BinaryOperator<BigDecimal> decimals,
      DoubleBinaryOperator floats) {
    if (areDecimals(a, b)) {
      return decimals.apply(Numbers.toDecimal(a), Numbers.toDecimal(b));
    } else if (Numbers.isFloat(a) || Numbers.isFloat(b)) {
      return floats.applyAsDouble(Numbers.toDouble(a), Numbers.toDouble(b));
    }
    return integers.apply(Numbers.toBigInteger(a), Numbers.toBigInteger(b));
  }

  private static Number integers(
      Object a, Object b, LongBinaryOperator small, BinaryOperator<BigInteger> large) {
    if (areLongs(a, b)) {
      return small.applyAsLong(Numbers.toLong(a), Numbers.toLong(b));
    }
    return large.apply(Numbers.toBigInteger(a), Numbers.toBigInteger(b));
  }

  private static boolean areLongs(Object a, Object b) {
    return Numbers.isIntegralBox(a) && Numbers.isIntegralBox(b);
  }

  private static boolean areDecimals(Object a, Object b) {
    return (a instanceof BigDecimal || b instanceof BigDecimal)
        && Numbers.isFinite(a)
        && Numbers.isFinite(b);
  }
}
