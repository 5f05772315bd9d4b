package app;

import dev.clause.Clause;

final class OnlyLombok {
  private OnlyLombok() {}

  @Clause("%Customer{first_name: name}")
  static String name(String name) {
    return name;
  }
}
