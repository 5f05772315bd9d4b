package dev.clause;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows an argument on one line of bounded length, whatever its {@code toString} does. */
final class ArgumentText {
  private static final int MAX_LENGTH = 200;

  private static final int MAX_PARTS = 10_000;

  private ArgumentText() {}

  static String typeOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getTypeName();
  }

  static String of(@Nullable Object value) {
    StringBuilder text = new StringBuilder();
    try {
      append(value, text);
    } catch (Exception
        | StackOverflowError
        | AssertionError
        | LinkageError
        | OutOfMemoryError failure) {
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
      appendAsToString(value, text);
    }
  }

  /** What {@code toString} would give, but no further than is shown. */
  private static void appendAsToString(@Nullable Object value, StringBuilder text) {
    if (value instanceof CharSequence chars) {
      text.append(chars, 0, Math.min(chars.length(), MAX_LENGTH + 1));
    } else if (value instanceof Collection<?> items && hasPlatformText(value)) {
      appendEach(value, items, "[", "]", text);
    } else if (value instanceof Map<?, ?> map && hasPlatformText(value)) {
      appendEach(value, map.entrySet(), "{", "}", text);
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      appendEach(value, List.of(optional.get()), "Optional[", "]", text);
    } else if (roomAfter(value, MAX_PARTS, 0) < 0) {
      // Its own toString may hide what must not be shown, so its parts are not shown in its place.
      text.append(typeOf(value)).append(" (too large to show)");
    } else {
      text.append(value);
    }
  }

  private static void appendEach(
      Object whole, Collection<?> items, String open, String close, StringBuilder text) {
    text.append(open);
    String separator = "";
    for (Iterator<?> each = items.iterator();
        text.length() <= MAX_LENGTH && each.hasNext();
        separator = ", ") {
      Object item = each.next();
      text.append(separator);
      if (whole instanceof Map && item instanceof Map.Entry<?, ?> entry) {
        appendAsToString(entry.getKey(), text);
        appendAsToString(entry.getValue(), text.append('='));
      } else {
        appendAsToString(item, text);
      }
    }
    text.append(close);
  }

  private static boolean hasPlatformText(Object value) {
    try {
      return value
          .getClass()
          .getMethod("toString")
          .getDeclaringClass()
          .getName()
          .startsWith("java.util.");
    } catch (NoSuchMethodException hiddenFromReflection) {
      return false;
    }
  }

  /** What is left of an allowance after counting the value's parts; negative once it is used up. */
  private static int roomAfter(@Nullable Object value, int allowance, int depth) {
    int room =
        allowance - 1 - (value instanceof CharSequence chars ? chars.length() / MAX_LENGTH : 0);
    for (Iterator<?> parts = partsOf(value).iterator();
        room >= 0 && depth < MAX_LENGTH && parts.hasNext(); ) {
      room = roomAfter(parts.next(), room, depth + 1);
    }
    return room;
  }

  private static Collection<?> partsOf(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    List<Object> fields = new ArrayList<>();
    for (Field field :
        value instanceof Record ? value.getClass().getDeclaredFields() : new Field[0]) {
      try {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          fields.add(field.get(value));
        }
      } catch (IllegalAccessException closed) {
        return List.of();
      }
    }
    return fields;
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
