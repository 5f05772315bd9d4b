package dev.clause.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The numbers in JSON trees. Some libraries keep one as its text, in a class of their own. */
public final class JsonNumbers {
  private static final int DIGITS_OF_ANY_LONG = 18;

  private JsonNumbers() {}

  /** Whether the number is written without a fraction and an exponent. */
  public static boolean isInteger(Number number) {
    if (Numbers.isInteger(number) || Numbers.isFloat(number)) {
      return Numbers.isInteger(number);
    }
    String text = number.toString();
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether it is written with either. NaN and the infinities are no numbers in JSON. */
  public static boolean isFloat(Number number) {
    return !isInteger(number) && Numbers.isFinite(number);
  }

  /** The number that its digits say, which for a {@code Float} is not its exact value. */
  public static double toDouble(Number number) {
    return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
  }

  /** Whether an integer fits a {@code long}. */
  public static boolean fitsLong(Number integer) {
    if (Numbers.isInteger(integer)) {
      return Numbers.fitsLong(integer);
    }
    int length = integer.toString().length();
    return length <= DIGITS_OF_ANY_LONG
        || (length <= DIGITS_OF_ANY_LONG + 2 && Numbers.fitsLong(toBigInteger(integer)));
  }

  /** An integer of any size. */
  public static BigInteger toBigInteger(Number integer) {
    return Numbers.isInteger(integer)
        ? Numbers.toBigInteger(integer)
        : new BigInteger(integer.toString());
  }

  /**
   * The number's digits, or null if it is infinite or NaN, or not {@linkplain Numbers#isTractable
   * tractable}.
   */
  public static @Nullable BigDecimal toDecimal(Number number) {
    try {
      BigDecimal digits =
          number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
      return Numbers.isTractable(digits) ? digits : null;
    } catch (NumberFormatException noDecimal) {
      return null;
    }
  }
}
