package dev.clause.processor.report;

/** A stretch of a {@link Source}; the end is exclusive. */
public record Span(Source source, int start, int end) {
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  // Each part of each pattern is a key while it is checked.
  @Override
  public int hashCode() {
    return 31 * start + end;
  }

  public String text() {
    return source.text().substring(start, end);
  }
}
