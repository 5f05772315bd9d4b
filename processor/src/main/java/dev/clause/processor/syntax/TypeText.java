package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Java type as it was written. An argument without a name is {@code ?}. */
public record TypeText(
    Span span,
    Value.@Nullable Name name,
    List<TypeText> arguments,
    int dimensions,
    Variance variance) {
  /** How it stands as an argument. */
  public enum Variance {
    EXACT,
    EXTENDS,
    SUPER
  }
}
