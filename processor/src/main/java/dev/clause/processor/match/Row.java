package dev.clause.processor.match;

/**
 * One way for a clause to match. A clause has several rows if its alternatives bind variables in
 * different places.
 *
 * @param clause the clause's position in its function
 * @param index the row's position in its function
 */
public record Row(int clause, int index, Formula condition) {
  public Row when(Formula other) {
    return new Row(clause, index, other);
  }
}
