package cases;

import dev.clause.*;
import java.util.*;

/** A generic call's result is unboxed and then widened, as in Java. */
public class Widening {
  static String of(long number) { return "long " + number; }
  static String of(List<String> names) { return "list"; }

  @Head(otherwise = "'none'")
  @Clause("n when of(Objects.requireNonNull(n)) != '' -> of(Objects.requireNonNull(n))")
  static String name(Integer n) { return WideningDispatcher.name(n); }

  public static void main(String[] args) {
    if (!name(7).equals("long 7")) throw new AssertionError(name(7));
  }
}
