package cases;

import static cases.Check.*;

import dev.clause.*;
import java.math.*;
import java.util.*;

/** Elixir's escapes, and guard functions over values of any type. */
public class Escapes {

  @Head static int f(String s) { return EscapesDispatcher.f(s); }
  @Clause("'\\e\\s\\0\\a\\b\\d\\f\\v\\x41\\u00e9\\u{1F600}\\''") static int a() { return 1; }
  @Clause("<<?\\n, ?\\s, r::binary>>") static int b(String r) { return 2; }
  @Clause("<<c::utf8, _::binary>> when c in ?0..?9 or c == ?é") static int c(int c) { return c; }
  @Clause("_") static int z() { return 0; }

  @Head static String g(Object a, Object b) { return EscapesDispatcher.g(a, b); }
  @Clause("a, b when div(a, b) == -2 andalso rem(a, b) =:= -1") static String d() { return "divrem"; }
  @Clause("a, b when round(a) === 3 and ceil(b) === -2 and floor(b) === -3 and trunc(b) === -2") static String r() { return "round"; }
  @Clause("a, b when bsl(a, b) > 0xFFFFFFFFFFFFFFFFFF") static String s() { return "shift"; }
  @Clause("a, b when a / b === 2.0") static String q() { return "quot"; }
  @Clause("a, b when max(a, b) == 'z', min(a, b) /= 'a'") static String m() { return "max"; }
  @Clause("a, b when -a == b and !(a =< 0)") static String n() { return "neg"; }
  @Clause("a, b when tl(a) == b") static String t() { return "tl"; }
  @Clause("a, b when is_map_key(a, b)") static String k() { return "key"; }
  @Clause("_, _") static String no() { return "no"; }

  public static void main(String[] x) {
    eq(1, f("\u001b \0\007\b\177\f\013Aé😀'"));
    eq(2, f("\n x"));
    eq(233, f("é"));
    eq(List.of("divrem", "round", "shift", "quot", "max", "neg", "tl", "key", "no"), List.of(g(-7, 3), g(2.5, -2.5), g(1, 100), g(4, 2), g("z", "b"), g(BigInteger.ONE.shiftLeft(63), Long.MIN_VALUE), g(List.of(1, 2), List.of(2)), g(Map.of(1, 2), 1L), g(new TreeMap<>(Map.of("a", 1)), 1)));
  }
}
