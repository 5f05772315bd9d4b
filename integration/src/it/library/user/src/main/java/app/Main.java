package app;

import dev.clause.Clause;
import dev.clause.Head;
import model.Shape;

public final class Main {
  private Main() {}

  @Head(total = true)
  static int width(Shape shape) {
    return MainDispatcher.width(shape);
  }

  @Clause("Rect(width, _)")
  static int rect(int width) {
    return width;
  }

  @Clause(":point")
  static int point() {
    return 0;
  }

  @Clause(":everything")
  static int everything() {
    return 9;
  }

  public static void main(String[] args) {
    String answers = "" + width(new Shape.Rect(1, 2)) + width(Shape.Special.POINT);
    if (!answers.equals("10")) {
      throw new AssertionError(answers);
    }
  }
}
