package dev.clause.processor.generators;

import java.util.EnumSet;
import java.util.List;

/** A Java type in a random program. */
public sealed interface Sort
    permits Sort.Plain, Sort.Rec, Sort.ListOf, Sort.ArrayOf, Sort.MapOf, Sort.OptionalOf, Opaque {
  String java();

  default boolean isPrimitive() {
    return false;
  }

  /** The types without parts. */
  enum Plain implements Sort {
    INT("int"),
    BYTE("byte"),
    CHAR("char"),
    LONG("long"),
    DOUBLE("double"),
    FLOAT("float"),
    BOOLEAN("boolean"),
    BOXED_INT("Integer"),
    BOXED_LONG("Long"),
    BOXED_DOUBLE("Double"),
    BOXED_BOOLEAN("Boolean"),
    BIG_INTEGER("BigInteger"),
    DECIMAL("BigDecimal"),
    STRING("String"),
    TEXT("CharSequence"),
    BYTES("byte[]"),
    BUFFER("ByteBuffer"),
    COLOR("Color"),
    SHAPE("Shape"),
    OBJECT("Object");

    private final String java;

    Plain(String java) {
      this.java = java;
    }

    @Override
    public String java() {
      return java;
    }

    @Override
    public boolean isPrimitive() {
      return compareTo(BOOLEAN) <= 0;
    }

    boolean isInteger() {
      return EnumSet.of(INT, BYTE, CHAR, LONG, BOXED_INT, BOXED_LONG, BIG_INTEGER).contains(this);
    }

    boolean isFloat() {
      return this == DOUBLE || this == FLOAT || this == BOXED_DOUBLE;
    }
  }

  /** A record that the sealed {@code Shape} permits. */
  record Rec(String java, List<String> names, List<Sort> components) implements Sort {}

  record ListOf(Sort element) implements Sort {
    @Override
    public String java() {
      return "List<" + element.java() + ">";
    }
  }

  record ArrayOf(Plain element) implements Sort {
    @Override
    public String java() {
      return element.java() + "[]";
    }
  }

  record MapOf(Sort value) implements Sort {
    @Override
    public String java() {
      return "Map<String, " + value.java() + ">";
    }
  }

  record OptionalOf(Sort value) implements Sort {
    @Override
    public String java() {
      return "Optional<" + value.java() + ">";
    }
  }

  static boolean isInteger(Sort sort) {
    return sort instanceof Plain plain && plain.isInteger();
  }

  static boolean isFloat(Sort sort) {
    return sort instanceof Plain plain && plain.isFloat();
  }

  static boolean isNumber(Sort sort) {
    return isInteger(sort) || isFloat(sort) || sort == Plain.DECIMAL;
  }

  static boolean isText(Sort sort) {
    return sort == Plain.STRING || sort == Plain.TEXT;
  }
}
