package cases;

import static cases.Check.*;

import dev.clause.*;
import java.io.*;
import java.lang.annotation.*;
import java.lang.constant.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;

/** Type annotations, bounds, diamonds of sealed types, and the platform's own classes. */
public class Hierarchies {
  @Target(ElementType.TYPE_USE) @interface Nn {} @interface Tag { int value(); }
  static final String PRE = "%{n: "; 
  record V(int n, String... rest) {}
  record G<T extends Comparable<T>, U extends List<T>>(T t, U u) { public T t() { return t; } }
  sealed interface Tree<T> permits Leaf, Node {}
  record Leaf<T>() implements Tree<T> {}
  record Node<T>(Tree<T> l, T v, Tree<T> r) implements Tree<T> {}
  sealed interface A permits B, C, X {}
  sealed interface B extends A permits X, Y {}
  sealed interface C extends A permits Y, Z {}
  record X(int v) implements A, B {}
  record Y(long v) implements B, C {}
  enum Z implements C { ONE { @Override int v() { return 1; } }; abstract int v(); }
  static abstract class Fluent<S extends Fluent<S>> { S self; public S getSelf() { return self; } public <R> R any() { return null; } Object value() { return 1; } }
  static class Impl extends Fluent<Impl> { int n = 3; @Override Integer value() { return 2; } }

  @Head static @Nn String a(@Nn V v, java.util.@Nn List<@Nn String> l, int @Nn [] arr) { return HierarchiesDispatcher.a(v, l, arr); }
  @Clause(PRE + 1 + ", rest: [h | _]}, _, _") static String a0(@Nn String h) { return h; }
  @Clause("V(_, r), _, _") static String a1(String... r) { return "" + r.length; }

  @Head static int b(G<?, ?> g) { return HierarchiesDispatcher.b(g); }
  @Clause("G(x, [x | _])") static int b0() { return 1; }
  @Clause("G(t, u)") static int b1(Comparable<?> t, List<?> u) { return u.size(); }

  @Head static <T extends Comparable<? super T>> Tree<T> ins(Tree<T> t, T x) { return HierarchiesDispatcher.ins(t, x); }
  @Clause(":leaf, x") static <T> Tree<T> i0(T x) { return new Node<>(new Leaf<>(), x, new Leaf<>()); }
  @Clause("Node(l, v, r), x when x < v") static <E extends Comparable<? super E>> Node<E> i1(Tree<E> l, E v, Tree<E> r, E x) { return new Node<>(ins(l, x), v, r); }
  @Clause("{:node, l, v, r}, x when x > v") static <E extends Comparable<? super E>> Tree<E> i2(Tree<E> l, E v, Tree<E> r, E x) { return new Node<>(l, v, ins(r, x)); }
  @Clause("t, _") static <E> Tree<E> i3(Tree<E> t) { return t; }

  @Head(total = true) static long c(A a) { return HierarchiesDispatcher.c(a); }
  @Clause("%B{v: v} when v > 5") static long c0(long v) { return v; }
  @Clause("%C{v: v}") static long c1(long v) { return -v; }
  @Clause("x") static long c2(X x) { return 0; }

  @Head static int d(Impl i) { return HierarchiesDispatcher.d(i); }
  @Clause("%{self: %{self: nil, n: n}, value: 2, any: nil}") static int d0(int n) { return n; }
  @Clause("_") static int d1() { return 0; }

  @Head static String e(ConstantDesc d) { return HierarchiesDispatcher.e(d); }
  @Clause("1") static String e0() { return "one"; }
  @Clause("'s' <> _") static String e1() { return "s"; }
  @Clause("%ClassDesc{array: true}") static String e2() { return "arr"; }
  @Clause("_") static String e3() { return "?"; }

  @Head static int f(Tag t, Class<?> c, Path p, CompletableFuture<String> cf) { return HierarchiesDispatcher.f(t, c, p, cf); }
  @Clause("%{value: 1}, _, _, _") static int f0() { return 1; }
  @Clause("_, %{simple_name: 'Str' <> _, interface: false}, %{name_count: 2}, %{done: true, join: 'x'}") static int f1() { return 2; }
  @Clause("_, _, _, _") static int f2() { return 3; }

  @Head static int g(LinkedList<Integer> l, ConcurrentHashMap<Character, Optional<? extends Number>> m, Properties p) { return HierarchiesDispatcher.g(l, m, p); }
  @Clause("[_ | t], %{'a' => {:some, n}}, %{key: v}") static int g0(List<Integer> t, int n, String v) { return t.size() + n + v.length(); }
  @Clause("_, _, _") static int g1() { return 0; }

  @Head static int h(StringBuilder s, Number n, Comparable<String> c, Serializable z) { return HierarchiesDispatcher.h(s, n, c, z); }
  @Clause("'a' <> r, n, 'c', 1..3 when n > 1.5") static int h0(String r) { return r.length(); }
  @Clause("_, n, _, [_]") static int h1(double n) { return (int) n; }
  @Clause("_, _, _, _") static int h2() { return 0; }
  sealed interface Json {}
  record Str(String s) implements Json {}
  @SuppressWarnings("serial") static final class Arr extends ArrayList<Json> implements Json {}
  @SuppressWarnings("serial") static final class Obj extends HashMap<String, Json> implements Json {}

  @Head static String j(Json json) { return HierarchiesDispatcher.j(json); }
  @Clause("[%Str{s: s} | _]") @Clause("%{'k' => %Str{s: s}}") @Clause("Str(s)") static String j0(String s) { return s; }
  @Clause("_") static String j1() { return "?"; }

  public static void main(String[] x) {
    eq("h", a(new V(1, "h"), null, null));
    eq("0", a(new V(1), null, null));
    eq(1, b(new G<>("a", List.of("a"))));
    eq(2, b(new G<>(1, List.of(2, 1))));
    eq(new Node<>(new Node<>(new Leaf<>(), 1, new Leaf<>()), 2, new Leaf<>()), ins(ins(ins(new Leaf<Integer>(), 2), 1), 1));
    eq(List.of(9L, -2L, -1L, 0L), List.of(c(new X(9)), c(new Y(2)), c(Z.ONE), c(new X(1))));
    var arr = new Arr(); arr.add(new Str("a")); var obj = new Obj(); obj.put("k", new Str("o"));
    eq(List.of("a", "o", "?"), List.of(j(arr), j(obj), j(new Arr())));
    var i = new Impl(); i.self = new Impl();
    eq(3, d(i));
    eq(List.of("one", "s", "arr", "?"), List.of(e(1L), e("sx"), e(ClassDesc.ofDescriptor("[I")), e(1.0)));
    eq(2, f(null, String.class, Path.of("a/b"), CompletableFuture.completedFuture("x")));
    var p = new Properties(); p.put("key", "vv");
    eq(6, g(new LinkedList<>(List.of(1, 2)), new ConcurrentHashMap<>(Map.of('a', Optional.of(3L))), p));
    eq(2, h(new StringBuilder("abc"), 2, "c", 2));
    eq(4, h(null, 4.5f, null, new ArrayList<>(List.of(1))));
  }
}
