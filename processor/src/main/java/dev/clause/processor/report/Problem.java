package dev.clause.processor.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is wrong, in the catalogue's words, and where in an annotation's text. */
public record Problem(
    Message message,
    @Nullable Span span,
    String text,
    List<String> notes,
    String help,
    List<Mend> mends) {
  /** The same problem, with "did you mean" as its help if a candidate is a near miss. */
  public Problem suggesting(String written, Collection<String> candidates) {
    return Spelling.nearest(written, candidates).map(this::meaning).orElse(this);
  }

  /**
   * As {@link #suggesting}, where a near miss may well be chance and the usual help still holds.
   */
  public Problem alsoSuggesting(String written, Collection<String> candidates) {
    return Spelling.nearest(written, candidates)
        .map(
            nearest ->
                new Problem(
                    message,
                    span,
                    text,
                    notes,
                    meaning(nearest).help + " If not, " + help,
                    Stream.concat(meaning(nearest).mends.stream(), mends.stream()).toList()))
        .orElse(this);
  }

  /** The same problem, with "did you mean" as its help. */
  public Problem meaning(String intended) {
    return new Problem(
        message,
        span,
        text,
        notes,
        "did you mean `" + intended + "`?",
        span == null ? List.of() : List.of(new Mend.Replace(span, intended)));
  }

  /** The same problem, with one more sentence of help. */
  public Problem helping(String more) {
    return new Problem(message, span, text, notes, help + ". " + more, mends);
  }

  /** The same problem, with these lines between the excerpt and the help. */
  public Problem noting(List<String> lines) {
    return new Problem(message, span, text, lines, help, mends);
  }

  /** The same problem, with one more way to mend it. */
  public Problem mendedBy(Mend mend) {
    return new Problem(
        message, span, text, notes, help, Stream.concat(mends.stream(), Stream.of(mend)).toList());
  }

  public Key key() {
    return message.key();
  }

  /** An exception that carries this problem up to where checking can go on. */
  public Mistake mistake() {
    return new Mistake(this);
  }

  /** The whole diagnostic. */
  public String render() {
    List<String> lines = new ArrayList<>();
    if (span != null && (key() == Key.SYNTAX || !span.source().text().isBlank())) {
      Source.Row row = span.source().row();
      if (row != null) {
        lines.add("in line " + row.line() + " of the table:");
      }
      lines.addAll(Excerpt.of(span));
    }
    return render(lines);
  }

  /** For an editor, which underlines the place itself. */
  public String renderWithoutExcerpt() {
    return render(List.of());
  }

  private String render(List<String> excerpt) {
    List<String> lines = new ArrayList<>(excerpt);
    lines.addAll(notes);
    lines.add("help: " + help);
    return "[" + key().id() + "] " + text + "\n  " + String.join("\n  ", lines);
  }
}
