package dev.clause.processor.terms;

import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Reach;
import dev.clause.processor.types.TypeWorld;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds terms in the one form that the analysis and the planner can recognise. */
public final class TermBuilder {
  private final Reach reach;
  private final TypeWorld world;

  public TermBuilder(Reach reach) {
    this.reach = reach;
    this.world = reach.world();
  }

  public Term.Constant integer(BigInteger value) {
    JavaType type =
        value.bitLength() < Integer.SIZE
            ? world.primitive("int")
            : value.bitLength() < Long.SIZE ? world.primitive("long") : world.of(Kind.BIG_INTEGER);
    return new Term.Constant(value, type);
  }

  public Term.Constant integer(long value) {
    return integer(BigInteger.valueOf(value));
  }

  public Term.Constant real(double value) {
    return new Term.Constant(value + 0.0, world.primitive("double"));
  }

  public Term.Constant decimal(BigDecimal value) {
    return new Term.Constant(value, world.of(Kind.DECIMAL));
  }

  public Term.Constant text(String value) {
    return new Term.Constant(value, world.of(Kind.STRING));
  }

  public Term.Constant bool(boolean value) {
    return new Term.Constant(value, world.primitive("boolean"));
  }

  /** The value of one of Java's constants, whatever its type; null if it is not finite. */
  public Term.@Nullable Constant exactly(Object constant) {
    if (constant instanceof String text) {
      return text(text);
    } else if (constant instanceof Boolean bool) {
      return bool(bool);
    } else if (constant instanceof Character character) {
      return integer(character);
    }
    Number number = (Number) constant;
    if (!(number instanceof Double || number instanceof Float)) {
      return integer(number.longValue());
    }
    return Double.isFinite(number.doubleValue()) ? real(number.doubleValue()) : null;
  }

  /** As {@link #exactly}, with this type, and with the sign of a zero. */
  public Term.@Nullable Constant typed(Object constant, JavaType type) {
    Term.Constant exact = exactly(constant);
    return exact == null
        ? null
        : new Term.Constant(
            exact.value() instanceof Double
                ? (Object) ((Number) constant).doubleValue()
                : exact.value(),
            type);
  }

  public Term.Constant classLiteral(JavaType type) {
    JavaType raw = Generics.erasure(type);
    return new Term.Constant(
        raw, new JavaType.Declared(world.of(Class.class).info(), List.of(raw.boxed()), null));
  }

  public Term.Constant nil() {
    return new Term.Constant(null, world.object());
  }

  /** The length of a list, an array or a buffer. */
  public Term length(Term sequence) {
    if (sequence.unnarrowed() instanceof Term.Tail tail) {
      Term whole = length(tail.owner());
      Integers range = Integers.between(0, (long) Integer.MAX_VALUE - tail.skipped());
      List<Term> operands = List.of(whole, integer(tail.skipped()));
      return new Term.Computed(Operation.SUBTRACT, operands, whole.type(), true, range);
    }
    boolean binary =
        sequence.type().kind() == Kind.BYTE_BUFFER || sequence.type().equals(world.bytes());
    return new Term.Length(sequence, binary, world.primitive("int"));
  }

  public Term element(Term sequence, int index) {
    if (sequence.unnarrowed() instanceof Term.Tail tail) {
      return element(tail.owner(), tail.skipped() + index);
    }
    JavaType type = JavaType.of(sequence);
    JavaType element =
        type instanceof JavaType.ArrayOf array
            ? array.component().upper()
            : Generics.argumentOf(type, List.class, 0).upper();
    return new Term.Element(sequence, index, reach.nameable(element));
  }

  public Term tail(Term sequence, int skipped) {
    if (sequence.unnarrowed() instanceof Term.Tail tail) {
      return tail(tail.owner(), tail.skipped() + skipped);
    }
    JavaType type = JavaType.of(sequence);
    JavaType list = Generics.asSuper(type, world.of(Kind.LIST).info());
    return new Term.Tail(sequence, skipped, list == null ? type : reach.nameable(list));
  }

  public Term rest(Term text, String prefix) {
    return text instanceof Term.Rest rest
        ? rest(rest.owner(), rest.prefix() + prefix)
        : new Term.Rest(TestBuilder.narrowed(text, Kind.TEXT), prefix, world.of(Kind.STRING));
  }

  public Term stem(Term text, String suffix) {
    return text instanceof Term.Stem stem
        ? stem(stem.owner(), suffix + stem.suffix())
        : new Term.Stem(TestBuilder.narrowed(text, Kind.TEXT), suffix, world.of(Kind.STRING));
  }

  public Term content(Term optional) {
    JavaType type = JavaType.of(optional);
    return new Term.Content(
        optional,
        type.kind() == Kind.OPTIONAL
            ? reach.nameable(Generics.argumentOf(type, Optional.class, 0).upper())
            : world.primitive(
                type.info().simpleName().substring("Optional".length()).toLowerCase(Locale.ROOT)));
  }

  public Term.Lookup lookup(Term map, Term key) {
    JavaType value = Generics.argumentOf(JavaType.of(map), Map.class, 1);
    return new Term.Lookup(map, key, false, reach.nameable(value.upper()));
  }

  /** An {@code int} that is computed from other terms and lies in this range. */
  public Term count(Operation operation, long least, long most, Term... operands) {
    JavaType type = world.primitive(most > Integer.MAX_VALUE ? "long" : "int");
    return new Term.Computed(
        operation, List.of(operands), type, true, Integers.between(least, most));
  }

  public static Term textLength(Term text) {
    return new Term.Computed(
        Operation.TEXT_LENGTH,
        List.of(TestBuilder.narrowed(text, Kind.TEXT)),
        JavaType.of(text).info().world().primitive("int"),
        true,
        Integers.between(0, Integer.MAX_VALUE));
  }

  /** The value with exactly this static type, which tests have shown it to fit. */
  public static Term converted(Term value, JavaType type) {
    return type.equals(value.type())
        ? value
        : new Term.Computed(
            Operation.CONVERT, List.of(value), type, type.kind().isInteger(), type.kind().range());
  }
}
