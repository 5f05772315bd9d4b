package app;

import dev.clause.Clause;

final class Main {
  @Clause("%{id: 1} = never")
  static void handle(NeverGenerated never) {}
}
