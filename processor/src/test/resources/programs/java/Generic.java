package cases;

import static cases.Check.*;

import dev.clause.*;
import java.io.IOException;
import java.util.*;
import java.util.function.*;

/** Generic heads, clauses, classes and sealed types; wildcards, bounds and raw types. */
public class Generic {
  sealed interface Tree<T> {}
  record Leaf<T>() implements Tree<T> {}
  record Node<T>(Tree<T> left, T value, Tree<T> right) implements Tree<T> {}

  @Head static <T extends Comparable<T>> Tree<T> insert(Tree<T> tree, T x) { return GenericDispatcher.insert(tree, x); }
  @Clause(":leaf, x") static <U> Tree<U> plant(U x) { return new Node<>(new Leaf<>(), x, new Leaf<>()); }
  @Clause("Node(l, v, r), x when x < v") static <U extends Comparable<U>> Node<U> left(Tree<U> l, U v, Tree<U> r, U x) { return new Node<>(insert(l, x), v, r); }
  @Clause("Node(l, v, r), x when x > v") static <U extends Comparable<U>> Tree<U> right(Tree<U> l, U v, Tree<U> r, U x) { return new Node<>(l, v, insert(r, x)); }
  @Clause("same, _") static <U> Tree<U> keep(Tree<U> same) { return same; }

  @Head static double total(Tree<? extends Number> tree) { return GenericDispatcher.total(tree); }
  @Clause("Leaf()") static int nothing() { return 0; }
  @Clause("Node(l, v, r)") static double sum(Tree<? extends Number> l, Number v, Tree<? extends Number> r) { return total(l) + v.doubleValue() + total(r); }

  @Head static int depth(Tree<?> tree) { return GenericDispatcher.depth(tree); }
  @Clause("%Node{} = node") static <T> int deeper(Node<T> node) { return 1 + depth(node.left()); }
  @Clause("_") static int flat() { return 0; }

  sealed interface Expr<T> {}
  record IntLit(int value) implements Expr<Integer> {}
  record StrLit(String value) implements Expr<String> {}
  record Many<E>(List<E> items) implements Expr<List<E>> {}
  record If<T>(boolean test, Expr<T> yes, Expr<T> no) implements Expr<T> {}

  @Head(total = true) static int number(Expr<Integer> e) { return GenericDispatcher.number(e); }
  @Clause("IntLit(n)") static int literal(int n) { return n; }
  @Clause("If(true, e, _) or If(false, _, e)") static int branch(Expr<Integer> e) { return number(e); }

  @Head static <T> Object eval(Expr<T> e) { return GenericDispatcher.eval(e); }
  @Clause("%{value: v}") static Object value(Object v) { return v; }
  @Clause("Many([first | _])") static Object first(Object first) { return first; }
  @Clause("_") static Object other() { return "other"; }

  @Head static String strings(Expr<List<String>> e) { return GenericDispatcher.strings(e); }
  @Clause("Many([s])") static String only(String s) { return s; }
  @Clause("_") static String several() { return "several"; }

  @Head static <A, B> List<B> map(List<? extends A> list, Function<? super A, ? extends B> f) { return GenericDispatcher.map(list, f); }
  @Clause("[], _") static <B> List<B> none() { return new ArrayList<>(); }
  @Clause("[h | t], f") static <A, B> List<B> some(A h, List<? extends A> t, Function<? super A, ? extends B> f) {
    List<B> rest = Generic.<A, B>map(t, f);
    rest.add(0, f.apply(h));
    return rest;
  }

  @Head static <T, R> R fold(List<T> list, R acc, BiFunction<R, T, R> f) { return GenericDispatcher.fold(list, acc, f); }
  @Clause("[], acc, _") static <R> R folded(R acc) { return acc; }
  @Clause("[h | t], acc, f") static <T, R> Tail<R> folding(T h, List<T> t, R acc, BiFunction<R, T, R> f) { return GenericDispatcher.foldTail(t, f.apply(acc, h), f); }

  @SafeVarargs @SuppressWarnings("varargs") @Head static <T> Optional<T> second(T... items) { return GenericDispatcher.second(items); }
  @Clause("[_, x | _]") static <T> T found(T x) { return x; }

  @Head static <E extends Exception> String attempt(boolean fail, Supplier<E> error) throws E { return GenericDispatcher.attempt(fail, error); }
  @Clause("true, error") static <X extends Exception> String raise(Supplier<X> error) throws X { throw error.get(); }
  @Clause("false, _") static String fine() { return "fine"; }

  @SuppressWarnings("rawtypes") @Head static String raw(List list, List<Map> maps) { return GenericDispatcher.raw(list, maps); }
  @SuppressWarnings("rawtypes") @Clause("[1 | t], [%{a: x} = m]") static String rawClause(List t, Object x, Map m) { return "" + t + x + m.size(); }
  @Clause("_, _") static String cooked() { return "no"; }

  @Head static String bounded(Object a, Object b) { return GenericDispatcher.bounded(a, b); }
  @Clause("n, nil") static <N extends Number> String numeric(N n) { return "number " + n; }
  @SuppressWarnings("unchecked") @Clause("l, 1") static String trusted(List<String> l) { return l.get(0); }
  @Clause("m, 2") static String warned(Map<String, Object> m) { return "map"; } // expect: warning unchecked "Map<?, ?>"
  @SuppressWarnings("unchecked") @Clause("a, b") static <C extends Comparable<C>> String ordered(C a, C b) { return "" + a.compareTo(b); }
  @Clause("_, _") static String neither() { return "neither"; }

  @Clause(function = "last", pattern = "[x] = all") static <T> T lastOne(T x, List<T> all) { return x; }
  @Clause(function = "last", pattern = "[_ | t]") static <T> T lastOf(List<T> t) { return GenericDispatcher.last(t); }
  @Clause(function = "last", pattern = "[]") static <T> T lastOfNone() { throw new NoSuchElementException(); }

  static class Box<T extends CharSequence> {
    final T wanted;
    Box(T wanted) { this.wanted = wanted; }

    @Head <T> String find(List<T> items) { return Generic_BoxDispatcher.find(this, items); }
    @Clause("[^wanted | _]") String hit() { return "hit"; }
    @Clause("_") String miss() { return "miss"; }

    @Head T pick(Optional<T> option) { return Generic_BoxDispatcher.pick(this, option); }
    @Clause("{:some, 'x' <> _ = value}") T given(T value) { return value; }
    @Clause("_") T fallback() { return wanted; }

    class Lid<U> {
      @Head String on(T text, U other) { return Generic_Box_LidDispatcher.on(this, text, other); }
      @Clause("t, t") String same(T t) { return "same " + t; }
      @Clause("_, u") String different(U u) { return "different " + u; }
    }
  }

  public static void main(String[] args) throws IOException {
    Tree<Integer> tree = insert(insert(insert(insert(new Leaf<>(), 2), 1), 3), 3);
    eq(6.0, total(tree));
    eq(2, depth(tree));
    eq(new Node<>(new Leaf<>(), "a", new Leaf<>()), insert(insert(new Leaf<>(), "a"), "a"));
    eq(2, number(new If<>(false, new IntLit(1), new IntLit(2))));
    eq(List.of(1, "s", "m", "other"), List.of(eval(new IntLit(1)), eval(new StrLit("s")), eval(new Many<>(List.of("m"))), eval(new Many<>(List.of()))));
    eq("s", strings(new Many<>(List.of("s"))));
    eq(List.of(1, 2), map(List.of("a", "bb"), String::length));
    eq("abc", fold(List.of("b", "c"), "a", String::concat));
    eq(Optional.of("b"), second("a", "b"));
    eq(Optional.empty(), second("a"));
    eq("fine", attempt(false, IOException::new));
    eq("[2]x1", raw(List.of(1, 2), List.of(Map.of("a", "x"))));
    eq(List.of("number 1", "s", "map", "-1", "neither"), List.of(bounded(1, null), bounded(List.of("s"), 1), bounded(Map.of(), 2), bounded("a", "b"), bounded(List.of(), 3)));
    String last = GenericDispatcher.last(List.of("y", "z"));
    eq("z", last);
    Box<String> box = new Box<>("w");
    eq(List.of("hit", "miss", "xy", "w"), List.of(box.find(List.of("w")), box.find(List.of(1)), box.pick(Optional.of("xy")), box.pick(Optional.of("y"))));
    eq("same a", box.new Lid<Object>().on("a", "a"));
    eq("different 1", box.new Lid<Integer>().on("a", 1));
  }
}
