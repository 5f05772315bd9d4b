package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Parses one string or character literal, with Elixir's escapes. */
final class TextParser {
  private static final String ESCAPES = "0abdefnrstv";
  private static final String ESCAPED = "\0\007\b\177\033\f\n\r \t\013";

  private final Cursor cursor;
  private final int start;
  private int position;

  TextParser(Cursor cursor) {
    this.cursor = cursor;
    this.start = cursor.position();
    this.position = start + 1;
  }

  /** {@code ?a}. */
  Value.Whole character() {
    if (cursor.codePointAt(position) < 0) {
      cursor.advanceTo(position);
      throw cursor.expected("a character after `?`");
    }
    int codePoint = nextCodePoint();
    cursor.advanceTo(position);
    return new Value.Whole(cursor.since(start), BigInteger.valueOf(codePoint));
  }

  Value.Text string() {
    int quote = cursor.peek();
    StringBuilder value = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean hasRawBytes = false;
    while (cursor.codePointAt(position) != quote) {
      if (cursor.codePointAt(position) < 0) {
        throw Message.UNCLOSED_STRING.mistake(cursor.span(start, position), (char) quote);
      } else if (skip("\\\r\n") || skip("\\\n")) {
        continue;
      }
      cursor.noteInString(position, (char) quote);
      int octal = octal();
      boolean isByte = cursor.text().startsWith("\\x", position);
      int codePoint = octal >= 0 ? octal : nextCodePoint();
      value.appendCodePoint(codePoint);
      hasRawBytes |= isByte;
      Charset charset = isByte ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
      bytes.writeBytes(Character.toString(codePoint).getBytes(charset));
    }
    cursor.advanceTo(position + 1);
    String text = hasRawBytes ? decoded(bytes.toByteArray(), value.toString()) : value.toString();
    return new Value.Text(cursor.since(start), text, bytes.toString(StandardCharsets.ISO_8859_1));
  }

  /** Takes an octal escape, if it is to be read as Java's; else gives -1. */
  private int octal() {
    if (cursor.codePointAt(position) != '\\') {
      return -1;
    }
    int end = position + 1;
    int most = position + (cursor.codePointAt(end) <= '3' ? 4 : 3);
    while (end < most && cursor.codePointAt(end) >= '0' && cursor.codePointAt(end) <= '7') {
      end++;
    }
    String digits = cursor.text().substring(position + 1, end);
    if (digits.isEmpty() || digits.equals("0")) {
      return -1;
    }
    int value = Integer.parseInt(digits, 8);
    if (cursor.prefersJava()) {
      position = end;
      return value;
    }
    cursor.warn(
        Message.OCTAL_ESCAPE.at(
            cursor.span(position, end), "\\" + digits, "\\u{" + Integer.toHexString(value) + "}"));
    return -1;
  }

  /** Hexadecimal escapes are bytes: UTF-8 if they can be, and otherwise one character each. */
  private static String decoded(byte[] bytes, String otherwise) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return otherwise;
    }
  }

  private boolean skip(String text) {
    boolean seen = cursor.text().startsWith(text, position);
    position += seen ? text.length() : 0;
    return seen;
  }

  private int nextCodePoint() {
    int escape = position;
    if (skip("\\x")) {
      return hexadecimal(escape, 1, 2);
    } else if (skip("\\u{")) {
      int codePoint = hexadecimal(escape, 1, 6);
      if (!skip("}") || codePoint > Character.MAX_CODE_POINT) {
        throw Message.BAD_ESCAPE.mistake(cursor.span(escape, position));
      }
      return codePoint;
    } else if (skip("\\u")) {
      return hexadecimal(escape, 4, 4);
    }
    boolean escaped = cursor.codePointAt(position + 1) >= 0 && skip("\\");
    int codePoint = cursor.codePointAt(position);
    position += Character.charCount(codePoint);
    int known = escaped ? ESCAPES.indexOf(codePoint) : -1;
    return known >= 0 ? ESCAPED.charAt(known) : codePoint;
  }

  private int hexadecimal(int escape, int fewest, int most) {
    int first = position;
    while (position - first < most && HexFormat.isHexDigit(cursor.codePointAt(position))) {
      position++;
    }
    if (position - first < fewest) {
      throw Message.BAD_ESCAPE.mistake(cursor.span(escape, position));
    }
    return HexFormat.fromHexDigits(cursor.text(), first, position);
  }
}
