package app;

import dev.clause.Clause;
import dev.clause.Head;

public final class Main {
  private Main() {}

  @Head
  public static String show(Object value) {
    return MainDispatcher.show(value);
  }

  @Clause("%Customer{first_name: name}")
  static String customer(String name) {
    return name;
  }

  @Clause("%AutoValue_Money{cents: cents}")
  static String money(int cents) {
    return "" + cents;
  }

  public static void main(String[] args) {
    String answers =
        show(new Customer())
            + show(new AutoValue_Money(5))
            + OnlyLombokDispatcher.name(new Customer());
    if (!answers.equals("Ada5Ada")) {
      throw new AssertionError(answers);
    }
  }
}
