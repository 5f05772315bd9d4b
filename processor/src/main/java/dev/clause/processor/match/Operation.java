package dev.clause.processor.match;

/** What a {@link Term.Computed} computes. */
public enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  DIV,
  REM,
  BAND,
  BOR,
  BXOR,
  BSL,
  BSR,
  NEGATE,
  ABS,
  ROUND,
  TRUNC,
  FLOOR,
  CEIL,
  MIN,
  MAX,
  /** The keys of a map, or of a map or record where the type is not known. */
  KEY_COUNT,
  /** The size of a record or entry whose type is not known. */
  TUPLE_SIZE,
  /** An element, by index, of a record or entry whose type is not known. */
  TUPLE_ELEMENT,
  /** The length in UTF-8 of a text, or of a text or binary where the type is not known. */
  BYTE_SIZE,
  /** A value as a type that tests have shown it to fit. */
  CONVERT,
  /** The number of chars in a text. */
  TEXT_LENGTH,
  /** A text's first code point. */
  CODE_POINT,
  /** A text's first {@code char}. */
  FIRST_CHAR,
  /** The code point at a bit offset of a binary, or -1. */
  UTF8_AT,
  /** The bit offset after the code point at a bit offset of a binary. */
  UTF8_END;

  /** Whether its result is an integer, whatever its operands are. */
  public boolean givesInteger() {
    return isArithmetic() && compareTo(DIV) >= 0 && this != NEGATE && this != ABS;
  }

  /** Whether it makes a number from numbers. */
  public boolean isArithmetic() {
    return compareTo(CEIL) <= 0;
  }
}
