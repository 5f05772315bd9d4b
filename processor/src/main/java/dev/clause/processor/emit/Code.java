package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** A Java expression, and how tightly it binds, so that it gets only the parentheses it needs. */
record Code(CodeBlock block, Level level) {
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

  /** An argument that is a {@link Code} is written as it is; see {@link #at} for operands. */
  static Code of(Level level, String format, Object... arguments) {
    Object[] blocks = arguments.clone();
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = blocks[i] instanceof Code code ? code.block : blocks[i];
    }
    return new Code(CodeBlock.of(format, blocks), level);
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
    return join(parts, "$W&& ", Level.AND);
  }

  static Code any(List<Code> parts) {
    return join(parts, "$W|| ", Level.OR);
  }

  private static Code join(List<Code> parts, String separator, Level level) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    // An && inside || gets parentheses for the reader's sake.
    List<CodeBlock> blocks =
        parts.stream()
            .map(part -> part.level == level ? part.block : part.at(Level.BITWISE))
            .toList();
    return new Code(CodeBlock.join(blocks, separator), level);
  }

  /** A short list stays on one line, so that a condition breaks at its operators. */
  static CodeBlock list(List<Code> items) {
    if (items.size() == 1) {
      return items.get(0).block;
    }
    return CodeBlock.join(
        items.stream().map(Code::block).toList(), items.size() > 3 ? ",$W" : ", ");
  }

  /** The expression as an operand that must bind at least this tightly. */
  CodeBlock at(Level wanted) {
    return level.compareTo(wanted) >= 0 ? block : CodeBlock.of("($L)", block);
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
