package dev.clause.processor.report;

import java.util.List;

/**
 * A problem, the place in the Java source that it is reported on, and the clauses that cause it.
 */
public record Finding(Site site, Problem problem, List<Cause> causes) {
  /** Another clause, and its part in the problem. */
  public record Cause(Site site, Span span, String text) {}

  public Finding(Site site, Problem problem) {
    this(site, problem, List.of());
  }
}
