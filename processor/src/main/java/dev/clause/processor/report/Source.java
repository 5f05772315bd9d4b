package dev.clause.processor.report;

import org.jspecify.annotations.Nullable;

/**
 * The text of one annotation value, and the name of the member that holds it; or one clause of a
 * table, and its place in that.
 */
public record Source(String member, String text, @Nullable Row row) {
  /**
   * A clause's place in its table.
   *
   * @param offset where the clause starts in the table
   * @param line the line that it starts on, from 1
   */
  public record Row(String table, int offset, int line) {}

  public Source(String member, String text) {
    this(member, text, null);
  }

  /** Other text in the same place. */
  public Source with(String other) {
    return new Source(member, other, row);
  }

  /** The text of the whole annotation value. */
  public String value() {
    return row == null ? text : row.table;
  }

  /** Where the text starts in {@link #value}. */
  public int offset() {
    return row == null ? 0 : row.offset;
  }

  public Span whole() {
    int end = text.stripTrailing().length();
    return new Span(this, Math.min(end, text.length() - text.stripLeading().length()), end);
  }
}
