package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.expressions.Promotions;
import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.util.List;
import java.util.function.Function;

/** Lowers Java's operators in a guard, where {@code +}, {@code -} and {@code *} are exact. */
final class OperatorLowering {
  private final Context context;
  private final GuardLowering guards;
  private final JavaLowering java;

  OperatorLowering(Context context, GuardLowering guards, JavaLowering java) {
    this.context = context;
    this.guards = guards;
    this.java = java;
  }

  GuardValue exact(Typed.Operation operation) {
    return operation.operator().isArithmetic()
        ? arithmetic(operation, java::exact)
        : passed(operation);
  }

  private GuardValue arithmetic(Typed.Operation operation, Function<Typed, GuardValue> lower) {
    JavaOperator operator = operation.operator();
    String name =
        operator == JavaOperator.DIVIDE && Promotions.isIntegral(operation.type())
            ? "div"
            : operator.symbol();
    return guards
        .functions()
        .arithmetic(
            name,
            operation.written().operands(),
            operation.operands().stream().map(lower).toList());
  }

  GuardValue passed(Typed.Operation operation) {
    if (operation.operator() == JavaOperator.CLONE) {
      return applied(
          operation,
          List.of(JavaLowering.unboxed(java.passed(operation.operands().get(0)))),
          Formula.always());
    } else if (Promotions.isIntegral(operation.type())) {
      return java.fitted(unbounded(operation), operation.type());
    }
    List<GuardValue> operands =
        operation.operands().stream()
            .map(
                each ->
                    JavaLowering.retyped(JavaLowering.unboxed(unbounded(each)), operation.type()))
            .toList();
    Formula hasDivisor =
        operation.operator() == JavaOperator.DIVIDE
            ? Formula.not(
                context.comparisons.compare(
                    Test.Order.EQUAL, operands.get(1).term(), context.terms.integer(0)))
            : Formula.always();
    return applied(operation, operands, hasDivisor);
  }

  /** As it is passed, but integer arithmetic need not fit its type. */
  private GuardValue unbounded(Typed typed) {
    return typed instanceof Typed.Operation operation
            && operation.operator().isArithmetic()
            && Promotions.isIntegral(typed.type())
        ? arithmetic(operation, this::unbounded)
        : typed instanceof Typed.Guarded ? java.exact(typed) : java.passed(typed);
  }

  /** Java's own operator, on operands that have been lowered. */
  private static GuardValue applied(
      Typed.Operation operation, List<GuardValue> operands, Formula allowed) {
    Term term =
        new Term.Applied(
            operation.operator(),
            operands.stream().map(GuardValue::term).toList(),
            operation.type());
    return new GuardValue(
        Formula.all(
            allowed.isTrue()
                ? EvaluationOrder.ofJava(operands)
                : EvaluationOrder.of(operands.toArray(GuardValue[]::new)),
            allowed),
        operation.term() instanceof Term.Occurrence made
            ? new Term.Occurrence(term, made.moment())
            : term);
  }
}
