package dev.clause.processor.lower.guards;

import dev.clause.processor.match.Formula;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A guard has three outcomes: true, false, or it cannot be evaluated. These two-valued formulas
 * capture them, and grow only with the square of the guard.
 *
 * @param defined whether it can be evaluated
 * @param value its value, given that it can be
 * @param holds whether it is true
 * @param fails whether it is false
 */
public record Condition(Formula defined, Formula value, Formula holds, Formula fails) {
  static final Condition UNDEFINED = of(Formula.never(), Formula.never());

  static Condition of(Formula defined, Formula value) {
    return new Condition(
        defined, value, Formula.all(defined, value), Formula.all(defined, Formula.not(value)));
  }

  /** The same condition, for operands that are themselves only defined sometimes. */
  Condition given(Formula precondition) {
    return new Condition(
        Formula.all(precondition, defined),
        value,
        Formula.all(precondition, holds),
        Formula.all(precondition, fails));
  }

  Condition not() {
    return new Condition(defined, Formula.not(value), /* holds= */ fails, /* fails= */ holds);
  }

  static Condition and(List<Condition> operands) {
    Condition either = or(operands.stream().map(Condition::not).toList());
    Formula value = Formula.all(operands.stream().map(Condition::value).toList());
    return new Condition(
        either.defined, value, /* holds= */ either.fails, /* fails= */ either.holds);
  }

  /** Halves the list, so that a long row of operands makes no deep formula. */
  static Condition or(List<Condition> operands) {
    if (operands.size() <= 1) {
      return operands.isEmpty() ? of(Formula.always(), Formula.never()) : operands.get(0);
    }
    int half = operands.size() / 2;
    Condition a = or(operands.subList(0, half));
    Condition b = or(operands.subList(half, operands.size()));
    return new Condition(
        a.orElse(b.defined),
        Formula.any(a.value, b.value),
        a.orElse(b.holds),
        Formula.all(a.fails, b.fails));
  }

  /** This is true, or it is false and the other formula holds. */
  private Formula orElse(Formula other) {
    Set<Formula> known = new HashSet<>(defined.conjuncts());
    Formula rest = Formula.all(other.conjuncts().stream().filter(c -> !known.contains(c)).toList());
    return Formula.all(defined, Formula.any(value, rest));
  }
}
