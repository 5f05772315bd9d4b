package dev.clause.processor.lower.expressions;

import dev.clause.processor.types.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * What the place of an expression asks of it.
 *
 * @param type gives atoms their meaning, and has a say in inference
 * @param adapts whether a literal without a suffix may take that type
 * @param isNumber whether only a number fits, so that {@code 'a'} is a {@code char}
 * @param truncates whether {@code /} between integers gives an integer in a guard too
 */
public record Wanted(@Nullable JavaType type, boolean adapts, boolean isNumber, boolean truncates) {
  public static final Wanted ANYTHING = new Wanted(null, false, false, false);

  public static final Wanted NUMBER = new Wanted(null, false, true, false);

  /** An operand of a shift or a bit operator, or an index. */
  static final Wanted BITS = new Wanted(null, false, true, true);

  static Wanted of(@Nullable JavaType type, boolean adapts, boolean truncates) {
    return new Wanted(
        type, adapts, adapts && type != null && Promotions.isNumeric(type), truncates);
  }

  /** What an operator in this place asks of its operand. */
  Wanted operand(boolean number) {
    return new Wanted(null, false, number, truncates);
  }
}
