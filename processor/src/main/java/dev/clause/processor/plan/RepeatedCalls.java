package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A guard that can fail to evaluate may name one call twice in its formula: once for whether it is
 * defined, and once for its value. Such a row is decided test by test, so the method runs once.
 */
final class RepeatedCalls {
  private RepeatedCalls() {}

  static boolean areIn(Formula formula) {
    Set<Object> seen = new HashSet<>();
    // In a plain row of tests, a call's value is kept in a variable.
    return formula.anyTest(test -> test instanceof Test.Call && !seen.add(test))
        || formula.conjuncts().stream()
            .anyMatch(
                part ->
                    !isSingle(part)
                        && part.anyTest(
                            test -> test.anyTerm(term -> isCall(term) && !seen.add(term))));
  }

  private static boolean isSingle(Formula formula) {
    return (formula instanceof Formula.Not not ? not.negated() : formula) instanceof Test;
  }

  static boolean isCall(Term term) {
    return term instanceof Term.Invocation call && call.site() != Term.Invocation.PURE;
  }

  /** Plans a row whose condition is already as simple as the facts make it. */
  static Plan plan(Planner planner, Row row, KnownOutcomes facts) {
    List<Formula> conjuncts = row.condition().conjuncts();
    Formula lead = conjuncts.get(0);
    if (!lead.anyTest(
        each ->
            each instanceof Test.Call
                || (!isSingle(lead) && each.anyTerm(RepeatedCalls::isCall)))) {
      Row rest = row.when(Formula.all(conjuncts.subList(1, conjuncts.size())));
      return Plan.branch(
          lead, planner.sequence(List.of(rest), facts.given(lead, true)), Plan.nothing());
    }
    planner.allowance.copy(Allowance.weightOf(List.of(row)));
    Test test = lead.firstTest();
    return Plan.branch(
        test,
        planner.sequence(List.of(row), facts.given(test, true)),
        test instanceof Test.Evaluates
            ? Plan.nothing()
            : planner.sequence(List.of(row), facts.given(test, false)));
  }
}
