package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.expressions.Suspicions;
import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.lower.expressions.Typer;
import dev.clause.processor.lower.expressions.Wanted;
import dev.clause.processor.match.Kind;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import java.util.List;
import java.util.stream.Stream;

/** Warns of a comparison that has Java's spelling, and is likely meant as Java's. */
record GuardSuspicions(Context context, Suspicions suspicions, Typer typer) {
  void check(Expression.Comparison comparison) {
    quotients(comparison.operands(), comparison.span());
    String operator = comparison.operator();
    boolean hasThis =
        comparison.operands().stream().anyMatch(side -> side.span().text().equals("this"));
    if (hasThis
        && (operator.equals("==") || operator.equals("!="))
        && context.scope.owner().kind() != Kind.ENUM
        && comparison.operands().stream()
            .noneMatch(side -> side instanceof Value.Nil || side instanceof Value.Atom)) {
      String left = comparison.left().span().text();
      String right = comparison.right().span().text();
      boolean isEqual = operator.equals("==");
      context.gathered.warn(
          Message.THIS_BY_VALUE.at(
              comparison.span(),
              operator,
              (isEqual ? "" : "!") + "is_same(" + left + ", " + right + ")",
              left + (isEqual ? " === " : " !== ") + right));
    }
  }

  /** A float is in no range of integers, and equals none of a list by {@code ===}. */
  void check(Expression.Membership membership) {
    if (membership.collection() instanceof Expression.Elements list) {
      quotients(
          Stream.concat(Stream.of(membership.element()), list.items().stream()).toList(),
          membership.span());
    }
  }

  private void quotients(List<Expression> sides, Span whole) {
    if (whole.text().indexOf('/') < 0) {
      return;
    }
    try {
      List<Typed> typed = sides.stream().map(side -> typer.of(side, Wanted.NUMBER)).toList();
      if (typed.stream().allMatch(Suspicions::isIntegerInJava)) {
        typed.forEach(suspicions::quotient);
      }
    } catch (Mistake notANumber) {
      // An atom or a list has no type by itself, and is no integer.
    }
  }
}
