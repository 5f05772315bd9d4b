package app;

import dev.clause.Clause;
import dev.clause.Head;

public final class Main {
  private Main() {}

  @Head
  static long factorial(long n) {
    return MainDispatcher.factorial(n);
  }

  @Clause("0")
  static long zero() {
    return 1;
  }

  @Clause("n when n > 0")
  static long step(long n) {
    return n * factorial(n - 1);
  }

  public static void main(String[] args) {
    String answers = "" + factorial(5);
    if (!answers.equals("120")) {
      throw new AssertionError(answers);
    }
  }
}
