package dev.clause.processor.lower.guards;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Keeps a guard's calls in the order that they are written in. A guard tests that all its operands
 * are defined before it evaluates them, and those tests may run a later operand's call.
 */
final class EvaluationOrder {
  private EvaluationOrder() {}

  /** When all of the operands are defined, which generated code evaluates from left to right. */
  static Formula ofJava(List<GuardValue> operands) {
    return defined(operands, false);
  }

  /** As {@link #ofJava}, where generated code may evaluate them in any order, or twice. */
  static Formula of(GuardValue... operands) {
    return defined(List.of(operands), true);
  }

  private static Formula defined(List<GuardValue> operands, boolean mayReorder) {
    List<Formula> parts = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      GuardValue operand = operands.get(i);
      parts.add(operand.defined());
      if (i == operands.size() - 1 || !operand.term().anyTerm(EvaluationOrder::isTimed)) {
        continue;
      }
      Predicate<Term> conflicts =
          operand.term().anyTerm(EvaluationOrder::isEffect)
              ? EvaluationOrder::isTimed
              : EvaluationOrder::isEffect;
      if (operands.subList(i + 1, operands.size()).stream()
          .anyMatch(
              later ->
                  holds(later.defined(), conflicts)
                      || (mayReorder && later.term().anyTerm(conflicts)))) {
        evaluate(operand.term(), operand.defined(), parts);
      }
    }
    return Formula.all(parts);
  }

  private static void evaluate(Term term, Formula before, List<Formula> parts) {
    boolean isLazy = term instanceof Term.Truth || !term.certainOperands().equals(term.operands());
    if (term instanceof Term.Truth truth
        && truth.formula() instanceof Test test
        && !(test instanceof Test.Call)) {
      test.operands().forEach(operand -> evaluate(operand, before, parts));
    } else if (!isTimed(term) && !(isLazy && term.anyTerm(EvaluationOrder::isTimed))) {
      term.operands().forEach(operand -> evaluate(operand, before, parts));
    } else if (!before.conjuncts().contains(TestBuilder.notNull(term))) {
      parts.add(new Test.Evaluates(term));
    }
  }

  private static boolean holds(Formula formula, Predicate<Term> sort) {
    return formula.anyTest(test -> test instanceof Test.Call || test.anyTerm(sort));
  }

  static boolean isEffect(Term term) {
    return (term instanceof Term.Invocation call && call.site() >= 0)
        || (term instanceof Term.Truth truth
            && truth.formula().anyTest(Test.Call.class::isInstance))
        || (term instanceof Term.Occurrence made
            && made.read() instanceof Term.Applied applied
            && applied.operator() == JavaOperator.CONCATENATE);
  }

  /** Whether it matters when the term is evaluated. */
  static boolean isTimed(Term term) {
    return isEffect(term)
        || term instanceof Term.Occurrence
        || (term instanceof Term.Pinned read
            && read.accessor().declaration() instanceof MemberInfo field
            && field.isMutable());
  }

  /**
   * The value with each call in it as a term. Unlike a test, a term is kept once it has been
   * evaluated, so a condition that is used as a value runs no call twice.
   */
  static GuardValue once(GuardValue value) {
    return value.term() instanceof Term.Truth truth
            && holds(Formula.all(value.defined(), truth.formula()), term -> false)
        ? new GuardValue(once(value.defined()), asTerm(once(truth.formula()), truth))
        : value;
  }

  private static Term asTerm(Formula formula, Term.Truth truth) {
    return formula instanceof Test.IsBoolean test
            && test.value()
            && test.subject().type().isPrimitive()
        ? test.subject()
        : new Term.Truth(formula, truth.type());
  }

  private static Formula once(Formula formula) {
    if (formula instanceof Test.Call call && call.meaning() == null) {
      Callee callee = (Callee) call.method();
      return new Test.IsBoolean(
          new Term.Invocation(call.site(), callee, call.operands(), callee.result()), true);
    } else if (formula instanceof Formula.Not not) {
      return Formula.not(once(not.negated()));
    } else if (formula instanceof Formula.All all) {
      return Formula.all(all.parts().stream().map(EvaluationOrder::once).toList());
    }
    return formula instanceof Formula.Any any
        ? Formula.any(any.parts().stream().map(EvaluationOrder::once).toList())
        : formula;
  }
}
