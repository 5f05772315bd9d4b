package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.expressions.Promotions;
import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.terms.Calculator;
import dev.clause.processor.terms.TestBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Java's own arithmetic in a guard. Where it agrees with exact arithmetic, it becomes that, which
 * the analysis can read.
 */
final class WrappingArithmetic {
  private final Context context;

  WrappingArithmetic(Context context) {
    this.context = context;
  }

  /** The operands are not null, and have Java's values, perhaps in types of other widths. */
  GuardValue of(Typed.Operation operation, List<GuardValue> operands) {
    JavaOperator operator = operation.operator();
    boolean isIntegral = Promotions.isIntegral(operation.type());
    Formula hasDivisor =
        isIntegral && (operator == JavaOperator.DIVIDE || operator == JavaOperator.REMAINDER)
            ? TestBuilder.inRange(operands.get(1).term(), Integers.of(0).complement())
            : Formula.always();
    Object constant = operation.constant();
    Term known = constant != null ? context.terms.typed(constant, operation.type()) : null;
    Term exact =
        known != null || !isIntegral
            ? known
            : exactly(operation, operands.stream().map(GuardValue::term).toList());
    if (exact != null
        && (known != null || operation.type().kind().range().containsAll(exact.range()))) {
      return new GuardValue(
          Formula.all(EvaluationOrder.of(operands.toArray(GuardValue[]::new)), hasDivisor), exact);
    }
    return GuardValue.applied(
        operation,
        IntStream.range(0, operands.size())
            .mapToObj(
                i -> JavaLowering.retyped(operands.get(i), operation.operands().get(i).type()))
            .toList(),
        hasDivisor);
  }

  /** Null if no exact operation has the same value even where nothing overflows. */
  private @Nullable Term exactly(Typed.Operation operation, List<Term> operands) {
    Term first = operands.get(0);
    Term last = operands.get(operands.size() - 1);
    Calculator calculator = context.calculator;
    return switch (operation.operator()) {
      case PLUS -> first;
      case NEGATE -> calculator.apply(Operation.NEGATE, first);
      case COMPLEMENT -> calculator.apply(Operation.BXOR, first, context.terms.integer(-1));
      case ADD -> calculator.apply(Operation.ADD, first, last);
      case SUBTRACT -> calculator.apply(Operation.SUBTRACT, first, last);
      case MULTIPLY -> calculator.apply(Operation.MULTIPLY, first, last);
      case DIVIDE -> calculator.apply(Operation.DIV, first, last);
      case REMAINDER -> calculator.apply(Operation.REM, first, last);
      case BIT_AND -> calculator.apply(Operation.BAND, first, last);
      case BIT_OR -> calculator.apply(Operation.BOR, first, last);
      case XOR -> calculator.apply(Operation.BXOR, first, last);
      default -> shifted(operation, first, last);
    };
  }

  /** Java takes only the low bits of the distance. */
  private @Nullable Term shifted(Typed.Operation shift, Term value, Term distance) {
    int mask = (shift.type().kind() == Kind.LONG ? Long.SIZE : Integer.SIZE) - 1;
    Term bits =
        distance instanceof Term.Constant
            ? context.terms.integer(distance.range().min().intValue() & mask)
            : distance;
    if (!Integers.between(0, mask).containsAll(bits.range())
        || (shift.operator() == JavaOperator.SHIFT_UNSIGNED && value.range().min().signum() < 0)) {
      return null;
    }
    return context.calculator.apply(
        shift.operator() == JavaOperator.SHIFT_LEFT ? Operation.BSL : Operation.BSR, value, bits);
  }
}
