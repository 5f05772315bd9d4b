package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.solver.Solver;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.theories.Arithmetic;
import dev.clause.processor.analysis.theories.Arithmetic.Fact;
import dev.clause.processor.analysis.theories.Quantity;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words a contradiction among arithmetic facts as something true that a person can check. */
public final class ProofWording {
  private ProofWording() {}

  public static Solver.Explainer with(GuardText phrases) {
    return (theory, domains, narrowed, budget) ->
        theory instanceof Arithmetic arithmetic
            ? why(arithmetic.clash(domains, budget), narrowed, phrases)
            : null;
  }

  /** The facts cannot all hold, and none is needless. The one that was learnt last is denied. */
  private static @Nullable String why(List<Fact> facts, Variable last, GuardText phrases) {
    Fact denied =
        facts.stream()
            .filter(fact -> fact.sources().contains(last))
            .findFirst()
            .orElse(facts.get(facts.size() - 1));
    List<Fact> given = facts.stream().filter(fact -> !fact.equals(denied)).toList();
    String worked = worked(facts, phrases);
    if (worked != null) {
      return worked;
    }
    if (given.size() == 1
        && divisorOf(given.get(0), true) instanceof Quantity.Applied own
        && divisorOf(denied, false) instanceof Quantity.Applied other
        && own.left().equals(other.left())) {
      return "every multiple of "
          + own.right().at(Map.of())
          + " is a multiple of "
          + other.right().at(Map.of());
    }
    List<String> premises = new ArrayList<>();
    for (Fact fact : given) {
      // The range of a type goes without saying.
      if (fact.right() != null || !fact.wanted().values().containsAll(fact.left().term.range())) {
        premises.add(stated(fact, fact.wanted().values(), phrases));
      }
    }
    String conclusion = stated(denied, denied.wanted().values().complement(), phrases);
    if (conclusion == null || conclusion.isEmpty() || premises.contains(null)) {
      return null;
    }
    return premises.isEmpty()
        ? "`" + conclusion + "` always holds"
        : "`" + String.join(" and ", premises) + "` implies `" + conclusion + "`";
  }

  /** Where every unknown has one value, the sum is simply done. */
  private static @Nullable String worked(List<Fact> facts, GuardText phrases) {
    Map<Subject, BigInteger> values = new HashMap<>();
    List<Fact> others = new ArrayList<>();
    for (Fact fact : facts) {
      Integers own = fact.wanted().values();
      if (fact.wanted().quantity() instanceof Quantity.Unknown unknown
          && own.isBounded()
          && own.min().equals(own.max())) {
        values.put(unknown.subject(), own.min());
      } else {
        others.add(fact);
      }
    }
    if (others.size() != 1
        || others.get(0).right() != null
        || !values.keySet().containsAll(others.get(0).wanted().quantity().unknowns())) {
      return null;
    }
    String sum = phrases.with(values).of(others.get(0).left());
    return sum == null ? null : "`" + sum + "` is " + others.get(0).wanted().quantity().at(values);
  }

  /** The remainder of which the fact says that it is zero, or that it is not. */
  private static @Nullable Quantity divisorOf(Fact fact, boolean isZero) {
    Integers values = fact.wanted().values();
    return fact.wanted().quantity() instanceof Quantity.Applied applied
            && applied.operation() == Operation.REM
            && values.equals(
                isZero ? Integers.of(0) : fact.left().term.range().minus(Integers.of(0)))
        ? applied
        : null;
  }

  private static @Nullable String stated(Fact fact, Integers values, GuardText phrases) {
    String left = phrases.of(fact.left());
    String right = fact.right() == null ? "" : phrases.of(fact.right());
    if (left == null || right == null) {
      return null;
    }
    if (fact.right() == null) {
      return GuardText.within(left, values, fact.left().term.range());
    }
    String operator =
        Orderings.operator(
            values.contains(BigInteger.ONE.negate()),
            values.contains(BigInteger.ZERO),
            values.contains(BigInteger.ONE));
    return operator.isEmpty() ? null : left + " " + operator + " " + right;
  }
}
