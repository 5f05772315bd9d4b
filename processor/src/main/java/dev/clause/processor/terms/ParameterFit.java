package dev.clause.processor.terms;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test that a parameter's type makes of the value passed to it. */
public final class ParameterFit {
  private ParameterFit() {}

  /** When the value can be passed, type arguments aside; null if it never can. */
  public static @Nullable Formula test(Term value, JavaType parameter) {
    JavaType type = JavaType.of(value);
    if (parameter.isPrimitive()) {
      return toPrimitive(value, parameter);
    } else if (value.isNil()) {
      return Formula.always();
    } else if (type.isSubclassOf(parameter) || isOtherView(value, parameter)) {
      return Formula.always();
    } else if (type.isPrimitive() || value instanceof Term.Part) {
      return null;
    }
    Formula test = TestBuilder.isInstance(value, parameter);
    return test.isFalse() ? null : test;
  }

  private static @Nullable Formula toPrimitive(Term value, JavaType parameter) {
    Kind from = value.type().kind();
    Kind to = parameter.kind();
    if (Conversions.isAssignable(JavaType.of(value), parameter)) {
      return TestBuilder.notNull(value);
    } else if (to == Kind.LONG && isUnsignedLong(value)) {
      return Formula.always();
    } else if (to.isInteger() && (value.isInteger() || (from == Kind.DYNAMIC && to != Kind.CHAR))) {
      return TestBuilder.isIntegerIn(value, to.range());
    } else if (from != Kind.DYNAMIC) {
      return null;
    }
    Formula test =
        to == Kind.DOUBLE
            ? TestBuilder.isNumber(value, Test.Numeric.FLOAT)
            : TestBuilder.isInstance(value, to);
    return test.isFalse() ? null : test;
  }

  /** A {@code long} takes the 64 bits of such a segment as they are. */
  private static boolean isUnsignedLong(Term value) {
    return value instanceof Term.BitField field
        && !field.signed()
        && field.bitSize().range().equals(Integers.of(Long.SIZE));
  }

  /**
   * Whether the value is built for the parameter, and can be built in the form that it asks for.
   */
  static boolean isOtherView(Term value, JavaType parameter) {
    TypeWorld world = parameter.info().world();
    if (value instanceof Term.Tail) {
      return value.type().kind() == Kind.ARRAY
          && world.of(Kind.LIST).isSubclassOf(parameter)
          && !value.type().isSubclassOf(parameter);
    } else if (value instanceof Term.Slice) {
      return parameter.equals(world.bytes()) || parameter.kind() == Kind.BYTE_BUFFER;
    }
    return value instanceof Term.BitField
        && value.isInteger()
        && parameter.kind() == Kind.BIG_INTEGER;
  }

  /** The value as the parameter takes it, once {@link #test} holds. */
  public static Term passed(Term value, JavaType parameter) {
    TypeWorld world = parameter.info().world();
    if (value instanceof Term.BitField field
        && parameter.kind() == Kind.LONG
        && parameter.isPrimitive()
        && isUnsignedLong(value)) {
      return new Term.BitField(
          field.owner(),
          field.bitOffset(),
          field.bitSize(),
          true,
          field.little(),
          parameter,
          Integers.LONGS);
    } else if (value instanceof Term.Slice slice && isOtherView(value, parameter)) {
      return new Term.Slice(slice.owner(), slice.bitOffset(), slice.bitSize(), parameter);
    } else if (value instanceof Term.Tail tail && isOtherView(value, parameter)) {
      JavaType element = ((JavaType.ArrayOf) tail.type()).component().boxed();
      return new Term.Tail(
          tail.owner(),
          tail.skipped(),
          new JavaType.Declared(world.of(Kind.LIST).info(), List.of(element), null));
    } else if (parameter.isPrimitive()
        || value instanceof Term.BitField
        || value instanceof Term.Constant) {
      return value;
    }
    return TestBuilder.narrowed(value, parameter);
  }
}
