package dev.clause.processor.report;

/** The text of one annotation value, and the name of the member that holds it. */
public record Source(String member, String text) {
  public Span whole() {
    int end = text.stripTrailing().length();
    return new Span(this, Math.min(end, text.length() - text.stripLeading().length()), end);
  }
}
