package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** Which function a clause joins, and the constants and inherited members that it may name. */
public class Groups {
  sealed interface S {}
  record A(int n) implements S {}
  record B() implements S {}
  @Clause("A(n)") static String early(int n) { return "a"; }
  @Clause(":b") static String early() { return "b"; }
  @Clause(value = "1", function = "f") static String before() { return "before"; }

  @Head static String f(int a) { return GroupsDispatcher.f(a); }
  @Clause("2") static String two() { return "two"; }

  @Head static String f(int a, int b) { return GroupsDispatcher.f(a, b); }
  @Clause("x, x") static String same() { return "same"; }
  @Clause(value = "_", function = "f") static String late() { return "late"; }
  @Clause(value = "", function = "solo", guard = "^flag") static String s() { return "solo"; }

  @Head static String g(String s) { return GroupsDispatcher.g(s); }
  @Clause("_") static String gs() { return "s"; }

  @Head static String g(Integer s) { return GroupsDispatcher.g(s); }
  @Clause("_") static String gi() { return "i"; }
  static boolean flag = true; static final String P = "ab"; static final char CH = 'c'; static final double PI = 3.14; static final long BIG = 1L << 40;
  static class Base { static final int INH = 4; int inherited = 5; @Guard boolean odd(int n) { return n % 2 == 1; } }
  static class Sub extends Base { @Head int h(int n) { return Groups_SubDispatcher.h(this, n); } @Clause("INH") int a() { return 1; } @Clause("^inherited") int b() { return 2; } @Clause("n when odd(n)") int c() { return 3; } @Clause("Integer.MAX_VALUE or Short.MIN_VALUE") int d() { return 4; } @Clause("_") int e() { return 5; } }

  @Head static int k(Object o) { return GroupsDispatcher.k(o); }
  @Clause("^P <> 'c' <> r") static int k1(String r) { return r.length(); }
  @Clause("CH or PI or BIG or Double.NaN or -0.0 or Double.POSITIVE_INFINITY") static int k2() { return -2; }
  @Clause("""
      %{
        a: 1,
        b: [x, y],
      }
      when x > y
      when x == 0
      """) static int k3() { return -3; }
  @Clause("java.util.concurrent.TimeUnit.SECONDS or %java.time.Duration{zero: true} or %Map.Entry{key: 1}") static int k4() { return -4; }
  @Clause("_") static int k0() { return -9; }

  public static void main(String[] x) {
    eq("b", GroupsDispatcher.early(new B()));
    eq(List.of("before", "two", "late", "same", "solo", "s", "i"), List.of(f(1), f(2), f(3), f(1, 1), GroupsDispatcher.solo(), g(""), g(1)));
    var s = new Sub();
    eq(List.of(1, 2, 3, 4, 5), List.of(s.h(4), s.h(5), s.h(7), s.h(-32768), s.h(8)));
    eq(List.of(1, -2, -2, -2, -2, -2, -3, -3, -4, -4, -4), List.of(k("abcd"), k('c'), k(3.14), k(1L << 40), k(Double.NaN), k(1 / 0.0), k(Map.of("a", 1, "b", List.of(2, 1))), k(Map.of("a", 1, "b", List.of(0, "s"))), k(java.util.concurrent.TimeUnit.SECONDS), k(java.time.Duration.ZERO), k(Map.entry(1, 2))));
  }
}
