package dev.clause.server.uses;

import dev.clause.processor.report.Span;
import dev.clause.processor.types.Spellings;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a new Java name as the old one was written. */
final class Respelling {
  private static final Pattern LAST_WORD =
      Pattern.compile("(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)\\W*$");

  private Respelling() {}

  /** Without a qualifier, colon or pin. Null if the span holds no word. */
  static @Nullable Span lastWord(Span span) {
    Matcher word = LAST_WORD.matcher(span.text());
    return word.find()
        ? new Span(span.source(), span.start() + word.start(1), span.start() + word.end(1))
        : null;
  }

  /** What all spellings of a name, and of its getter, have in common. */
  static String stem(String name) {
    return Spellings.property(name)
        .replaceFirst("^(get|is)_", "")
        .replace("_", "")
        .toLowerCase(Locale.ROOT);
  }

  /** Whether the text may have the name in any spelling. */
  static boolean mayMention(String text, String name) {
    return text.replace("_", "").toLowerCase(Locale.ROOT).contains(stem(name));
  }

  static boolean isAtom(Span word) {
    String before = word.source().text().substring(0, word.start());
    return before.endsWith(":") && !before.endsWith("::");
  }

  /**
   * Null if the word is no spelling of the old name. One word in lower case is taken as Java's
   * spelling, except in an atom.
   */
  static @Nullable String of(Span word, String oldName, String newName) {
    UnaryOperator<String> key = name -> Spellings.camel(Spellings.property(name));
    UnaryOperator<String> snakeKey = name -> Spellings.snake(Spellings.property(name));
    List<UnaryOperator<String>> spellings =
        List.of(
            isAtom(word) ? Spellings::snake : name -> name,
            name -> name,
            name ->
                name.equals(name.toUpperCase(Locale.ROOT))
                    ? Spellings.snake(name)
                    : key.apply(name),
            Spellings::snake,
            snakeKey,
            Spellings::decapitalised,
            key);
    return spellings.stream()
        .filter(spelling -> spelling.apply(oldName).equals(word.text()))
        .findFirst()
        .map(spelling -> spelling.apply(newName))
        .orElse(null);
  }
}
