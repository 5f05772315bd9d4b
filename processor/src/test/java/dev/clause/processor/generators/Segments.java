package dev.clause.processor.generators;

import dev.clause.processor.generators.Sort.Plain;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a random binary pattern, whose naive meaning works on a string of binary digits. */
final class Segments {
  /** Takes its value from the front of the digits; null if they do not hold one. */
  private record Reader(String modifiers, BiFunction<StringBuilder, List<Object>, Object> take) {}

  private final Dice dice;
  private final Shapes shapes;
  private final Plain sort;
  private final List<Shape> parts = new ArrayList<>();
  private final List<Reader> readers = new ArrayList<>();

  Segments(Dice dice, Shapes shapes, Plain sort) {
    this.dice = dice;
    this.shapes = shapes;
    this.sort = sort;
  }

  Shape binary() {
    for (int count = dice.below(3); count > 0; count--) {
      switch (dice.below(7)) {
        case 0 -> {
          int first = dice.pick(List.of(1, 3, 4, 12));
          integer(first, true);
          integer(16 - first, true);
        }
        case 1 -> {
          integer(8, false);
          sizedByLast();
        }
        case 2 ->
            add(shapes.variable(Plain.INT, false), "utf8", (digits, before) -> codePoint(digits));
        default -> integer(dice.pick(List.of(8, 8, 8, 16, 24, 32, 40)), true);
      }
    }
    if (dice.oneIn(2)) {
      add(
          shapes.variable(sort, false),
          "binary",
          (digits, before) -> part(take(digits, digits.length())));
    }
    String text =
        IntStream.range(0, parts.size())
            .mapToObj(i -> parts.get(i).text() + "::" + readers.get(i).modifiers)
            .collect(Collectors.joining(", ", "<<", ">>"));
    return Shape.of(text, parts, this::split);
  }

  private void add(
      Shape part, String modifiers, BiFunction<StringBuilder, List<Object>, Object> take) {
    parts.add(part);
    readers.add(new Reader(modifiers, take));
  }

  private void integer(int size, boolean mayBeLiteral) {
    boolean signed = mayBeLiteral && size > 1 && dice.oneIn(3);
    boolean little = dice.oneIn(3);
    long literal = signed && dice.oneIn(2) ? -1 : size >= 16 && dice.oneIn(3) ? 256 : dice.below(2);
    Sort bound = size < 32 || (size == 32 && signed) ? Plain.INT : Plain.LONG;
    Shape part =
        mayBeLiteral && dice.oneIn(2)
            ? Shape.where("" + literal, value -> Naive.compare("==", value, literal))
            : shapes.variable(bound, false);
    add(
        part,
        size + (signed ? "-signed" : "") + (little ? "-little" : ""),
        (digits, before) -> {
          String taken = take(digits, size);
          if (taken == null) {
            return null;
          }
          StringBuilder ordered = new StringBuilder(little ? "" : taken);
          for (int i = 0; little && i < size; i += 8) {
            ordered.insert(0, taken.substring(i, Math.min(size, i + 8)));
          }
          return Long.parseLong(ordered.toString(), 2)
              - (signed && ordered.charAt(0) == '1' ? 1L << size : 0);
        });
  }

  private void sizedByLast() {
    int index = parts.size() - 1;
    String size = parts.get(index).text();
    if (!size.equals("_")) {
      add(
          shapes.variable(sort, false),
          "binary-size(" + size + ")",
          (digits, before) -> part(take(digits, 8 * Naive.integer(before.get(index)).intValue())));
    }
  }

  private static String take(StringBuilder digits, int count) {
    if (digits.length() < count) {
      return null;
    }
    String taken = digits.substring(0, count);
    digits.delete(0, count);
    return taken;
  }

  private static byte[] bytesOf(String digits) {
    byte[] bytes = new byte[digits.length() / 8];
    IntStream.range(0, bytes.length)
        .forEach(i -> bytes[i] = (byte) Integer.parseInt(digits.substring(8 * i, 8 * i + 8), 2));
    return bytes;
  }

  private Object part(String digits) {
    return digits == null
        ? null
        : sort == Plain.BYTES ? bytesOf(digits) : ByteBuffer.wrap(bytesOf(digits));
  }

  private static Object codePoint(StringBuilder digits) {
    String decoded = new String(bytesOf(digits.toString()), StandardCharsets.UTF_8);
    if (decoded.isEmpty() || decoded.charAt(0) == 0xFFFD) {
      return null;
    }
    int codePoint = decoded.codePointAt(0);
    digits.delete(0, 8 * Character.toString(codePoint).getBytes(StandardCharsets.UTF_8).length);
    return codePoint;
  }

  private List<Object> split(Object value) {
    if (value == null) {
      return null;
    }
    StringBuilder digits = new StringBuilder();
    for (byte each : Naive.bytes(value)) {
      digits.append(Integer.toBinaryString(0x100 | (each & 0xFF)).substring(1));
    }
    List<Object> values = new ArrayList<>();
    for (Reader reader : readers) {
      values.add(reader.take.apply(digits, values));
      if (values.contains(null)) {
        return null;
      }
    }
    return digits.isEmpty() ? values : null;
  }
}
