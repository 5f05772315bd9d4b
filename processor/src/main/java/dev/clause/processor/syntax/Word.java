package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;

/** An identifier and its place. */
public record Word(Span span, String text) {
  /** Whether it is spelt as a variable is, rather than as a type or a constant. */
  public boolean isLowerCase() {
    return !Character.isUpperCase(text.codePointAt(0));
  }
}
