package dev.clause.processor.lower.guards;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;

/** A value in a guard, which can only be evaluated where {@code defined} holds. */
public record GuardValue(Formula defined, Term term) {
  public static GuardValue of(Term term) {
    return new GuardValue(Formula.always(), term);
  }

  /** A value that is computed from this one, if a further condition holds. */
  GuardValue then(Formula condition, Term next) {
    return new GuardValue(Formula.all(defined, condition), next);
  }

  JavaType type() {
    return JavaType.of(term);
  }

  static GuardValue of(Condition condition, TypeWorld world) {
    return new GuardValue(
        condition.defined(), new Term.Truth(condition.value(), world.primitive("boolean")));
  }
}
