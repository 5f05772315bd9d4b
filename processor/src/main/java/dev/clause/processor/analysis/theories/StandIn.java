package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.values.NumberPoint;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.ValueSort;
import dev.clause.processor.match.Kind;
import org.jspecify.annotations.Nullable;

/** A stand-in for a value, with just enough detail to answer {@link Relation}s. */
sealed interface StandIn {
  record Nil() implements StandIn {}

  /** A number; a null point is NaN. All integers have the kind {@code BIG_INTEGER}. */
  record Numeric(Kind kind, @Nullable NumberPoint point) implements StandIn {}

  /** A text that is also an enum constant or a record, and compares as either. */
  record Hybrid() implements StandIn {}

  record Text(String key) implements StandIn {}

  /**
   * A boolean, an enum constant or the empty {@code Optional}, at some rank in its type's order.
   */
  record Singleton(ValueSort cell, int rank) implements StandIn {}

  /** Any other object: its class under {@code equals}, and its place in one of several orders. */
  record Other(int identity, int order, int rank) implements StandIn {}

  /** Whether the question could have this answer for values that these two stand for. */
  static boolean admits(Relation.Question question, StandIn a, StandIn b, boolean answer) {
    Boolean known;
    if (a instanceof Hybrid || b instanceof Hybrid) {
      known = null;
    } else if (a instanceof Numeric x && b instanceof Numeric y) {
      known = ofNumbers(question, x, y);
    } else if (a instanceof Text x && b instanceof Text y) {
      known = ofOrdered(question, x.key.compareTo(y.key));
    } else if (a instanceof Singleton x
        && b instanceof Singleton y
        && x.cell.type().equals(y.cell.type())) {
      known = ofSingletons(question, x, y);
      if (question.isAboutOrder() && x.cell.equals(y.cell) != (x.rank == y.rank)) {
        return false;
      }
    } else if (a instanceof Other x && b instanceof Other y) {
      known = ofOthers(question, x, y);
    } else {
      boolean bothNil = a instanceof Nil && b instanceof Nil;
      known =
          question.isAboutOrder()
              ? null
              : Boolean.valueOf(bothNil && question != Relation.Question.ORDERED);
    }
    return known == null || known == answer;
  }

  static boolean areDecimalAndFloat(StandIn a, StandIn b) {
    return a instanceof Numeric x
        && b instanceof Numeric y
        && x.point != null
        && y.point != null
        && ((x.kind == Kind.DECIMAL && y.kind.isFloat())
            || (y.kind == Kind.DECIMAL && x.kind.isFloat()));
  }

  private static boolean ofOrdered(Relation.Question question, int comparison) {
    return question == Relation.Question.ORDERED
        || (question == Relation.Question.LESS ? comparison < 0 : comparison == 0);
  }

  private static boolean ofSingletons(Relation.Question question, Singleton a, Singleton b) {
    return switch (question) {
      case ORDERED -> a.cell.sort() == ValueSort.Sort.CONSTANT;
      case LESS -> a.rank < b.rank;
      default -> a.cell.equals(b.cell);
    };
  }

  private static @Nullable Boolean ofNumbers(Relation.Question question, Numeric a, Numeric b) {
    if (a.point == null || b.point == null) {
      return question == Relation.Question.ORDERED
          || (question == Relation.Question.SAME && a.equals(b));
    } else if (!ofOrdered(question, a.point.compareTo(b.point))) {
      return false;
    } else if (question == Relation.Question.STRICT) {
      return a.kind == b.kind || (a.kind.isFloat() && b.kind.isFloat());
    } else if (question != Relation.Question.SAME || a.kind != b.kind) {
      return question != Relation.Question.SAME;
    }
    // equals tells 0.0 from -0.0, and the decimal 1.0 from 1.00.
    boolean mayDiffer =
        a.kind == Kind.DECIMAL || (a.kind.isFloat() && a.point.value().signum() == 0);
    return mayDiffer ? null : Boolean.TRUE;
  }

  private static @Nullable Boolean ofOthers(Relation.Question question, Other a, Other b) {
    return switch (question) {
      case SAME -> Boolean.valueOf(a.identity == b.identity);
      case LESS, TIED ->
          Boolean.valueOf(a.order == b.order && ofOrdered(question, a.rank - b.rank));
      default -> null;
    };
  }
}
