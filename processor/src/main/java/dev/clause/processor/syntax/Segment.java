package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;
import org.jspecify.annotations.Nullable;

/** One segment of a binary pattern. Its size counts units of {@code unit} bits. */
public record Segment(
    Span span,
    Pattern value,
    Form form,
    @Nullable Expression size,
    int unit,
    boolean signed,
    boolean little) {

  /** What the segment's bits stand for. */
  public enum Form {
    INTEGER,
    FLOAT,
    UTF8,
    BINARY,
    BITS
  }

  /** Whether it takes all that remains. */
  public boolean isRest() {
    return size == null
        && (form == Form.BINARY || form == Form.BITS)
        && !(value instanceof Value.Text);
  }
}
