package app;

/** Each form that Clause warns of does go wrong beside the real library, and its mend does not. */
public final class Main {
  private Main() {}

  static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
  }

  public static void main(String[] args) {
    Entities.run();
    Beans.run();
    Messages.run();
  }
}
