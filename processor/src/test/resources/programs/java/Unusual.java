package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;
import java.util.function.*;

/** Odd names and signatures that are still legal Java. */
public class Unusual {
  enum K { $A, default_, yield, ÉTÉ, a, A }
  record R$1(String $x, int größe, int self, int kind, int Unusual) {}
  sealed interface T { record List(T head) implements T {} record String(int n) implements T {} record Optional() implements T {} record Numbers(Object o) implements T {} }

  @Head static int f(T java, int dev) { return UnusualDispatcher.f(java, dev); }
  @Clause("List(String(cases)), _") static int a(int cases) { return cases; }
  @Clause("Numbers([1, 2.0 | _]), 1") static int b() { return 2; }
  @Clause("Numbers(%{a: '*/ \\\\u000a $L $$ \\n \" '}), _") static int c() { return 3; }
  @Clause("_, _") static int d() { return 4; }

  @Head static int g(K k, R$1 r) { return UnusualDispatcher.g(k, r); }
  @Clause(":a, %{größe: größe, self: self, kind: kind} when kind > self") static int e(int größe) { return größe; }
  @Clause("A, _") @Clause(":yield, _") @Clause(":été, _") static int h() { return 5; }
  @Clause("_, _") static int i() { return 6; }
  class Inner<Q> { Q q; class Deep { @Head String f(Q x) { return Unusual_Inner_DeepDispatcher.f(this, x); } @Clause("nil") String n() { return "nil"; } @Clause("x") String o(Q x) { return "" + x; } } }

  @Head static <E extends Exception> void t(Object o, Supplier<E> s) throws E { UnusualDispatcher.t(o, s); }
  @Clause("nil, s") static <E extends Exception> void th(Supplier<E> s) throws E { throw s.get(); }
  @Clause("_, _") static void ok() {}

  @Head static <N extends Number & Comparable<N>> int m(N a, N b) { return UnusualDispatcher.m(a, b); }
  @Clause("a, b when a > b") static int gt() { return 1; }
  @Clause("0, _") static int z() { return 0; }
  @Clause("_, _") static int le() { return -1; }

  @Head static int w(List<? extends Map<String, ? extends List<? super Integer>>> l) { return UnusualDispatcher.w(l); }
  @Clause("[%{k: [n | _]} | _]") static int n(int n) { return n; }
  @Clause("_") static int no() { return 0; }

  @Head static int arr(int[][] m, char[] cs, Object o) { return UnusualDispatcher.arr(m, cs, o); }
  @Clause("[[a | _], [_, a] | _], ['x', ?y | r], _") static int diag(int a, char[] r) { return a + r.length; }
  @Clause("_, _, b") static int bs(byte[] b) { return b.length; }
  @Clause("_, _, s") static int ss(String[] s) { return -s.length; }
  @Clause("_, _, _") static int non() { return 0; }
  @SuppressWarnings("rawtypes") @Head static int raw(List l, Map m) { return UnusualDispatcher.raw(l, m); }
  @Clause("[x], %{1 => x}") static int rr(int x) { return x; }
  @Clause("_, _") static int r0() { return 0; }

  @Head static Integer boxed(long n) { return UnusualDispatcher.boxed(n); }
  @Clause("0") static int b0() { return 0; }
  @Clause("_") static Integer b1() { return null; }

  @Head static double wide(Short n) { return UnusualDispatcher.wide(n); }
  @Clause("1") static int w0() { return 1; }
  @Clause("n") static char w1(long n) { return (char) n; }

  @Head static void vd(int n) { UnusualDispatcher.vd(n); }
  @Clause("0") static Tail<Void> v0() { return Tail.done(null); }
  @Clause("n") static Tail<Void> v1(int n) { return UnusualDispatcher.vdTail(n - 1); }

  @Head static Optional<Optional<String>> oo(int n) { return UnusualDispatcher.oo(n); }
  @Clause("0") static Optional<String> o0() { return Optional.empty(); }

  @Head static Optional<String> op(int n) { return UnusualDispatcher.op(n); }
  @Clause("0") static Optional<String> p0() { return Optional.of("z"); }

  @Head static Optional<Object> ob(int n) { return UnusualDispatcher.ob(n); }
  @Clause("0") static String q0() { return "q"; }

  public static void main(String[] x) {
    eq(7, f(new T.List(new T.String(7)), 0));
    eq(2, f(new T.Numbers(List.of(1L, 2.0f)), 1));
    eq(3, f(new T.Numbers(Map.of("a", "*/ \\u000a $L $$ \n \" ")), 1));
    eq(9, g(K.a, new R$1("", 9, 1, 2, 0)));
    eq(5, g(K.ÉTÉ, null));
    eq(5, g(K.A, null));
    eq("s", new Unusual().new Inner<String>().new Deep().f("s"));
    eq(1, m(2.5, 1.0));
    eq(0, m(0L, 1L));
    eq(4, w(List.of(Map.of("k", List.<Number>of(4)))));
    eq(4, arr(new int[][]{{3},{0,3}}, "xyz".toCharArray(), null));
    eq(-1, arr(null, null, new String[1]));
    eq(2, raw(List.of(2), Map.of(1L, 2)));
    eq(null, boxed(1));
    eq(1.0, wide((short) 1));
    vd(1000000);
    eq(Optional.of(Optional.empty()), oo(0));
    eq(Optional.empty(), oo(1));
    noMatch(() -> op(1));
    eq(Optional.of("q"), ob(0));
  }
}
