package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** What is written the same way in a pattern and in a guard. */
public sealed interface Value extends Pattern, Expression {
  @Override
  Span span();

  /** {@code nil}. */
  record Nil(Span span) implements Value {}

  /** {@code true} or {@code false}. */
  record Bool(Span span, boolean value) implements Value {}

  /** {@code 42} or {@code ?a}. */
  record Whole(Span span, BigInteger value) implements Value {
    /** Whether Java would read it as octal, or as an {@code int} with its sign bit set. */
    public boolean differsInJava() {
      return fillsSignBit()
          || (value.bitLength() > 3
              && unsigned().startsWith("0")
              && unsigned().matches("0[0-7_]+"));
    }

    public boolean fillsSignBit() {
      return value.abs().bitLength() == Integer.SIZE
          && value.bitLength() == Integer.SIZE
          && (unsigned().startsWith("0x") || unsigned().startsWith("0b"));
    }

    private String unsigned() {
      return span.text()
          .substring(span.text().startsWith("-") || span.text().startsWith("+") ? 1 : 0);
    }
  }

  /** {@code 1.5}, with the digits as written. */
  record Real(Span span, BigDecimal value) implements Value {
    public double asDouble() {
      return Math.copySign(Double.parseDouble(value.toString()), sign());
    }

    public float asFloat() {
      return Math.copySign(Float.parseFloat(value.toString()), sign());
    }

    /** A decimal has no negative zero. */
    private int sign() {
      return span.text().startsWith("-") ? -1 : 1;
    }
  }

  /** A string. In a binary it stands for {@code bytes}, which holds one byte in each char. */
  record Text(Span span, String value, String bytes) implements Value {}

  /** {@code :red}. */
  record Atom(Span span, String name) implements Value {}

  /** {@code RED} or {@code Limits.MAX}; in a guard also a variable and its keys. */
  record Name(Span span, List<Word> words) implements Value {
    public String dotted() {
      return words.size() == 1
          ? first().text()
          : words.stream().map(Word::text).collect(Collectors.joining("."));
    }

    public Word first() {
      return words.get(0);
    }

    public Word last() {
      return words.get(words.size() - 1);
    }

    /** The name made of the first words of this one. */
    public Name prefix(int count) {
      return new Name(span.to(words.get(count - 1).span()), words.subList(0, count));
    }
  }

  /** {@code int[].class}. Without brackets that is a {@link Name}, which may be a constant's. */
  record ArrayClass(Span span, TypeText type) implements Value {}

  /** {@code ^limit}. */
  record Pin(Span span, Name name) implements Value {}
}
