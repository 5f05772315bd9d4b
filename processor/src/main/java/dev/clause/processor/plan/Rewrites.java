package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes that make a condition cheaper and keep its meaning. */
final class Rewrites {
  private Rewrites() {}

  /** A value that is not null shows that its key is there, which saves a look-up. */
  static Formula withoutKeyTests(Formula formula) {
    if (formula instanceof Formula.Any any) {
      return Formula.any(any.parts().stream().map(Rewrites::withoutKeyTests).toList());
    } else if (!(formula instanceof Formula.All)
        || !formula.anyTest(Test.HasKey.class::isInstance)) {
      return formula;
    }
    Map<Term, Formula> rejectsNull = new HashMap<>();
    for (Formula part : formula.conjuncts()) {
      Optional.ofNullable(notNullIn(part)).ifPresent(term -> rejectsNull.putIfAbsent(term, part));
    }
    List<Formula> parts = new ArrayList<>();
    for (Formula part : formula.conjuncts()) {
      parts.add(
          part instanceof Test.HasKey key
              ? rejectsNull.getOrDefault(key.lookup(), part)
              : withoutKeyTests(part));
    }
    return Formula.all(parts);
  }

  /** One condition and then another, without a test for null that the next test makes anyway. */
  static Formula both(Formula first, Formula second) {
    boolean implied =
        first instanceof Formula.Not not
            && not.negated() instanceof Test.IsNull test
            && test.subject().equals(notNullIn(second.conjuncts().get(0)));
    return implied ? second : Formula.all(first, second);
  }

  /** The one term that the formula looks at, if it accepts any value there and fails for null. */
  private static @Nullable Term notNullIn(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return not.negated() instanceof Test.IsNull test ? test.subject() : null;
    } else if (formula instanceof Formula.Any any && !any.parts().isEmpty()) {
      Term first = notNullIn(any.parts().get(0));
      return any.parts().stream().allMatch(part -> Objects.equals(first, notNullIn(part)))
          ? first
          : null;
    }
    boolean total =
        formula instanceof Test.IsInstance
            || formula instanceof Test.IsNumber
            || formula instanceof Test.IsConstant
            || formula instanceof Test.IsBoolean;
    return total ? ((Test.Unary) formula).subject() : null;
  }

  /** Joins all the range tests of one term where the first is: a length is then tested once. */
  static List<Formula> strongestRangesFirst(List<Formula> conjuncts) {
    Map<Term, Integer> firsts = new HashMap<>();
    List<Formula> parts = new ArrayList<>();
    for (Formula conjunct : conjuncts) {
      Integer first =
          conjunct instanceof Test.InRange range
              ? firsts.putIfAbsent(range.subject(), parts.size())
              : null;
      if (first == null) {
        parts.add(conjunct);
      } else {
        parts.set(first, Formula.all(parts.get(first), conjunct));
      }
    }
    return parts;
  }
}
