package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An integer as the arithmetic that is understood builds it from subjects. */
public sealed interface Quantity {
  int MAX_SHIFT = 1024;

  record Known(BigInteger value) implements Quantity {}

  record Unknown(Subject subject) implements Quantity {}

  /**
   * An operation with one operand has it twice. But for sums and extremes, the right one is known.
   */
  record Applied(Operation operation, Quantity left, Quantity right) implements Quantity {}

  /**
   * Null if it is never an integer. What is not understood, such as a product of two unknowns, is
   * itself unknown.
   */
  static @Nullable Quantity of(Subject subject) {
    Term term = subject.term;
    if (term instanceof Term.Constant constant) {
      return constant.value() instanceof BigInteger value ? new Known(value) : null;
    }
    if (!term.isInteger() && term.type().kind() != Kind.DYNAMIC) {
      return null;
    }
    Quantity left =
        term instanceof Term.Computed computed && isOnIntegers(computed.operation())
            ? operand(subject, 0)
            : null;
    Quantity right = left == null ? null : term.operands().size() == 1 ? left : operand(subject, 1);
    Quantity applied =
        left == null || right == null ? null : applied((Term.Computed) term, left, right);
    return applied != null ? applied : new Unknown(subject);
  }

  private static boolean isOnIntegers(Operation operation) {
    return operation.compareTo(Operation.ABS) <= 0
        ? operation != Operation.DIVIDE
        : operation == Operation.MIN
            || operation == Operation.MAX
            || operation == Operation.CONVERT;
  }

  private static @Nullable Quantity operand(Subject subject, int index) {
    Subject operand = subject.operands.get(index);
    return operand != null
        ? of(operand)
        : ((Term.Constant) subject.term.operands().get(index)).value() instanceof BigInteger value
            ? new Known(value)
            : null;
  }

  private static @Nullable Quantity applied(Term.Computed term, Quantity left, Quantity right) {
    Operation operation = term.operation();
    return switch (operation) {
      // A long takes an unsigned field's 64 bits as they are, which changes its value.
      case CONVERT ->
          term.isInteger()
                  && term.operands().get(0).isInteger()
                  && !(term.operands().get(0) instanceof Term.BitField field
                      && !Integers.LONGS.containsAll(field.range()))
              ? left
              : null;
      case MULTIPLY, BAND, BOR, BXOR ->
          right instanceof Known
              ? new Applied(operation, left, right)
              : left instanceof Known
                  ? new Applied(operation, /* left= */ right, /* right= */ left)
                  : null;
      case DIV, REM ->
          right instanceof Known divisor && divisor.value.signum() != 0
              ? new Applied(operation, left, right)
              : null;
      case BSL, BSR ->
          right instanceof Known bits
                  && Integers.between(-MAX_SHIFT, MAX_SHIFT).contains(bits.value)
              ? new Applied(operation, left, right)
              : null;
      default -> new Applied(operation, left, right);
    };
  }

  default Set<Subject> unknowns() {
    Set<Subject> all = new LinkedHashSet<>();
    if (this instanceof Unknown unknown) {
      all.add(unknown.subject);
    } else if (this instanceof Applied applied) {
      all.addAll(applied.left.unknowns());
      all.addAll(
          applied.operation == Operation.ABS || applied.operation == Operation.NEGATE
              ? Set.of()
              : applied.right.unknowns());
    }
    return all;
  }

  /** An unknown that has no value is zero. */
  default BigInteger at(Map<Subject, BigInteger> values) {
    if (!(this instanceof Applied applied)) {
      return this instanceof Known known
          ? known.value
          : values.getOrDefault(((Unknown) this).subject, BigInteger.ZERO);
    }
    BigInteger a = applied.left.at(values);
    BigInteger b =
        applied.operation == Operation.ABS || applied.operation == Operation.NEGATE
            ? a
            : applied.right.at(values);
    return switch (applied.operation) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIV -> a.divide(b);
      case REM -> a.remainder(b);
      case BAND -> a.and(b);
      case BOR -> a.or(b);
      case BXOR -> a.xor(b);
      case BSL -> a.shiftLeft(b.intValue());
      case BSR -> a.shiftRight(b.intValue());
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      default -> throw new IllegalStateException(applied.operation.name());
    };
  }
}
