package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.report.Mistake;
import java.util.Objects;
import java.util.function.Function;

/** The ways to read an expression's names and types. The first that has no mistake counts. */
public enum Reading {
  /** Java's types, with a variable narrowed by its patterns and its guard. */
  JAVA,
  /** A raw type has wildcards, and exact arithmetic may pass for a {@code long}. */
  LENIENT,
  /**
   * A variable has only its declared type, a field comes before an accessor, and an imported class
   * before any other.
   */
  DECLARED;

  /**
   * What the first reading without a mistake gives; if there is none, the first mistake is thrown.
   */
  public static <T> T first(Context context, Function<Reading, T> read) {
    Mistake first = null;
    for (Reading reading : values()) {
      try {
        return context.gathered.tentatively(
            () -> context.types.preferringImports(reading == DECLARED, () -> read.apply(reading)));
      } catch (Mistake mistake) {
        first = first == null ? mistake : first;
      }
    }
    throw Objects.requireNonNull(first);
  }
}
