package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A Java expression, and how tightly it binds, so that it gets only the parentheses it needs. */
record Code(String format, List<Object> arguments, Level level) {
  /** From loosest to tightest. */
  enum Level {
    CONDITIONAL,
    OR,
    AND,
    BITWISE,
    COMPARISON,
    SHIFT,
    SUM,
    PRODUCT,
    UNARY,
    PRIMARY;

    @SuppressWarnings("EnumOrdinal")
    Level tighter() {
      return this == PRIMARY ? this : values()[ordinal() + 1];
    }
  }

  /**
   * Takes JavaPoet's {@code $L}, {@code $T}, {@code $S}, {@code $W} and {@code $Z}. An argument
   * that is a {@link Code} is written as it is; see {@link #at} for operands.
   *
   * <p>Literals are merged into the format, because JavaPoet's time goes by the number of pieces.
   */
  static Code of(Level level, String format, Object... arguments) {
    StringBuilder merged = new StringBuilder();
    List<Object> kept = new ArrayList<>();
    int copied = 0;
    int next = 0;
    for (int at = format.indexOf('$'); at >= 0; at = format.indexOf('$', at + 2)) {
      char sort = format.charAt(at + 1);
      if (sort == 'W' || sort == 'Z') {
        continue;
      }
      Object argument = arguments[next++];
      if (sort != 'L' || argument instanceof CodeBlock) {
        kept.add(argument);
        continue;
      }
      merged.append(format, copied, at);
      copied = at + 2;
      if (argument instanceof Code code) {
        merged.append(code.format);
        kept.addAll(code.arguments);
      } else {
        merged.append(argument.toString().replace("$", "$$"));
      }
    }
    return new Code(merged.append(format, copied, format.length()).toString(), kept, level);
  }

  CodeBlock block() {
    return CodeBlock.of(format, arguments.toArray());
  }

  static Code primary(String format, Object... arguments) {
    return of(Level.PRIMARY, format, arguments);
  }

  static Code infix(Code left, String operator, Level level, Code right) {
    // Mixed shifts and bit operations are hard to read without parentheses, whatever Java allows.
    boolean bits = level == Level.BITWISE || level == Level.SHIFT;
    Level leftLevel = bits ? Level.UNARY : level == Level.COMPARISON ? level.tighter() : level;
    return of(
        level,
        "$L $L $L",
        left.at(leftLevel),
        operator,
        right.at(bits ? Level.UNARY : level.tighter()));
  }

  static Code compare(Code left, String operator, Code right) {
    return infix(left, operator, Level.COMPARISON, right);
  }

  static Code all(List<Code> parts) {
    return junction(parts, "$W&& ", Level.AND);
  }

  static Code any(List<Code> parts) {
    return junction(parts, "$W|| ", Level.OR);
  }

  private static Code junction(List<Code> parts, String separator, Level level) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Code> operands = new ArrayList<>();
    for (Code part : parts) {
      // An && inside || gets parentheses for the reader's sake.
      operands.add(part.level == level ? part : part.at(Level.BITWISE));
    }
    return join(operands, separator, level);
  }

  static Code join(List<Code> parts, String separator, Level level) {
    return of(
        level, String.join(separator, Collections.nCopies(parts.size(), "$L")), parts.toArray());
  }

  /** A short list stays on one line, so that a condition breaks at its operators. */
  static Code list(List<Code> items) {
    return items.size() == 1
        ? items.get(0)
        : join(items, items.size() > 3 ? ",$W" : ", ", Level.CONDITIONAL);
  }

  /** The expression as an operand that must bind at least this tightly. */
  Code at(Level wanted) {
    return level.compareTo(wanted) >= 0 ? this : primary("($L)", this);
  }

  Code call(String method, Code... arguments) {
    return primary("$L.$L($L)", at(Level.PRIMARY), method, list(List.of(arguments)));
  }

  Code field(String name) {
    return primary("$L.$L", at(Level.PRIMARY), name);
  }

  Code castTo(TypeName type) {
    // A cast to a class cannot be followed by a minus sign.
    return of(Level.UNARY, "($T) $L", type, at(type.isPrimitive() ? Level.UNARY : Level.PRIMARY));
  }

  Code not() {
    return of(Level.UNARY, "!$L", at(Level.UNARY));
  }

  static Code number(long value) {
    return of(
        value < 0 ? Level.UNARY : Level.PRIMARY,
        "$L",
        (int) value == value ? Long.toString(value) : value + "L");
  }
}
