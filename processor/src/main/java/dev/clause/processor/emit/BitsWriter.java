package dev.clause.processor.emit;

import com.palantir.javapoet.TypeName;
import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Writes reads of a binary's segments. */
final class BitsWriter {
  private final Frame frame;
  private final TypeNames types;

  BitsWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
  }

  Code slice(Term.Slice slice, Scope scope) {
    String method = slice.type().kind() == Kind.ARRAY ? "copy" : "view";
    return types.runtime(
        "Bits",
        method,
        slice.operands().stream().map(term -> frame.terms.of(term, scope)).toArray(Code[]::new));
  }

  Code field(Term.BitField field, Scope scope) {
    Code binary = frame.terms.of(field.owner(), scope);
    Code offset = frame.terms.of(field.bitOffset(), scope);
    Code size = frame.terms.of(field.bitSize(), scope);
    Code little = Code.primary("$L", field.little());
    if (!field.isInteger()) {
      return types.runtime("Bits", "readFloat", binary, offset, size, little);
    } else if (!field.type().isPrimitive()) {
      return types.runtime(
          "Bits", "readWide", binary, offset, size, Code.primary("$L", field.signed()), little);
    }
    int bits = field.bitSize().range().min().intValue();
    boolean isInt = field.type().kind() == Kind.INT;
    if (field.bitOffset() instanceof Term.Constant start && bits > 0 && bits <= Integer.SIZE) {
      long from = start.range().min().longValue();
      boolean whole = from % Byte.SIZE == 0 && bits % Byte.SIZE == 0;
      if (whole || from % Byte.SIZE + bits <= Byte.SIZE) {
        IntFunction<Code> byteAt = i -> byteAt(field, binary, from / Byte.SIZE + i);
        return whole
            ? wholeBytes(field, bits / Byte.SIZE, byteAt)
            : withinByte(field, byteAt.apply(0), (int) (from % Byte.SIZE), bits);
      }
    }
    Code value =
        types.runtime("Bits", field.little() ? "readLittle" : "read", binary, offset, size);
    value =
        field.signed() && bits < Long.SIZE ? types.runtime("Bits", "signed", value, size) : value;
    return isInt ? value.castTo(TypeName.INT) : value;
  }

  private static Code byteAt(Term.BitField field, Code binary, long index) {
    if (field.owner().type().kind() == Kind.ARRAY) {
      return Code.primary("$L[$L]", binary.at(Level.PRIMARY), index);
    }
    Code position = binary.call("position");
    return binary.call(
        "get", index == 0 ? position : Code.infix(position, "+", Level.SUM, Code.number(index)));
  }

  private static Code wholeBytes(Term.BitField field, int count, IntFunction<Code> byteAt) {
    List<Code> parts = new ArrayList<>();
    Code part = null;
    for (int rank = count - 1; rank >= 0; rank--) {
      part = byteAt.apply(field.little() ? rank : count - 1 - rank);
      if (rank < count - 1 || !field.signed()) {
        part =
            Code.infix(
                part,
                "&",
                Level.BITWISE,
                Code.primary(field.type().kind() == Kind.LONG ? "0xFFL" : "0xFF"));
      } else if (count == 1) {
        part = part.castTo(TypeName.INT);
      }
      part =
          rank == 0
              ? part
              : Code.infix(part, "<<", Level.SHIFT, Code.number((long) Byte.SIZE * rank));
      parts.add(part.at(Level.UNARY));
    }
    return count == 1 ? Objects.requireNonNull(part) : Code.join(parts, "$W| ", Level.BITWISE);
  }

  private static Code withinByte(Term.BitField field, Code value, int skipped, int bits) {
    if (field.signed()) {
      Code raised =
          Code.infix(
              value, "<<", Level.SHIFT, Code.number(Integer.SIZE - Byte.SIZE + (long) skipped));
      return Code.infix(raised, ">>", Level.SHIFT, Code.number(Integer.SIZE - (long) bits));
    }
    int below = Byte.SIZE - skipped - bits;
    Code lowered = below == 0 ? value : Code.infix(value, ">>", Level.SHIFT, Code.number(below));
    return Code.infix(lowered, "&", Level.BITWISE, Code.number((1L << bits) - 1));
  }
}
