package cases;

import static cases.Check.*;

import dev.clause.*;
import java.io.IOException;
import java.math.*;
import java.util.*;

/** Clauses in every kind of class; defaults, tail calls, inference and names that could clash. */
public class Owners {
  sealed interface Visitor {}
  record Human(String name) implements Visitor {}
  record Error(int code) implements Visitor {}
  record Record(Object object) implements Visitor {}

  interface Greets {
    String name();

    @Head default String greet(Visitor visitor) { return Owners_GreetsDispatcher.greet(this, visitor); }
    @Clause("Human(^name)") default String me() { return "me"; }
    @Clause("%Error{} or %Record{}") static String machine() { return "machine"; }
    @Clause("_") default String you() { return "you"; }
  }

  enum Light {
    RED, GREEN { @Override public String toString() { return "green"; } };

    @Head Light next(int ticks) { return Owners_LightDispatcher.next(this, ticks); }
    @Clause("0") Light stay() { return this; }
    @Clause("n") Tail<Light> step(int n) { return Owners_LightDispatcher.nextTail(this == RED ? GREEN : RED, n - 1); }
  }

  record Range(int low, int high) {
    @Head String place(int n) { return Owners_RangeDispatcher.place(this, n); }
    @Clause("n when n > 1000") String zHuge() { return "huge"; }
    @Clause("n when n in ^low..^high") String mInside() { return "inside"; }
    @Clause("_") String aOutside() { return "outside"; }
  }

  sealed interface Mode {}
  enum Speed implements Mode { FAST, SLOW }
  record Auto() implements Mode {}
  static final long LIMIT = 7;
  static final List<String> NAMES = List.of("n");

  @Head public static String open(@Default("'r'") char how, String path, @Default(":fast") Mode mode, @Default("[]") List<String> flags, @Default("LIMIT") Long limit) {
    return OwnersDispatcher.open(how, path, mode, flags, limit);
  }
  @Clause("how, path, mode, flags, limit") static String opened(char how, String path, Mode mode, List<String> flags, Long limit) { return how + path + mode + flags + limit; }

  @Head static String all(@Default("nil") String a, @Default("%{}") Map<String, Integer> b, @Default(":none") Optional<String> c, @Default(":auto") Mode d, @Default("1") double e, @Default("1.50") BigDecimal f, @Default("NAMES") Collection<String> g, @Default("-3") byte h, @Default("[]") int... i) {
    return OwnersDispatcher.all(a, b, c, d, e, f, g, h, i);
  }
  @Clause("a, b, c, d, e, f, g, h, i") static String shown(Object a, Object b, Object c, Object d, double e, Object f, Object g, int h, int... i) { return "" + a + b + c + d + e + f + g + h + i.length; }

  static final List<Integer> counted = new ArrayList<>();

  @Head static void countDown(int n) throws IOException { OwnersDispatcher.countDown(n); }
  @Clause("0") static void stop() {}
  @Clause("-1") static void broken() throws IOException { throw new IOException("negative"); }
  @Clause("n") static Tail<Void> count(int n) throws IOException { counted.add(n); return OwnersDispatcher.bounceTail(n - 2); }

  @Head static void bounce(int n) throws IOException { OwnersDispatcher.bounce(n); }
  @Clause("n") static Tail<Void> back(int n) throws IOException { return OwnersDispatcher.countDownTail(n); }

  @Head static Optional<Long> find(List<Integer> numbers) { return OwnersDispatcher.find(numbers); }
  @Clause("[n | _] when n > 9") static long large(int n) { return n; }
  @Clause("[0 | _]") static Optional<Long> giveUp() { return Optional.empty(); }
  @Clause("[_ | t]") static Tail<Optional<Long>> further(List<Integer> t) { return OwnersDispatcher.findTail(t); }

  static class Inferred {
    @Clause("0, acc") static long fact(long acc) { return acc; }
    @Clause("n, acc") static Tail<Long> fact(int n, long acc) { return Owners_InferredDispatcher.factTail(n - 1, acc * n); }

    @Clause("%Human{}") static Human echo() { return new Human("h"); }
    @Clause("e") static Error echo(Error e) throws IOException { return e; }
    @Clause("Record(o)") static Record echo(Object o) { return new Record(o); }

    @Clause("i") static String width(int i) { return "int"; }
    @Clause("l") static String width(long l) { return "long"; }

    @Clause("s") static String kind(String s) { return "string"; }
    @Clause("c") static String kind(CharSequence c) { return "chars"; }

    @Clause(function = "exact", pattern = "o when is_binary(o)") static String overload(Object o) { return "object"; }
    static String overload(String s) { return "wrong overload"; }

    @Clause("") static int zero() { return 0; }
  }

  public static void main(String[] args) throws IOException {
    Greets ada = () -> "Ada";
    eq(List.of("me", "you", "machine"), List.of(ada.greet(new Human("Ada")), ada.greet(new Human("Bo")), ada.greet(new Error(1))));
    eq(Light.GREEN, Light.RED.next(1_000_001));
    eq(List.of("inside", "outside", "huge"), List.of(new Range(1, 3).place(3), new Range(1, 3).place(4), new Range(1, 2000).place(1001)));
    eq("rpFAST[]7", OwnersDispatcher.open("p"));
    eq("wpFAST[]7", OwnersDispatcher.open('w', "p"));
    eq("wpSLOW[]7", OwnersDispatcher.open('w', "p", Speed.SLOW));
    eq("null{}Optional.emptyAuto[]1.01.50[n]-30", OwnersDispatcher.all());
    countDown(4);
    eq(List.of(4, 2), counted);
    try {
      countDown(3);
      throw new AssertionError("the exception of a tail call was lost");
    } catch (IOException e) {
      eq("negative", e.getMessage());
    }
    eq(List.of(Optional.of(10L), Optional.empty(), Optional.empty()), List.of(find(List.of(1, 10)), find(List.of(0, 10)), find(List.of(1))));
    long factorial = Owners_InferredDispatcher.fact(5, 1);
    eq(120L, factorial);
    Visitor echoed = Owners_InferredDispatcher.echo(new Error(3));
    eq(new Error(3), echoed);
    eq(List.of("int", "long"), List.of(Owners_InferredDispatcher.width(1L), Owners_InferredDispatcher.width(1L << 40)));
    eq(List.of("string", "chars"), List.of(Owners_InferredDispatcher.kind("s"), Owners_InferredDispatcher.kind(new StringBuilder())));
    eq("object", Owners_InferredDispatcher.exact("s"));
    eq(0, Owners_InferredDispatcher.zero());
  }
}
