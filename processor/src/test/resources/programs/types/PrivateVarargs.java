package cases;

import static cases.Check.*;

import dev.clause.*;

/** A private method is called through a handle, with the array that Java would make. */
public class PrivateVarargs {
  @SafeVarargs @SuppressWarnings("varargs")
  private static <X> X[] all(X... items) { return items; }

  @Head @Clause("s -> all(s, s)")
  static String[] twice(String s) { return PrivateVarargsDispatcher.twice(s); }

  @Head @Clause("a, b -> all(a, b).length")
  static int mixed(Integer a, Double b) { return PrivateVarargsDispatcher.mixed(a, b); }

  @SafeVarargs @SuppressWarnings("varargs")
  static <X> X[] plain(X... items) { return items; }

  @Head @Clause("1, a, b -> all(a, b)") @Clause("_, a, b -> plain(a, b)")
  static Number[] numbers(int way, Integer a, Double b) { return PrivateVarargsDispatcher.numbers(way, a, b); }

  public static void main(String[] args) throws Exception {
    eq("a", twice("a")[1]);
    eq(2, mixed(1, 2.5));
    eq(2.5, numbers(1, 1, 2.5)[1]);
    eq(2.5, numbers(2, 1, 2.5)[1]);
  }
}
