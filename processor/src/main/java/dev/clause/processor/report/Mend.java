package dev.clause.processor.report;

import java.util.List;

/** A change that mends a problem, as data. The help line is worded from the same data. */
public sealed interface Mend {
  /** Other text in place of a stretch of an annotation's. */
  record Replace(Span span, String text) implements Mend {}

  /**
   * A clause for each pattern, after the function's last one. It has no head if its site is a
   * clause.
   */
  record AddClauses(Site function, Site last, String name, boolean isStatic, List<String> patterns)
      implements Mend {}

  /** The clause goes before another, which the help line calls by this name. */
  record MoveAbove(Site clause, Site other, String name) implements Mend {}

  /** The clause goes. For a head's own site, that is its {@code otherwise}. */
  record Remove(Site clause) implements Mend {}

  /** One more parameter for the clause's method; the classes in its type are qualified. */
  record AddParameter(Site clause, String type, String name) implements Mend {}

  /** The class is listed among the dispatcher's imports. */
  record Import(String qualifiedName) implements Mend {}

  /** Wildcards for a record's last components, to be written at an empty span. */
  record FillComponents(Span place, String text) implements Mend {}

  /** The head's body becomes the usual call of its dispatcher. */
  record CallDispatcher(Site head) implements Mend {}
}
