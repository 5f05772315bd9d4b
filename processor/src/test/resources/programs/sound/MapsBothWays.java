package cases;

import static cases.Check.*;

import dev.clause.*;
import java.math.*;
import java.util.*;

/** Maps are equal or not, whichever is on the left. */
public class MapsBothWays {
  @Head(otherwise = "false")
  @Clause("m, m -> true")
  static boolean same(Map<?, ?> a, Map<?, ?> b) { return MapsBothWaysDispatcher.same(a, b); }

  static void check(boolean expected, Map<?, ?> a, Map<?, ?> b) {
    eq(List.of(expected, expected), List.of(same(a, b), same(b, a)));
  }

  public static void main(String[] args) {
    check(false, Map.of(1, "x", 1L, "x"), Map.of(1, "x", 2, "y"));
    check(true, Map.of(1, "x"), Map.of(1L, "x"));
    Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("A", 1);
    check(false, anyCase, Map.of("a", 1));
  }
}
