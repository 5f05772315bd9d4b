package dev.clause.server.text;

/** Other text in place of a stretch of a file. */
public record Edit(Extent replaced, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Extent(offset, offset), text);
  }

  public static Edit delete(Extent extent) {
    return new Edit(extent, "");
  }
}
