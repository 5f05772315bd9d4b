package dev.clause.processor.emit;

import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes formulas as boolean expressions. */
final class TestWriter {
  private static final Map<String, String> OPPOSITES =
      Map.of("<", ">=", "<=", ">", "==", "!=", ">=", "<", ">", "<=");

  private final Frame frame;
  private final TypeNames types;
  private final TermWriter terms;

  TestWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
    this.terms = frame.terms;
  }

  Code of(Formula formula, Scope scope) {
    if (formula.isTrue() || formula.isFalse()) {
      return Code.primary("$L", formula.isTrue());
    } else if (formula instanceof Formula.All all) {
      return Code.all(all.parts().stream().map(part -> of(part, scope)).toList());
    } else if (formula instanceof Formula.Any any) {
      return Code.any(any.parts().stream().map(part -> of(part, scope)).toList());
    } else if (formula instanceof Formula.Not not) {
      return negation(not.negated(), scope);
    }
    return formula instanceof Test.Unary test ? unary(test, scope) : other((Test) formula, scope);
  }

  private Code negation(Formula formula, Scope scope) {
    if (formula instanceof Test.IsNull test
        && test.subject() instanceof Term.Match match
        && scope.find(match) == null) {
      return terms.matcher(match, scope).call("matches");
    } else if (formula instanceof Test.IsNull test) {
      return Code.compare(terms.whole(test.subject(), scope), "!=", Code.primary("null"));
    } else if (formula instanceof Test.InRange test) {
      return of(new Test.InRange(test.subject(), test.values().complement()), scope);
    } else if (formula instanceof Test.IsConstant test) {
      return constant(test, "!=", scope);
    } else if (formula instanceof Test.IsBoolean test && test.subject().type().isPrimitive()) {
      return of(new Test.IsBoolean(test.subject(), !test.value()), scope);
    } else if (formula instanceof Test.Compare test
        && test.operands().stream().allMatch(Term::isInteger)) {
      return compare(test, Objects.requireNonNull(OPPOSITES.get(test.order().symbol())), scope);
    }
    return of(formula, scope).not();
  }

  private Code unary(Test.Unary test, Scope scope) {
    if (test instanceof Test.InRange range) {
      return inRange(range, scope);
    } else if (test instanceof Test.IsText text) {
      return isText(text, scope);
    } else if (test instanceof Test.IsConstant constant) {
      return constant(constant, "==", scope);
    } else if (test instanceof Test.EndsWith ending) {
      Code suffix = Literals.string(ending.suffix());
      return test.subject().type().kind() == Kind.STRING
          ? terms.of(test.subject(), scope).call("endsWith", suffix)
          : types.runtime("Texts", "endsWith", as(test.subject(), Kind.TEXT, scope), suffix);
    }
    Code subject = terms.of(test.subject(), scope);
    JavaType type = JavaType.of(test.subject());
    if (test instanceof Test.IsNull) {
      return Code.compare(terms.whole(test.subject(), scope), "==", Code.primary("null"));
    } else if (test instanceof Test.IsInstance instance) {
      JavaType target = (JavaType) instance.type();
      return Code.of(
          Level.COMPARISON,
          "$L instanceof $T",
          types.castable(subject, type, target).at(Level.UNARY),
          types.of(target));
    } else if (test instanceof Test.IsNumber number) {
      String method =
          switch (number.numeric()) {
            case INTEGER -> "isInteger";
            case FLOAT -> "isFloat";
            case ANY -> "isNumber";
          };
      return types.runtime("Numbers", method, subject);
    } else if (test instanceof Test.IsBoolean bool) {
      return type.isPrimitive()
          ? (bool.value() ? subject : subject.not())
          : Code.primary("$T.$L", types.of(Boolean.class), bool.value() ? "TRUE" : "FALSE")
              .call("equals", subject);
    } else if (test instanceof Test.IsClass literal) {
      boolean comparable =
          Conversions.isReifiable(type) && frame.world.of(Class.class).isSubclassOf(type);
      return Code.compare(
          comparable ? subject : subject.castTo(types.of(Object.class)),
          "==",
          Code.primary("$T.class", types.erasureOf((JavaType) literal.type())));
    } else if (test instanceof Test.IsTractable) {
      return types.runtime("Numbers", "isTractable", subject);
    } else if (test instanceof Test.IsFinite) {
      return type.kind().isFloat()
          ? types.call(Double.class, "isFinite", subject)
          : types.runtime("Numbers", "isFinite", subject);
    }
    return subject.call("isPresent");
  }

  private Code as(Term term, Kind kind, Scope scope) {
    return terms.as(term, frame.world.of(kind), false, scope);
  }

  private Code constant(Test.IsConstant test, String operator, Scope scope) {
    Code subject =
        types.castable(
            terms.of(test.subject(), scope), JavaType.of(test.subject()), (JavaType) test.type());
    return Code.compare(
        subject, operator, frame.literals.of(new Term.Constant(test.name(), test.type())));
  }

  private Code isText(Test.IsText test, Scope scope) {
    TermWriter.Stretch text = terms.stretch(test.subject(), scope);
    Code literal = Literals.string(test.text());
    if (text.start() == null && test.text().isEmpty()) {
      return text.whole().call("isEmpty");
    } else if (text.start() == null && text.isString()) {
      return text.whole().call(test.prefix() ? "startsWith" : "equals", literal);
    }
    return types.runtime(
        "Texts", test.prefix() ? "startsWith" : "is", text.whole(), text.startOrZero(), literal);
  }

  /** How many times a range test reads its subject. */
  static int comparisonsFor(Test.InRange test) {
    int[] count = {0};
    ranges(test.values(), test.subject().range(), (operator, bound) -> Code.number(count[0]++));
    return count[0];
  }

  private Code inRange(Test.InRange test, Scope scope) {
    Term subject = test.subject();
    Kind kind = subject.type().kind();
    Code value = terms.of(subject, scope);
    if (NumberWriter.isIntegral(subject.type())) {
      return onPrimitive(value, kind, test.values(), subject.range().intersect(kind.range()));
    }
    Function<List<Code>, Code> onLongs =
        longs -> onPrimitive(longs.get(0), Kind.LONG, test.values(), Integers.LONGS);
    return frame.numbers.guarded(
        List.of(subject), scope, onLongs, onAnyInteger(value, test.values(), subject.range()));
  }

  private Code onAnyInteger(Code value, Integers values, Integers possible) {
    // toLong stops at the ends of long, so it is exact for any bound well between them.
    Predicate<BigInteger> small = bound -> bound.abs().bitLength() < Long.SIZE - 1;
    Code asLong = types.runtime("Numbers", "toLong", value);
    if (Integers.LONGS.containsAll(values) && !values.bounds().stream().allMatch(small)) {
      Code fits = types.runtime("Numbers", "fitsLong", value);
      return values.equals(Integers.LONGS)
          ? fits
          : Code.all(List.of(fits, onPrimitive(asLong, Kind.LONG, values, Integers.LONGS)));
    }
    return ranges(
        values,
        possible,
        (operator, bound) ->
            small.test(bound)
                ? Code.compare(asLong, operator, Code.number(bound.longValue()))
                : Code.compare(
                    types.runtime("Numbers", "compare", value, frame.literals.bigInteger(bound)),
                    operator,
                    Code.number(0)));
  }

  private static Code onPrimitive(Code value, Kind kind, Integers values, Integers possible) {
    return ranges(
        values,
        possible,
        (operator, bound) ->
            Code.compare(value, operator, Literals.beside(kind, bound.longValue())));
  }

  /** The fewest comparisons that tell the values from the other possible ones. */
  private static Code ranges(
      Integers values, Integers possible, BiFunction<String, BigInteger, Code> compare) {
    Integers inside = values.intersect(possible);
    Integers outside = possible.minus(values);
    if (inside.isEmpty() || outside.isEmpty()) {
      return Code.primary("$L", outside.isEmpty());
    } else if (!isSingle(inside)
        && outside.runs().size() <= inside.runs().size()
        && outside.runs().stream().allMatch(run -> isSingle(run.asSet()))) {
      return Code.all(
          outside.runs().stream().map(run -> compare.apply("!=", run.asSet().min())).toList());
    }
    List<Code> runs = new ArrayList<>();
    for (Integers.Run run : inside.runs()) {
      List<Code> sides = new ArrayList<>();
      if (isSingle(run.asSet())) {
        sides.add(compare.apply("==", run.asSet().min()));
      } else {
        BigInteger low = run.low();
        BigInteger high = run.high();
        if (low != null && !possible.minus(Integers.atLeast(low)).isEmpty()) {
          BigInteger below = low.subtract(BigInteger.ONE);
          sides.add(isRound(below) ? compare.apply(">", below) : compare.apply(">=", low));
        }
        if (high != null && !possible.minus(Integers.atMost(high)).isEmpty()) {
          BigInteger above = high.add(BigInteger.ONE);
          sides.add(isRound(above) ? compare.apply("<", above) : compare.apply("<=", high));
        }
      }
      runs.add(Code.all(sides));
    }
    return Code.any(runs);
  }

  /** People write {@code n < 100} sooner than {@code n <= 99}. */
  private static boolean isRound(BigInteger bound) {
    return bound.mod(BigInteger.TEN).signum() == 0;
  }

  private static boolean isSingle(Integers values) {
    return values.isBounded() && values.min().equals(values.max());
  }

  private Code other(Test test, Scope scope) {
    if (test instanceof Test.HasKey key) {
      Code value = scope.find(key.lookup());
      Code has = terms.hasKey(key.lookup(), scope);
      return value == null
          ? has
          : Code.any(
              List.of(
                  Code.compare(value, "!=", Code.primary("null")),
                  Code.all(List.of(has, terms.holdsNull(key.lookup(), scope)))));
    } else if (test instanceof Test.Evaluates first) {
      return scope.find(first.term()) != null
          ? Code.primary("true")
          : types.runtime("Memo", "evaluated", terms.of(first.term(), scope));
    } else if (test instanceof Test.Call call) {
      return frame.calls.of((Callee) call.method(), call.operands(), scope);
    } else if (test instanceof Test.Compare compare) {
      return compare(compare, compare.order().symbol(), scope);
    }
    Test.Binary binary = (Test.Binary) test;
    Code left = terms.compared(binary.left(), scope);
    Code right = terms.compared(binary.right(), scope);
    if (test instanceof Test.Equal equal) {
      return equal(equal, left, right);
    } else if (test instanceof Test.IsMember) {
      boolean array = binary.right().type().kind() == Kind.ARRAY;
      return types.runtime(
          "Equality",
          membership(JavaType.of(binary.right()), JavaType.of(binary.left()).boxed()),
          left,
          array ? types.runtime("Lists", "ofArray", right, Code.number(0)) : right);
    }
    return types.runtime("Ordering", "isOrdered", left, right);
  }

  /** The runtime's search that makes most of what the types say. */
  private String membership(JavaType collection, JavaType value) {
    boolean alike =
        collection.kind() != Kind.ARRAY
            && collection.kind() != Kind.LIST
            && Generics.argumentOf(collection, Collection.class, 0).upper().equals(value);
    if (alike
        && (value.kind() == Kind.STRING || value.kind() == Kind.ENUM)
        && collection.isSubclassOf(frame.world.of(Set.class))) {
      return "isInSet";
    }
    return alike && (value.kind() == Kind.STRING || value.kind().isInteger())
        ? "isAmongAlike"
        : "isMember";
  }

  private Code equal(Test.Equal test, Code left, Code right) {
    JavaType a = JavaType.of(test.left());
    JavaType b = JavaType.of(test.right());
    if (test.equality() == Test.Equality.SAME && a.equals(b)) {
      if (a.kind() == Kind.ENUM || (a.isPrimitive() && a.kind() == Kind.BOOLEAN)) {
        return Code.compare(left, "==", right);
      } else if (a.isPrimitive()) {
        return Code.compare(types.call(Double.class, "compare", left, right), "==", Code.number(0));
      } else if (test.operands().stream().noneMatch(Term.Part.class::isInstance)
          && Conversions.leaves(a).stream().allMatch(TestWriter::hasPlainEquals)) {
        return types.call(Objects.class, "equals", left, right);
      }
    }
    return types.runtime("Equality", test.equality().name().toLowerCase(Locale.ROOT), left, right);
  }

  private static boolean hasPlainEquals(JavaType type) {
    return type.extent() == Type.Extent.FINAL
        && EnumSet.of(Kind.STRING, Kind.BOOLEAN, Kind.RECORD, Kind.ENUM, Kind.OTHER)
            .contains(type.kind());
  }

  private Code compare(Test.Compare test, String operator, Scope scope) {
    Term left = test.left();
    Term right = test.right();
    Kind a = left.type().kind();
    Kind b = right.type().kind();
    Code zero = Code.number(0);
    if (a.isText() || b.isText()) {
      return Code.compare(
          types.runtime(
              "Texts", "compare", as(left, Kind.TEXT, scope), as(right, Kind.TEXT, scope)),
          operator,
          zero);
    }
    Code x = terms.of(left, scope);
    Code y = terms.of(right, scope);
    if (a.isNumber() || b.isNumber() || NumberWriter.isWide(left) || NumberWriter.isWide(right)) {
      Function<List<Code>, Code> onLongs =
          longs -> Code.compare(longs.get(0), operator, longs.get(1));
      return frame.numbers.guarded(
          test.operands(),
          scope,
          onLongs,
          numbers(JavaType.of(left), x, operator, JavaType.of(right), y));
    } else if (a == Kind.BOOLEAN && b == Kind.BOOLEAN) {
      return Code.compare(types.call(Boolean.class, "compare", x, y), operator, zero);
    }
    boolean own =
        a != Kind.DYNAMIC
            && Conversions.isComparableTo(
                Generics.denotable(JavaType.of(left)), Generics.denotable(JavaType.of(right)))
            && !Generics.isRawAs(JavaType.of(left), frame.world.of(Comparable.class).info());
    return Code.compare(
        own ? x.call("compareTo", y) : types.runtime("Ordering", "compare", x, y), operator, zero);
  }

  private Code numbers(JavaType a, Code x, String operator, JavaType b, Code y) {
    boolean leftPlain = NumberWriter.isIntegral(a) || a.kind().isFloat();
    boolean rightPlain = NumberWriter.isIntegral(b) || b.kind().isFloat();
    Code zero = Code.number(0);
    if (!leftPlain || !rightPlain) {
      if (a.kind() == b.kind() && a.kind().isNumber()) {
        return Code.compare(x.call("compareTo", y), operator, zero);
      }
      // The runtime takes a primitive on the right without boxing it.
      return leftPlain
          ? Code.compare(zero, operator, types.runtime("Numbers", "compare", y, x))
          : Code.compare(types.runtime("Numbers", "compare", x, y), operator, zero);
    } else if (a.kind() == Kind.LONG && b.kind().isFloat()) {
      return Code.compare(types.runtime("Numbers", "compareMixed", x, y), operator, zero);
    } else if (b.kind() == Kind.LONG && a.kind().isFloat()) {
      return Code.compare(zero, operator, types.runtime("Numbers", "compareMixed", y, x));
    }
    // Two boxes would be compared by identity, and an int beside a float would be rounded.
    boolean floats = a.kind().isFloat() || b.kind().isFloat();
    boolean convert =
        (!a.isPrimitive() && !b.isPrimitive())
            || (floats && a.kind() != Kind.DOUBLE && b.kind() != Kind.DOUBLE);
    JavaType wide =
        frame.world.primitive(floats ? "double" : a.kind() == Kind.LONG ? "long" : "int");
    return Code.compare(convert ? frame.numbers.asPrimitive(x, a, wide, true) : x, operator, y);
  }
}
