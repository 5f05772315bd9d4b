package cases;

import static cases.Check.*;

import dev.clause.*;

/** Names that generated code would like to use, or that Java gives another meaning. */
public class Clashes {
  sealed interface Thing {}
  record List(int size) implements Thing {}
  record Numbers(Object value) implements Thing {}
  record Object(String Clashes, int $x, int größe) implements Thing {}
  record Class(int kind) implements Thing {}
  record Part2() implements Thing {}
  record FCall() implements Thing {}
  @Deprecated record Old(@Deprecated int age) implements Thing {}
  @Deprecated(forRemoval = true) static final int GONE = Integer.parseInt("4");

  @SuppressWarnings({"deprecation", "removal"})
  @Head static int f(Thing Thing, java.lang.Object cases, int kind, int next) { return ClashesDispatcher.f(Thing, cases, kind, next); }
  @Clause("List(size), [_ | dev], _, _") static int step(int size, java.util.List<?> dev) { return size + dev.size(); }
  @Clause("Numbers(%{größe: g}), 1, _, _") static int run(int g) { return g; }
  @Clause("Object(s, x, _), _, _, _ when s != nil") static int fStep(int x) { return x; }
  @Clause("Class(k), _, k, _") static int fFailure() { return -1; }
  @Clause(":part2, c, k, n") static Tail<Integer> call(java.lang.Object c, int k, int n) { return ClashesDispatcher.fTail(new FCall(), c, k, n); }
  @Clause("%FCall{}, _, _, n") static int self(int n) { return n; }
  @Clause("Old(^GONE), _, _, _") static int old() { return 0; }

  @Head static int fFailure(java.lang.Object a, java.lang.Object b, java.lang.Object c, java.lang.Object d) { return ClashesDispatcher.fFailure(a, b, c, d); }
  @Clause("_, _, _, _") static int any() { return 9; }

  static class lower {
    record item(item item) {}
    static final item RECORDS = new item(null);

    @Head static String g(item lower, java.lang.Object item) { return Clashes_lowerDispatcher.g(lower, item); }
    @Clause("item(item(^RECORDS)), %{a: _}") static String deep() { return "deep"; }
    @Clause("_, '*/ \\\\u000a \\\\\\\\é $T {@code @} \\é'") static String text() { return "text"; }
  }

  public static void main(String[] args) {
    eq(3, f(new List(2), java.util.List.of(1, 2), 0, 0));
    eq(5, f(new Numbers(new Object("", 0, 5)), 1, 0, 0));
    eq(6, f(new Object("", 6, 0), 1, 0, 0));
    eq(7, f(new Part2(), 1, 0, 7));
    noMatch(() -> f(new Class(1), null, 2, 0));
    eq("deep", lower.g(new lower.item(new lower.item(lower.RECORDS)), java.util.Map.of("a", 1)));
    eq("text", lower.g(null, "*/ \\" + "u000a \\\\é $T {@code @} é"));
  }
}
