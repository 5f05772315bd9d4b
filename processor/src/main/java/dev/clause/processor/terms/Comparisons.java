package dev.clause.processor.terms;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Test.Equality;
import dev.clause.processor.match.Test.Numeric;
import dev.clause.processor.match.Test.Order;
import dev.clause.processor.match.Type;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers equality and order, for patterns and guards alike. */
public final class Comparisons {
  private final TermBuilder terms;

  public Comparisons(TermBuilder terms) {
    this.terms = terms;
  }

  /** Whether values of the two terms' types could ever be equal. */
  public static boolean mayEqual(Term left, Term right, boolean acrossNumberKinds) {
    JavaType a = JavaType.of(left);
    JavaType b = JavaType.of(right);
    if (left.isNil() || right.isNil()) {
      return !a.isPrimitive() && !b.isPrimitive();
    } else if (a.kind().isNumber() && b.kind().isNumber()) {
      return acrossNumberKinds
          || a.kind() == b.kind()
          || (a.kind().isInteger() && b.kind().isInteger());
    } else if (a.kind() == Kind.DYNAMIC && b.kind().isNumber()) {
      return true;
    }
    boolean sameFamily =
        a.kind() == b.kind() && EnumSet.of(Kind.LIST, Kind.MAP, Kind.ARRAY).contains(a.kind());
    return sameFamily
        || (b.kind() == Kind.DYNAMIC && a.kind().isNumber())
        || (a.kind().isText() && b.kind().isText())
        || Conversions.overlap(a, b);
  }

  /** A string of one character is a {@code char} beside a {@code char}. */
  public Term adapted(Term term, Type other) {
    return other.kind() == Kind.CHAR
            && term.type().kind() == Kind.STRING
            && term instanceof Term.Constant constant
            && constant.value() instanceof String text
            && text.length() == 1
        ? terms.integer(text.charAt(0))
        : term;
  }

  /**
   * A string of one character is its code beside an integer, unless only a test has shown that to
   * be one.
   */
  public Term beside(Term term, Term place) {
    return place.unnarrowed().isInteger()
            && term instanceof Term.Constant constant
            && term.type().kind() == Kind.STRING
            && constant.value() instanceof String text
            && text.codePointCount(0, text.length()) == 1
        ? terms.integer(text.codePointAt(0))
        : adapted(term, place.type());
  }

  public Formula equal(Equality equality, Term left, Term right) {
    if (right instanceof Term.Constant constant) {
      return equalsConstant(equality, left, constant);
    } else if (left instanceof Term.Constant constant) {
      return equalsConstant(equality, right, constant);
    }
    Kind a = left.type().kind();
    Kind b = right.type().kind();
    boolean integers = left.isInteger() && right.isInteger();
    boolean byOrder =
        integers
            || (equality == Equality.LOOSE && isNumber(left) && isNumber(right))
            || (equality == Equality.STRICT && a.isFloat() && b.isFloat())
            || (equality != Equality.SAME && a != Kind.ENUM && hasOwnOrder(left, right));
    if (byOrder) {
      return Formula.any(
          Formula.all(
              TestBuilder.notNull(left),
              TestBuilder.notNull(right),
              compare(Order.EQUAL, left, right)),
          Formula.all(TestBuilder.isNull(left), TestBuilder.isNull(right)));
    }
    boolean plain = isPlain(JavaType.of(left)) || isPlain(JavaType.of(right));
    return new Test.Equal(plain ? Equality.SAME : equality, left, right);
  }

  private static boolean isNumber(Term term) {
    return term.isInteger() || term.type().kind().isNumber();
  }

  /** Whether the three equalities agree on every value of this type. */
  private static boolean isPlain(JavaType type) {
    Kind kind = type.kind();
    if (kind.isText() || kind == Kind.BOOLEAN || kind == Kind.ENUM) {
      return true;
    } else if (kind == Kind.LIST) {
      return isPlainElement(Generics.argumentOf(type, List.class, 0).upper());
    } else if (type instanceof JavaType.ArrayOf array) {
      return isPlainElement(array.component());
    }
    JavaType comparable = type.info().world().of(Comparable.class);
    return kind != Kind.MAP
        && Conversions.leaves(type).stream()
            .allMatch(
                leaf ->
                    leaf.kind() == Kind.ENUM
                        || (leaf.extent() == Type.Extent.FINAL && !leaf.isSubclassOf(comparable)));
  }

  private static boolean isPlainElement(JavaType type) {
    // A class may be a list of itself, so this stops at anything but List.
    boolean mayRecur =
        type.kind() == Kind.LIST
            && !(type instanceof JavaType.Declared && type.info().isPlatformClass());
    return type.kind().isInteger() || (!mayRecur && isPlain(type));
  }

  private static boolean hasOwnOrder(Term left, Term right) {
    Kind kind = left.type().kind();
    return (kind == Kind.OTHER
            || kind == Kind.RECORD
            || kind == Kind.ENUM
            || kind == Kind.DECIMAL
            || kind == Kind.BYTE_BUFFER)
        && Conversions.isComparableTo(JavaType.of(left), JavaType.of(right));
  }

  private Formula equalsConstant(Equality equality, Term term, Term.Constant constant) {
    Object value = constant.value();
    if (value == null) {
      return TestBuilder.isNull(term);
    } else if (value instanceof Boolean bool) {
      return TestBuilder.isBoolean(term, bool);
    } else if (value instanceof Type type) {
      return term instanceof Term.Constant
          ? Formula.of(term.equals(constant))
          : new Test.IsClass(term.unnarrowed(), type);
    } else if (constant.type().kind() == Kind.ENUM) {
      return term instanceof Term.Constant
          ? Formula.of(term.equals(constant))
          : new Test.IsConstant(term.unnarrowed(), constant.type(), (String) value);
    } else if (value instanceof String text) {
      return TestBuilder.isText(term, text, false);
    }
    boolean anyKind = equality == Equality.LOOSE || term.type().kind() == Kind.DECIMAL;
    if (!anyKind && value instanceof BigInteger integer) {
      return TestBuilder.isIntegerIn(term, Integers.of(integer));
    }
    Formula isNumber = TestBuilder.isNumber(term, anyKind ? Numeric.ANY : Numeric.FLOAT);
    return isNumber.isFalse()
        ? isNumber
        : Formula.all(isNumber, compare(Order.EQUAL, term, constant));
  }

  /** When the two can be ordered; false if their types never can. */
  public static Formula areOrdered(Term left, Term right) {
    if (left.isNil() || right.isNil()) {
      return Formula.never();
    } else if (isNumber(left) || isNumber(right)) {
      return Formula.all(
          TestBuilder.isNumber(left, Numeric.ANY), TestBuilder.isNumber(right, Numeric.ANY));
    } else if (left.type().kind().isText() || right.type().kind().isText()) {
      return TestBuilder.admits(left, Kind.TEXT) || left.type().kind() == Kind.DYNAMIC
          ? Formula.all(
              TestBuilder.isInstance(left, Kind.TEXT), TestBuilder.isInstance(right, Kind.TEXT))
          : Formula.never();
    }
    JavaType a = JavaType.of(left);
    JavaType b = JavaType.of(right);
    if (hasOwnOrder(left, right) || (a.kind() == Kind.BOOLEAN && b.kind() == Kind.BOOLEAN)) {
      return Formula.all(TestBuilder.notNull(left), TestBuilder.notNull(right));
    }
    return mayBeComparable(a) && mayBeComparable(b) && Conversions.overlap(a, b)
        ? new Test.AreOrdered(left, right)
        : Formula.never();
  }

  private static boolean mayBeComparable(JavaType type) {
    return type.kind() != Kind.LIST
        && type.kind() != Kind.MAP
        && Conversions.overlap(type, type.info().world().of(Comparable.class));
  }

  /** Compares two terms of which {@link #areOrdered} holds. */
  public Formula compare(Order order, Term left, Term right) {
    if (left instanceof Term.Constant && !(right instanceof Term.Constant)) {
      return compare(order.mirrored(), right, left);
    }
    BigDecimal bound = numberIn(right);
    BigDecimal own = numberIn(left);
    if (bound == null) {
      return new Test.Compare(order, left, right);
    } else if (own != null) {
      return Formula.of(order.holds(own.compareTo(bound)));
    } else if (left.isInteger()) {
      return TestBuilder.inRange(left, order.integers(bound));
    } else if (left.type().kind() == Kind.DECIMAL) {
      boolean binary = right.type().kind().isFloat();
      return new Test.Compare(
          order, left, terms.decimal(binary ? BigDecimal.valueOf(bound.doubleValue()) : bound));
    }
    double rounded = bound.doubleValue();
    boolean exact = Double.isFinite(rounded) && new BigDecimal(rounded).compareTo(bound) == 0;
    return new Test.Compare(
        order, left, exact && left.type().kind().isFloat() ? terms.real(rounded) : right);
  }

  private static @Nullable BigDecimal numberIn(Term term) {
    return term instanceof Term.Constant constant ? constant.number() : null;
  }
}
