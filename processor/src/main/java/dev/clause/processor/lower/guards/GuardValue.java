package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;
import java.util.List;

/** A value in a guard, which can only be evaluated where {@code defined} holds. */
public record GuardValue(Formula defined, Term term) {
  public static GuardValue of(Term term) {
    return new GuardValue(Formula.always(), term);
  }

  /** A value that is computed from this one, if a further condition holds. */
  GuardValue then(Formula condition, Term next) {
    return new GuardValue(Formula.all(defined, condition), next);
  }

  /** Java's own operator, on operands that have been lowered, where a further condition holds. */
  static GuardValue applied(Typed.Operation operation, List<GuardValue> operands, Formula allowed) {
    Term term =
        new Term.Applied(
            operation.operator(),
            operands.stream().map(GuardValue::term).toList(),
            operation.type());
    Formula defined =
        allowed.isTrue()
            ? EvaluationOrder.ofJava(operands)
            : EvaluationOrder.of(operands.toArray(GuardValue[]::new));
    return new GuardValue(
        Formula.all(defined, allowed),
        operation.term() instanceof Term.Occurrence made
            ? new Term.Occurrence(term, made.moment())
            : term);
  }

  JavaType type() {
    return JavaType.of(term);
  }

  static GuardValue of(Condition condition, TypeWorld world) {
    return new GuardValue(
        condition.defined(), new Term.Truth(condition.value(), world.primitive("boolean")));
  }
}
