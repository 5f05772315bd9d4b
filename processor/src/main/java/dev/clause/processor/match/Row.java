package dev.clause.processor.match;

import java.util.List;

/**
 * One way for a clause to match. A clause has several rows if its alternatives bind variables in
 * different places.
 *
 * @param clause the clause's position in its function
 * @param index the row's position in its function
 * @param sides the sides of each {@code or} in it, which only the analysis reads
 */
public record Row(int clause, int index, Formula condition, List<Side> sides) {
  /** The most clauses that a function can have, and the most rows that one of them can. */
  public static final int MAX_PER_FUNCTION = 10_000;

  public Row when(Formula other) {
    return new Row(clause, index, other, List.of());
  }
}
