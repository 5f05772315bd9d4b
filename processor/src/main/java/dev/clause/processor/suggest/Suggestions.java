package dev.clause.processor.suggest;

import dev.clause.processor.report.Span;
import java.util.List;

/** What may be written in place of a stretch of text. */
public record Suggestions(Span replaced, List<Suggestion> items) {
  /**
   * One name.
   *
   * @param after what usually follows it, with {@code $} for each part that has yet to be written
   * @param parts a name for each such part
   */
  public record Suggestion(
      String name, Sort sort, String detail, String after, List<String> parts) {
    Suggestion(String name, Sort sort, Object detail) {
      this(name, sort, detail.toString(), "", List.of());
    }
  }

  /** The sorts of name, the likeliest first. */
  public enum Sort {
    VARIABLE,
    KEY,
    SUBTYPE,
    ATOM,
    CONSTANT,
    METHOD,
    KEYWORD,
    FUNCTION,
    TYPE
  }
}
