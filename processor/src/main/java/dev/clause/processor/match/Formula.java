package dev.clause.processor.match;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A condition over {@link Test}s. It is evaluated from left to right and stops early, so a test may
 * rely on those before it. Build formulas with the static methods, which keep them flat.
 */
public sealed interface Formula permits Formula.All, Formula.Any, Formula.Not, Test {

  record All(List<Formula> parts) implements Formula {}

  record Any(List<Formula> parts) implements Formula {}

  record Not(Formula negated) implements Formula {}

  default boolean isTrue() {
    return this instanceof All all && all.parts.isEmpty();
  }

  default boolean isFalse() {
    return this instanceof Any any && any.parts.isEmpty();
  }

  /** The formulas that must all hold. */
  default List<Formula> conjuncts() {
    return this instanceof All all ? all.parts : List.of(this);
  }

  /** The formulas of which one must hold. */
  default List<Formula> disjuncts() {
    return this instanceof Any any ? any.parts : List.of(this);
  }

  /** The test that is evaluated first. A formula that is plain true or false has none. */
  default Test firstTest() {
    if (this instanceof Not not) {
      return not.negated.firstTest();
    }
    return this instanceof Test test
        ? test
        : (this instanceof All ? conjuncts() : disjuncts()).get(0).firstTest();
  }

  /** Whether any test in the formula is such. */
  default boolean anyTest(Predicate<Test> predicate) {
    if (this instanceof Test test) {
      return predicate.test(test);
    } else if (this instanceof Not not) {
      return not.negated.anyTest(predicate);
    }
    for (Formula part : this instanceof All ? conjuncts() : disjuncts()) {
      if (part.anyTest(predicate)) {
        return true;
      }
    }
    return false;
  }

  default void forEachTest(Consumer<Test> action) {
    anyTest(
        test -> {
          action.accept(test);
          return false;
        });
  }

  static Formula always() {
    return new All(List.of());
  }

  static Formula never() {
    return new Any(List.of());
  }

  static Formula of(boolean value) {
    return value ? always() : never();
  }

  static Formula not(Formula formula) {
    if (formula instanceof Not not) {
      return not.negated;
    }
    return formula.isTrue() ? never() : formula.isFalse() ? always() : new Not(formula);
  }

  static Formula all(Formula... parts) {
    return all(List.of(parts));
  }

  static Formula all(List<Formula> parts) {
    return Junctions.all(parts);
  }

  static Formula any(Formula... parts) {
    return any(List.of(parts));
  }

  static Formula any(List<Formula> parts) {
    return Junctions.any(parts);
  }
}
