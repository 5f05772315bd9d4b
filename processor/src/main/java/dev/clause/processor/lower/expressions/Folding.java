package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Computes constant expressions (JLS 15.29) on primitives. Their values decide types: {@code 1 + 2}
 * may be returned as a {@code byte}. Each method gives null unless its operands are constants.
 */
final class Folding {
  private Folding() {}

  static Number number(Object constant) {
    return constant instanceof Character character ? (Number) (int) character : (Number) constant;
  }

  static @Nullable Object cast(@Nullable Object constant, Kind kind) {
    if (constant == null || constant instanceof Boolean) {
      return constant;
    }
    Number number = number(constant);
    return switch (kind) {
      case BYTE -> (Object) (byte) number.intValue();
      case SHORT -> (Object) (short) number.intValue();
      case CHAR -> (Object) (char) number.intValue();
      case INT -> (Object) number.intValue();
      case LONG -> (Object) number.longValue();
      case FLOAT -> (Object) number.floatValue();
      default -> (Object) number.doubleValue();
    };
  }

  /** The kind is that of the promoted operand. */
  static @Nullable Object unary(JavaOperator operator, @Nullable Object operand, Kind kind) {
    if (operand == null) {
      return null;
    }
    return switch (operator) {
      case NOT -> (Object) !(Boolean) operand;
      case COMPLEMENT -> cast(~number(operand).longValue(), kind);
      case NEGATE ->
          kind.isFloat()
              ? cast(-number(operand).doubleValue(), kind)
              : cast(-number(operand).longValue(), kind);
      default -> cast(operand, kind);
    };
  }

  /** The kind is that of the promoted operands; for a shift, that of the left one. */
  static @Nullable Object binary(
      JavaOperator operator, @Nullable Object left, @Nullable Object right, Kind kind) {
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case AND, BIT_AND -> a && b;
        case OR, BIT_OR -> a || b;
        case EQUAL -> a.equals(b);
        default -> !a.equals(b);
      };
    }
    Object a = cast(left, kind);
    Object b = cast(right, kind);
    if (a == null || b == null) {
      return null;
    }
    Object value =
        kind.isFloat()
            ? onFloats(operator, number(a).doubleValue(), number(b).doubleValue())
            : onIntegers(operator, number(a).longValue(), number(b).longValue(), kind == Kind.LONG);
    return cast(value, kind);
  }

  /** A double has over twice a float's digits, so rounding its answer gives the float's own. */
  private static Object onFloats(JavaOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> (Object) (a + b);
      case SUBTRACT -> (Object) (a - b);
      case MULTIPLY -> (Object) (a * b);
      case DIVIDE -> (Object) (a / b);
      case REMAINDER -> (Object) (a % b);
      default -> compared(operator, a < b, a == b, a > b);
    };
  }

  private static @Nullable Object onIntegers(
      JavaOperator operator, long a, long b, boolean isLong) {
    long distance = b & (isLong ? Long.SIZE - 1 : Integer.SIZE - 1);
    return switch (operator) {
      case ADD -> (Object) (a + b);
      case SUBTRACT -> (Object) (a - b);
      case MULTIPLY -> (Object) (a * b);
      case DIVIDE -> b == 0 ? null : (Object) (a / b);
      case REMAINDER -> b == 0 ? null : (Object) (a % b);
      case SHIFT_LEFT -> (Object) (a << distance);
      case SHIFT_RIGHT -> (Object) (a >> distance);
      case SHIFT_UNSIGNED -> (Object) ((isLong ? a : Integer.toUnsignedLong((int) a)) >>> distance);
      case BIT_AND -> (Object) (a & b);
      case BIT_OR -> (Object) (a | b);
      case XOR -> (Object) (a ^ b);
      default -> compared(operator, a < b, a == b, a > b);
    };
  }

  private static Object compared(
      JavaOperator operator, boolean less, boolean equal, boolean greater) {
    return switch (operator) {
      case LESS -> less;
      case AT_MOST -> less || equal;
      case AT_LEAST -> greater || equal;
      case GREATER -> greater;
      case EQUAL -> equal;
      default -> !equal;
    };
  }
}
