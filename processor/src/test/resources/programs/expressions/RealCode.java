package cases;

import static cases.Check.*;
import static java.util.Map.entry;
import static java.util.function.Predicate.not;

import dev.clause.*;
import java.lang.annotation.*;
import java.sql.Date;
import java.util.*;
import java.util.function.Predicate;

/** Forms that libraries' own code is full of. */
@SuppressWarnings({"rawtypes", "unchecked"})
public class RealCode {
  @Target(ElementType.TYPE_USE) @interface Vague {}

  static int calls;
  static RealCode made() { calls++; return null; }
  static int answer() { return 42; }
  static String which(List<String> names) { return "list"; }
  static String which(Object other) { return "object"; }
  @SafeVarargs static <K, V> int count(Map.Entry<K, V>... entries) { return entries.length; }

  sealed interface Shape { static Shape circle(int r) { return new Circle(2 * r); } record Circle(int d) implements Shape {} }

  @Head(otherwise = "count(entry(k, 1), entry(k, 2), entry(k, 3), entry(k, 4), entry(k, 5), entry(k, 6), entry(k, 7), entry(k, 8), entry(k, 9), entry(k, 10), entry(k, 11))")
  static <K> int entries(K k) { return RealCodeDispatcher.entries(k); }

  @Head(otherwise = "not(p)") static Predicate<String> negated(Predicate<String> p) { return RealCodeDispatcher.negated(p); }
  @Head(otherwise = "((Comparable<@Vague Object>) a).compareTo(b)") static int order(Object a, Object b) { return RealCodeDispatcher.order(a, b); }
  @Head(otherwise = "((Comparable) a).compareTo(b)") static int rawOrder(Object a, Object b) { return RealCodeDispatcher.rawOrder(a, b); }
  @Head(otherwise = "which(raw) + Collections.max(raw)") static String raw(List raw) { return RealCodeDispatcher.raw(raw); }
  @Head(otherwise = "new ArrayList(all)") static List<String> copy(Collection<?> all) { return RealCodeDispatcher.copy(all); }
  @Head(otherwise = "(T[]) new Object[n]") static <T> T[] array(int n) { return RealCodeDispatcher.array(n); }
  @Head(otherwise = "Date.valueOf(text).toLocalDate().getYear()") static int year(String text) { return RealCodeDispatcher.year(text); }
  @Head(otherwise = "made().answer()") static int onNull() { return RealCodeDispatcher.onNull(); }
  @Head(otherwise = "Shape.circle(1)") static Shape factory() { return RealCodeDispatcher.factory(); }
  @Head(otherwise = "mode & 0644 | '\\033'") static int octal(int mode) { return RealCodeDispatcher.octal(mode); }
  @Head(otherwise = "0xFF000000") static int opaque() { return RealCodeDispatcher.opaque(); }
  @Head(otherwise = "List.of(Optional.of(z ? :new : :blocked))") static List<Optional<Thread.State>> atoms(boolean z) { return RealCodeDispatcher.atoms(z); }
  @Head(otherwise = "Objects.requireNonNullElse(n, z ? 0 : 1)") static Long adapted(Long n, boolean z) { return RealCodeDispatcher.adapted(n, z); }

  @Head(otherwise = "false")
  @Clause("s when s.substring(s.length() / 2).equals('b') and (0xFF000000 & argb) == 0xFF000000 -> true")
  static boolean halved(String s) { return RealCodeDispatcher.halved(s); }
  static int argb = -1;

  public static void main(String[] args) {
    eq(11, entries("k"));
    eq(true, negated(String::isEmpty).test("a"));
    eq(-1, order("a", "b"));
    eq(1, rawOrder(2, 1));
    eq("listb", raw(List.of("a", "b")));
    eq(List.of("a"), copy(Set.of("a")));
    eq(2, RealCode.<Object>array(2).length);
    eq(2020, year(new Date(1_600_000_000_000L).toString()));
    eq(42, onNull());
    eq(1, calls);
    eq(new Shape.Circle(2), factory());
    eq(0644 | 033, octal(-1));
    eq(0xFF000000, opaque());
    eq(List.of(Optional.of(Thread.State.NEW)), atoms(true));
    eq(1L, adapted(null, false));
    eq(true, halved("ab"));
  }
}
