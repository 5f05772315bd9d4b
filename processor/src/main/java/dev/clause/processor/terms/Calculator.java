package dev.clause.processor.terms;

import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds arithmetic, and works out how wide each result can be so that it never has to wrap. */
public final class Calculator {
  /** A shift further left than this is refused, as Erlang refuses an integer that is too large. */
  public static final int MAX_SHIFT = 1 << 24;

  private static final int MAX_FOLDED_SHIFT = 1024;

  private final TermBuilder terms;
  private final TypeWorld world;

  public Calculator(TermBuilder terms, TypeWorld world) {
    this.terms = terms;
    this.world = world;
  }

  /** The operands must be numbers that the operation accepts. */
  public Term apply(Operation operation, Term... arguments) {
    List<Term> operands = List.of(arguments);
    boolean integers = operands.stream().allMatch(Term::isInteger);
    if (integers && operation != Operation.DIVIDE) {
      return onIntegers(operation, operands);
    } else if (operation.givesInteger()) {
      return new Term.Computed(operation, operands, world.of(Number.class), true, Integers.ALL);
    }
    boolean floats =
        operands.stream().allMatch(term -> term.isInteger() || term.type().kind().isFloat());
    JavaType type = floats ? world.primitive("double") : world.of(Number.class);
    return new Term.Computed(operation, operands, type, false, Integers.ALL);
  }

  private Term onIntegers(Operation operation, List<Term> operands) {
    Term first = operands.get(0);
    Term last = operands.get(operands.size() - 1);
    Term simpler = simplified(operation, first, last);
    if (simpler != null) {
      return simpler;
    }
    Integers range =
        first.range().isBounded() && last.range().isBounded()
            ? rangeOf(operation, first.range(), last.range())
            : Integers.ALL;
    boolean constants = operands.stream().allMatch(Term.Constant.class::isInstance);
    if (constants && range.isBounded() && range.min().equals(range.max())) {
      return terms.integer(range.min());
    }
    JavaType type = world.of(Number.class);
    boolean shift = operation == Operation.BSL || operation == Operation.BSR;
    if (Integers.LONGS.containsAll(range)
        && operands.stream().allMatch(Calculator::fitsLong)
        && (!shift || Integers.between(0, Long.SIZE - 1).containsAll(last.range()))) {
      boolean narrow =
          !shift
              && Integers.INTS.containsAll(range)
              && operands.stream().noneMatch(operand -> operand.type().kind() == Kind.LONG);
      type = world.primitive(narrow ? "int" : "long");
    }
    return new Term.Computed(operation, operands, type, true, range);
  }

  public static boolean fitsLong(Term term) {
    return term.type().kind().isInteger() && term.type().kind() != Kind.BIG_INTEGER;
  }

  private static @Nullable Term simplified(Operation operation, Term first, Term last) {
    return switch (operation) {
      case ROUND, TRUNC, FLOOR, CEIL -> first;
      case ADD -> is(first, 0) ? last : is(last, 0) ? first : null;
      case SUBTRACT -> is(last, 0) ? first : null;
      case MULTIPLY -> is(last, 1) ? first : null;
      case DIV ->
          first instanceof Term.Computed product
                  && product.operation() == Operation.MULTIPLY
                  && product.operands().get(1).equals(last)
              ? product.operands().get(0)
              : null;
      default -> null;
    };
  }

  private static boolean is(Term term, int value) {
    return term instanceof Term.Constant constant
        && BigInteger.valueOf(value).equals(constant.value());
  }

  private static Integers rangeOf(Operation operation, Integers a, Integers b) {
    BigInteger magnitude = a.min().abs().max(a.max().abs());
    boolean single = a.min().equals(a.max()) && b.min().equals(b.max());
    return switch (operation) {
      case ADD -> corners(a, b, BigInteger::add);
      case SUBTRACT -> corners(a, b, BigInteger::subtract);
      case MULTIPLY -> corners(a, b, BigInteger::multiply);
      case NEGATE -> Integers.between(a.max().negate(), a.min().negate());
      case ABS -> Integers.between(single ? magnitude : BigInteger.ZERO, magnitude);
      case DIV ->
          b.min().signum() == b.max().signum() && b.min().signum() != 0
              ? corners(a, b, BigInteger::divide)
              : Integers.between(magnitude.negate(), magnitude);
      case REM -> remainders(a, b, single);
      case BAND, BOR, BXOR -> bitwise(operation, a, b, single);
      case BSL, BSR ->
          Integers.between(-MAX_FOLDED_SHIFT, MAX_FOLDED_SHIFT).containsAll(b)
              ? corners(
                  a,
                  b,
                  (x, y) -> x.shiftLeft(operation == Operation.BSL ? y.intValue() : -y.intValue()))
              : Integers.ALL;
      default -> Integers.ALL;
    };
  }

  /** The range of an operation that is monotonic in each operand. */
  private static Integers corners(Integers a, Integers b, BinaryOperator<BigInteger> operation) {
    List<BigInteger> results = new ArrayList<>();
    for (BigInteger x : List.of(a.min(), a.max())) {
      results.add(operation.apply(x, b.min()));
      results.add(operation.apply(x, b.max()));
    }
    return Integers.between(Collections.min(results), Collections.max(results));
  }

  private static Integers remainders(Integers a, Integers b, boolean single) {
    BigInteger largest =
        b.min().abs().max(b.max().abs()).subtract(BigInteger.ONE).max(BigInteger.ZERO);
    if (single && b.min().signum() != 0) {
      return Integers.of(a.min().remainder(b.min()));
    }
    return Integers.between(
        a.min().min(BigInteger.ZERO).max(largest.negate()),
        a.max().max(BigInteger.ZERO).min(largest));
  }

  private static Integers bitwise(Operation operation, Integers a, Integers b, boolean single) {
    if (single) {
      BigInteger x = a.min();
      BigInteger y = b.min();
      return Integers.of(
          operation == Operation.BAND ? x.and(y) : operation == Operation.BOR ? x.or(y) : x.xor(y));
    } else if (operation == Operation.BAND && (a.min().signum() >= 0 || b.min().signum() >= 0)) {
      return Integers.between(BigInteger.ZERO, b.min().signum() >= 0 ? b.max() : a.max());
    }
    int bits =
        Stream.of(a.min(), a.max(), b.min(), b.max())
            .mapToInt(BigInteger::bitLength)
            .max()
            .orElse(0);
    BigInteger limit = BigInteger.ONE.shiftLeft(bits);
    return Integers.between(limit.negate(), limit.subtract(BigInteger.ONE));
  }
}
