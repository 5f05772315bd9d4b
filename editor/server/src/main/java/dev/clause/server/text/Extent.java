package dev.clause.server.text;

/** A stretch of a file, in UTF-16 units; the end is exclusive. */
public record Extent(int start, int end) {
  /** Whether they share a character, or one ends where the other starts. */
  public boolean touches(Extent other) {
    return start <= other.end && other.start <= end;
  }

  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
