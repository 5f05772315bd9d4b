package dev.clause.processor.types;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a name in a clause finds a name in Java. */
public final class Spellings {
  private Spellings() {}

  /** The Java names that a written one stands for, best first. */
  public static List<String> of(String written) {
    if (written.isEmpty() || Character.isUpperCase(written.codePointAt(0))) {
      return List.of(written);
    }
    StringBuilder camel = new StringBuilder();
    int start = 0;
    while (start < written.length() && written.charAt(start) == '_') {
      camel.append(written.charAt(start++));
    }
    String[] words = written.substring(start).split("_", -1);
    for (int i = 0; i < words.length; i++) {
      camel.append(i == 0 ? words[i] : words[i].isEmpty() ? "_" : capitalised(words[i]));
    }
    return List.of(
        written, camel.toString(), capitalised(camel.toString()), written.toUpperCase(Locale.ROOT));
  }

  /** The Java name that a written one finds among these, if any. */
  public static @Nullable String find(String written, Set<String> javaNames) {
    if (javaNames.contains(written)) {
      return written;
    }
    for (String spelling : of(written)) {
      if (javaNames.contains(spelling)) {
        return spelling;
      }
    }
    // Acronyms: url_path finds URLPath.
    String first = null;
    for (String name : javaNames) {
      if (snake(name).equals(written) && (first == null || name.compareTo(first) < 0)) {
        first = name;
      }
    }
    return first;
  }

  public static <T> @Nullable T find(String written, Map<String, T> byJavaName) {
    String name = find(written, byJavaName.keySet());
    return name == null ? null : byJavaName.get(name);
  }

  /** The usual way to write a Java name in a clause, if that finds it among these. */
  public static String written(String javaName, Set<String> javaNames) {
    return javaName.equals(find(snake(javaName), javaNames)) ? snake(javaName) : javaName;
  }

  public static String snake(String name) {
    StringBuilder snake = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (i > 0 && Character.isUpperCase(name.charAt(i)) && name.charAt(i - 1) != '_') {
        boolean endsAcronym = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        snake.append(endsAcronym || !Character.isUpperCase(name.charAt(i - 1)) ? "_" : "");
      }
      snake.append(name.charAt(i));
    }
    return snake.toString().toLowerCase(Locale.ROOT);
  }

  /** A getter's name without its "get" or "is"; any other name as it is. */
  public static String property(String name) {
    int start = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
    return start < name.length() && Character.isUpperCase(name.charAt(start))
        ? name.substring(start)
        : name;
  }

  public static String capitalised(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** A name as a Java variable would have it: {@code IOException} gives {@code ioException}. */
  public static String camel(String name) {
    List<String> spellings = of(snake(name));
    return spellings.get(Math.min(1, spellings.size() - 1));
  }

  public static String decapitalised(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
