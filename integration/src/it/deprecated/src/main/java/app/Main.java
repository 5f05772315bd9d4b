package app;

import dev.clause.Clause;
import dev.clause.Head;

public final class Main {
  private Main() {}

  @Head
  static int code(Object value) {
    return MainDispatcher.code(value);
  }

  @Clause("Legacy(n)")
  @Clause("%Bean{old_code: n}")
  static int found(int n) {
    return n;
  }

  public static void main(String[] args) {
    String answers = "" + code(new Bean());
    if (!answers.equals("2")) {
      throw new AssertionError(answers);
    }
  }
}
