package app;

import dev.clause.Clause;
import dev.clause.Head;

/** Until Lombok has run, the field is in reach and has no getter. */
final class Post {
  private Post() {}

  @lombok.Value
  static class Parcel {
    int kind;
  }

  @Head
  static int kind(Parcel parcel) {
    return PostDispatcher.kind(parcel);
  }

  @Clause("%{kind: kind}")
  static int any(int kind) {
    return kind;
  }
}
