package dev.clause.processor.analysis.claims;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says {@code x in list} in terms of the elements that the clauses look at. */
final class Memberships {
  private static final int MAX_ELEMENTS = 8;

  private Memberships() {}

  /**
   * @param elsewhere whether one of the elements that no clause looks at is the value
   */
  static Claim of(
      Test.IsMember test,
      Mentions mentions,
      Claim elsewhere,
      Function<Formula, Claim> translate,
      Host host) {
    Term list = test.right().unnarrowed() instanceof Term.Tail tail ? tail.owner() : test.right();
    int skipped = test.right().unnarrowed() instanceof Term.Tail tail ? tail.skipped() : 0;
    if (!mentions.asksSizeOf(list)) {
      return elsewhere;
    }
    Term length = new Term.Length(list, false, host.count());
    List<Claim> ways = new ArrayList<>();
    int firstUnseen = skipped + MAX_ELEMENTS;
    for (int index = skipped; index < skipped + MAX_ELEMENTS; index++) {
      Term element = mentions.element(list, index);
      Formula same = element == null ? null : isSame(element, test.left(), host);
      if (same == null) {
        firstUnseen = Math.min(firstUnseen, index);
      } else {
        ways.add(
            translate.apply(
                Formula.all(new Test.InRange(length, Integers.atLeast(index + 1L)), same)));
      }
    }
    ways.add(
        Claim.every(
            translate.apply(new Test.InRange(length, Integers.atLeast(firstUnseen + 1L))),
            elsewhere));
    return Claim.some(ways);
  }

  private static @Nullable Formula isSame(Term element, Term value, Host host) {
    if (!(value instanceof Term.Constant constant)) {
      return new Test.Equal(Test.Equality.STRICT, element, value);
    }
    Object literal = constant.value();
    if (literal == null) {
      return new Test.IsNull(element);
    }
    if (literal instanceof BigInteger integer) {
      return Formula.all(
          new Test.IsNumber(element, Test.Numeric.INTEGER),
          new Test.InRange(element, Integers.of(integer)));
    }
    if (literal instanceof Boolean bool) {
      return new Test.IsBoolean(element, bool);
    }
    if (!(literal instanceof String text)) {
      return null;
    }
    return constant.type().kind() == Kind.ENUM
        ? new Test.IsConstant(element, constant.type(), text)
        : Formula.all(
            new Test.IsInstance(element, host.builtin(Kind.TEXT)),
            new Test.IsText(element, text, false));
  }
}
