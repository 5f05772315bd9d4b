package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;

/** What follows {@code ->}: a value to return, or to throw. */
public record Result(Span span, boolean isThrown, Expression value) {}
