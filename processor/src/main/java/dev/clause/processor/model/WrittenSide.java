package dev.clause.processor.model;

import dev.clause.processor.match.Side;
import dev.clause.processor.report.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where a side of an {@code or} is written, and the same with its {@code or}, unless brackets come
 * between.
 */
public record WrittenSide(int clause, Span span, @Nullable Span withKeyword) implements Side.Place {
  /** Lowering does not know which clause it is in. */
  public WrittenSide in(int index) {
    return new WrittenSide(index, span, withKeyword);
  }
}
