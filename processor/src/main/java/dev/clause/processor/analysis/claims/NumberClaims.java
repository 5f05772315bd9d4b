package dev.clause.processor.analysis.claims;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.values.DecimalReading;
import dev.clause.processor.analysis.values.NumberPoint;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Claims about how a number compares with a constant. */
final class NumberClaims {
  private NumberClaims() {}

  static Claim compare(
      Test.Order order, Subject subject, Term.Constant constant, BigDecimal exact) {
    subject.distinguishScalars();
    Supplier<Claim> usual =
        () -> onLine(order, subject, new NumberPoint(exact, 0), new NumberPoint(exact, 1));
    if (constant.value() instanceof Double real && BigDecimal.valueOf(real).compareTo(exact) != 0) {
      BigDecimal digits = BigDecimal.valueOf(real);
      return byKind(
          subject,
          kind -> kind == Kind.DECIMAL,
          () -> onLine(order, subject, new NumberPoint(digits, 0), new NumberPoint(digits, 1)),
          usual);
    } else if (constant.value() instanceof BigDecimal && !DecimalReading.agreesAt(exact)) {
      return byKind(
          subject,
          Kind::isFloat,
          () ->
              onLine(
                  order,
                  subject,
                  DecimalReading.amongFloats(exact, false),
                  DecimalReading.amongFloats(exact, true)),
          usual);
    }
    return usual.get();
  }

  private static Claim byKind(
      Subject subject, Predicate<Kind> isSpecial, Supplier<Claim> special, Supplier<Claim> usual) {
    if (subject.classes().stream().map(Type::kind).noneMatch(isSpecial)) {
      return usual.get();
    }
    Claim cell = subject.cellIs(each -> isSpecial.test(each.type().kind()));
    return Claim.some(Claim.every(cell, special.get()), Claim.every(cell.negated(), usual.get()));
  }

  private static Claim onLine(
      Test.Order order, Subject subject, NumberPoint before, NumberPoint after) {
    return switch (order) {
      case LESS -> subject.onLine(true, List.of(before));
      case AT_MOST -> subject.onLine(true, List.of(after));
      case EQUAL ->
          before.compareTo(after) == 0
              ? Claim.of(false)
              : subject.onLine(false, List.of(before, after));
      case AT_LEAST -> subject.onLine(false, List.of(before));
      case GREATER -> subject.onLine(false, List.of(after));
    };
  }
}
