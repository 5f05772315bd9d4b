package dev.clause.processor.suggest;

import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.types.Spellings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Half-typed text, mended until it parses, with a marker in place of the word at the caret. The
 * parser's own complaints steer the mending, so that the grammar is not repeated here.
 */
record Draft(Source text, Span word) {
  static final String MARKER = "caret";
  private static final List<String> AFTER_MARKER = List.of("", ": _", "{}", " => _", "()");
  private static final List<String> CLOSERS = List.of(")", "]", "}", ">>", ">", " : nil");

  /** The word that the offset is in, or an empty span there. */
  static Span wordAt(Source source, int offset) {
    String text = source.text();
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.codePointBefore(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return new Span(source, start, end);
  }

  /** Null if no mending helps. A clause on a head is given the result that it needs. */
  static @Nullable Draft of(Span word, boolean needsResult) {
    String text = word.source().text();

    String before = text.substring(0, word.start());
    boolean isType =
        before.matches("(?s).*(%|\\b(new|instanceof)\\s+)")
            || (!word.text().isEmpty() && Character.isUpperCase(word.text().codePointAt(0)));
    String marked = before + (isType ? Spellings.capitalised(MARKER) : MARKER);
    for (String rest : List.of(text.substring(word.end()), "")) {
      for (String after : AFTER_MARKER) {
        Source closed = closed(word.source().with(marked + after + rest));
        if (closed != null) {
          boolean lacksResult =
              needsResult && Parser.patterns(closed, warning -> {}).result() == null;
          return new Draft(lacksResult ? closed.with(closed.text() + "\n-> nil") : closed, word);
        }
      }
    }
    return null;
  }

  private static @Nullable Source closed(Source source) {
    int reached = reach(source);
    if (reached == Integer.MAX_VALUE) {
      return source;
    }
    int end = source.text().stripTrailing().length();
    for (String closer : reached >= end ? CLOSERS : List.<String>of()) {
      Source longer = source.with(source.text() + closer);
      if (reach(longer) >= longer.text().length()) {
        return closed(longer);
      }
    }
    return null;
  }

  /** How far the parser gets. */
  static int reach(Source source) {
    try {
      switch (source.member()) {
        case "guard" -> Parser.guard(source, warning -> {});
        case "match" -> Parser.subjects(source, warning -> {});
        case "otherwise" -> Parser.result(source, warning -> {});
        default -> Parser.patterns(source, warning -> {});
      }
      return Integer.MAX_VALUE;
    } catch (Mistake mistake) {
      Span span = mistake.problem().span();
      return span == null ? 0 : span.start();
    }
  }

  /** The {@code :}, {@code ^} or {@code %} that belongs to the word, or a space. */
  char sigil() {
    String before = text.text().substring(0, word.start());
    char last = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
    return ":^%".indexOf(last) >= 0
            && !(last == ':' && !wordAt(text, before.length() - 1).text().isEmpty())
        ? last
        : ' ';
  }

  /** Whether the span starts with the marker or its sigil. */
  boolean isAt(Span span) {
    return span.source().equals(text)
        && (span.start() == word.start() || (sigil() != ' ' && span.start() == word.start() - 1));
  }

  /** Whether the text before the word matches the regular expression at its end. */
  boolean follows(String regex) {
    return text.text().substring(0, word.start()).matches("(?s).*(?:" + regex + ")\\s*");
  }
}
