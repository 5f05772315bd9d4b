package dev.clause;

import java.lang.reflect.Array;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows an argument on one line of bounded length, whatever its {@code toString} does. */
final class ArgumentText {
  private static final int MAX_LENGTH = 200;

  private ArgumentText() {}

  static String typeOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getTypeName();
  }

  static String of(@Nullable Object value) {
    StringBuilder text = new StringBuilder();
    try {
      append(value, text);
    } catch (Exception | StackOverflowError | AssertionError | LinkageError failure) {
      return typeOf(value) + " (its toString threw " + failure.getClass().getName() + ")";
    }
    return oneLine(text);
  }

  private static void append(@Nullable Object value, StringBuilder text) {
    if (value instanceof CharSequence chars) {
      text.append('"').append(chars, 0, Math.min(chars.length(), MAX_LENGTH)).append('"');
    } else if (value != null && value.getClass().isArray()) {
      text.append('[');
      for (int i = 0; i < Array.getLength(value) && text.length() <= MAX_LENGTH; i++) {
        append(Array.get(value, i), text.append(i == 0 ? "" : ", "));
      }
      text.append(']');
    } else {
      text.append(value);
    }
  }

  private static String oneLine(CharSequence text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length() && line.length() <= MAX_LENGTH; i++) {
      line.append(escape(text.charAt(i)));
    }
    if (line.length() <= MAX_LENGTH) {
      return line.toString();
    }
    boolean splitsPair = Character.isHighSurrogate(line.charAt(MAX_LENGTH - 1));
    return line.substring(0, splitsPair ? MAX_LENGTH - 1 : MAX_LENGTH) + "...";
  }

  private static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          Character.isISOControl(c) || c == 0x2028 || c == 0x2029
              ? String.format(Locale.ROOT, "\\u%04x", (int) c)
              : String.valueOf(c);
    };
  }
}
