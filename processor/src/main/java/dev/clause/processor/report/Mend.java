package dev.clause.processor.report;

/** A change that mends a problem, as data. The help line is worded from the same data. */
public sealed interface Mend {
  /** Other text in place of a stretch of an annotation's. */
  record Replace(Span span, String text) implements Mend {}
}
