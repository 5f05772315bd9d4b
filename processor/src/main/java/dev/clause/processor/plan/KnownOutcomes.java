package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known at one point of a plan. A child adds to its parent without changing it. */
final class KnownOutcomes {
  private final @Nullable KnownOutcomes parent;
  private final Map<Formula, Boolean> settled = new HashMap<>();
  private final Map<Term, TermKnowledge> terms = new HashMap<>();

  KnownOutcomes(@Nullable KnownOutcomes parent) {
    this.parent = parent;
  }

  /** A child in which the formula has this outcome. */
  KnownOutcomes given(Formula formula, boolean outcome) {
    KnownOutcomes child = new KnownOutcomes(this);
    child.assume(formula, outcome);
    return child;
  }

  KnownOutcomes givenCharacter(Term text, int position, int character) {
    KnownOutcomes child = new KnownOutcomes(this);
    child.terms.put(text, about(text).withCharacter(position, character));
    return child;
  }

  void assume(Formula formula, boolean outcome) {
    if (formula instanceof Formula.Not not) {
      assume(not.negated(), !outcome);
    } else if (formula instanceof Formula.All all && outcome) {
      all.parts().forEach(part -> assume(part, true));
    } else if (formula instanceof Formula.Any any && !outcome) {
      any.parts().forEach(part -> assume(part, false));
    } else {
      settled.put(formula, outcome);
      if (formula instanceof Test.Unary test) {
        terms.put(test.subject(), about(test.subject()).with(test, outcome));
      }
    }
  }

  TermKnowledge about(Term term) {
    for (KnownOutcomes at = this; at != null; at = at.parent) {
      TermKnowledge known = at.terms.isEmpty() ? null : at.terms.get(term);
      if (known != null) {
        return known;
      }
    }
    return TermKnowledge.NONE;
  }

  private @Nullable Boolean outcomeOf(Formula formula) {
    if (formula instanceof Test.Unary test) {
      Boolean implied = about(test.subject()).decide(test);
      if (implied != null) {
        return implied;
      }
    }
    for (KnownOutcomes at = this; at != null; at = at.parent) {
      Boolean outcome = at.settled.isEmpty() ? null : at.settled.get(formula);
      if (outcome != null) {
        return outcome;
      }
    }
    return null;
  }

  Row simplify(Row row) {
    return row.when(simplify(row.condition()));
  }

  /** The formula without the tests whose outcome is known. */
  Formula simplify(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return Formula.not(simplify(not.negated()));
    }
    if (formula instanceof Test.Compare compare
        && compare.right() instanceof Term.Constant constant
        && about(compare.left()).numeric() == Test.Numeric.INTEGER) {
      BigDecimal bound = constant.number();
      return bound == null
          ? formula
          : simplify(new Test.InRange(compare.left(), compare.order().integers(bound)));
    }
    boolean all = formula instanceof Formula.All;
    Boolean outcome = all ? null : outcomeOf(formula);
    if (outcome != null || formula instanceof Test) {
      return outcome == null ? formula : Formula.of(outcome);
    }
    List<Formula> parts = all ? formula.conjuncts() : formula.disjuncts();
    List<Formula> simpler = new ArrayList<>(parts.size());
    for (Formula part : parts) {
      Formula simple = simplify(part);
      if (all ? simple.isFalse() : simple.isTrue()) {
        return simple;
      }
      simpler.add(simple);
    }
    return simpler.equals(parts) ? formula : all ? Formula.all(simpler) : Formula.any(simpler);
  }

  /** As {@link #simplify}, and also without the tests that earlier ones in it settle. */
  Formula tighten(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return Formula.not(tighten(not.negated()));
    } else if (formula instanceof Test) {
      return simplify(formula);
    }
    boolean all = formula instanceof Formula.All;
    KnownOutcomes local = new KnownOutcomes(this);
    List<Formula> parts = new ArrayList<>();
    for (Formula part :
        all ? Rewrites.strongestRangesFirst(formula.conjuncts()) : formula.disjuncts()) {
      Formula tight = local.tighten(part);
      parts.add(tight);
      local.assume(tight, all);
    }
    return all ? Formula.all(parts) : Formula.any(parts);
  }
}
