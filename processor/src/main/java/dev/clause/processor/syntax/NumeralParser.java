package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses a number in an expression, which may have one of the spellings that only Java has. */
final class NumeralParser {
  private static final String WHOLE = "(0[xX][0-9a-fA-F]+|0[bB][01]+|0[0-7]*|[1-9][0-9]*)[lL]?";
  private static final String STRAY_UNDERSCORE =
      "(?i).*(_[.lp]|[.xp+-]_|_$).*|(?!0x).*(_[efd]|[eb]_).*";

  private final Cursor cursor;
  private final int start;
  private final int digits;

  NumeralParser(Cursor cursor) {
    this.cursor = cursor;
    this.start = cursor.position();
    this.digits = cursor.sees("-") || cursor.sees("+") ? start + 1 : start;
  }

  boolean seesNumber() {
    return isDigit(digits) || (cursor.codePointAt(digits) == '.' && isDigit(digits + 1));
  }

  private boolean isDigit(int index) {
    return cursor.codePointAt(index) >= '0' && cursor.codePointAt(index) <= '9';
  }

  Expression number() {
    Span span = cursor.span(start, end());
    Cursor.Mark before = cursor.mark();
    Mistake mistake = null;
    try {
      Value own = isDigit(digits) ? new ValueParser(cursor).number() : null;
      if (own != null
          && own.span().equals(span)
          && !(own instanceof Value.Whole whole && whole.differsInJava() && cursor.prefersJava())) {
        return own;
      }
    } catch (Mistake notInPatterns) {
      mistake = notInPatterns;
    }
    cursor.reset(before);
    Number value = inJava(cursor.text().substring(digits, span.end()), span);
    if (value == null) {
      throw mistake != null ? mistake : Message.BAD_NUMBER.mistake(span, span.text());
    }
    cursor.advanceTo(span.end());
    return new Expression.Numeral(span, value);
  }

  private int end() {
    boolean isHex = cursor.text().regionMatches(true, digits, "0x", 0, 2);
    int end = cursor.wordEnd(digits);
    int next = cursor.codePointAt(end + 1);
    if (cursor.codePointAt(end) == '.'
        && next != '.'
        && (!Cursor.startsWord(next) || "eEfFdD".indexOf(next) >= 0 || isHex)) {
      end = cursor.wordEnd(end + 1);
    }
    boolean hasSign = "+-".indexOf(cursor.codePointAt(end)) >= 0 && isDigit(end + 1);
    return hasSign && (isHex ? "pP" : "eE").indexOf(cursor.codePointAt(end - 1)) >= 0
        ? cursor.wordEnd(end + 1)
        : end;
  }

  private static @Nullable Number inJava(String written, Span span) {
    String plain = written.replace("_", "");
    boolean negative = span.text().startsWith("-");
    if (written.matches(STRAY_UNDERSCORE)) {
      return null;
    } else if (plain.matches(WHOLE)) {
      return whole(plain.toLowerCase(Locale.ROOT), negative, span);
    } else if (plain.matches("[0-9]+")) {
      return null;
    }
    try {
      boolean isFloat = plain.endsWith("f") || plain.endsWith("F");
      double value = isFloat ? Float.parseFloat(plain) : Double.parseDouble(plain);
      if (Double.isInfinite(value)
          || (value == 0 && !plain.matches("(?i)[0.]*([efd].*)?|0x[0.]*p.*"))) {
        throw Message.NUMBER_OUT_OF_RANGE.mistake(span, span.text(), isFloat ? "float" : "double");
      }
      value = negative ? -value : value;
      return isFloat ? (Number) (float) value : (Number) value;
    } catch (NumberFormatException notJava) {
      return null;
    }
  }

  /** Digits that are not decimal may fill the sign bit. */
  private static Number whole(String plain, boolean negative, Span span) {
    boolean isLong = plain.endsWith("l");
    int radix =
        plain.startsWith("0x") ? 16 : plain.startsWith("0b") ? 2 : plain.startsWith("0") ? 8 : 10;
    BigInteger magnitude =
        new BigInteger(
            plain.substring(radix == 16 || radix == 2 ? 2 : 0, plain.length() - (isLong ? 1 : 0)),
            radix);
    BigInteger value = negative ? magnitude.negate() : magnitude;
    int bits = radix == 10 ? value.bitLength() + 1 : magnitude.bitLength();
    if (bits > (isLong ? Long.SIZE : Integer.SIZE)) {
      throw Message.NUMBER_OUT_OF_RANGE.mistake(span, span.text(), isLong ? "long" : "int");
    }
    return isLong ? (Number) value.longValue() : (Number) value.intValue();
  }
}
