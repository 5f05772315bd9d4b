package dev.clause.processor.match;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types that the language treats specially. A primitive has the kind of its box. */
public enum Kind {
  BOOLEAN(Boolean.class),
  BYTE(Byte.class),
  SHORT(Short.class),
  CHAR(Character.class),
  INT(Integer.class),
  LONG(Long.class),
  BIG_INTEGER(BigInteger.class),
  FLOAT(Float.class),
  DOUBLE(Double.class),
  DECIMAL(BigDecimal.class),
  STRING(String.class),
  /** Any other {@link CharSequence}. */
  TEXT(CharSequence.class),
  OPTIONAL(Optional.class),
  LIST(List.class),
  MAP(Map.class),
  ENTRY(Map.Entry.class),
  BYTE_BUFFER(ByteBuffer.class),
  RECORD(Record.class),
  ENUM(Enum.class),
  /** No type has this kind; it only names {@link Class}. */
  CLASS(Class.class),
  ARRAY(Object.class),
  /** {@code Object}, or another supertype of the boxes, such as {@code Number}. */
  DYNAMIC(Object.class),
  OTHER(Object.class);

  private final Class<?> root;

  Kind(Class<?> root) {
    this.root = root;
  }

  /** The class that all types of this kind extend. */
  public Class<?> root() {
    return root;
  }

  public boolean isInteger() {
    return compareTo(BYTE) >= 0 && compareTo(BIG_INTEGER) <= 0;
  }

  public boolean isFloat() {
    return this == FLOAT || this == DOUBLE;
  }

  public boolean isNumber() {
    return isInteger() || isFloat() || this == DECIMAL;
  }

  public boolean isText() {
    return this == STRING || this == TEXT;
  }

  /** The integers that a value of this kind can be. */
  public Integers range() {
    return switch (this) {
      case BYTE -> Integers.between(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> Integers.between(Short.MIN_VALUE, Short.MAX_VALUE);
      case CHAR -> Integers.between(Character.MIN_VALUE, Character.MAX_VALUE);
      case INT -> Integers.INTS;
      case LONG -> Integers.LONGS;
      default -> Integers.ALL;
    };
  }
}
