package cases;

import static cases.Check.*;

import dev.clause.*;

/** Generated and Scala classes have dollars in their names. */
public class Dollar {
  sealed interface Shape$ {}
  record Circle$1(int $r) implements Shape$ {}
  record $Dot() implements Shape$ {}

  static class In$ide {
    @Head static int f(Shape$ $shape) { return Dollar_In$ideDispatcher.f($shape); }
    @Clause("Circle$1(r)") static int circle(int r) { return r; }
    @Clause("_") static int other$() { return 0; }
    @Clause("Circle$1(1)") static int late() { return 0; } // expect: warning unreachable "circle"
  }

  public static void main(String[] args) {
    eq(2, In$ide.f(new Circle$1(2)));
    eq(0, In$ide.f(new $Dot()));
  }
}
