package cases;

import static cases.Check.*;

import dev.clause.*;
import java.io.IOException;
import java.util.*;

/** Private members of every kind, and results typed as Java's return. */
public class Reach extends AbstractList<String> {
  private static final long LIMIT = 5;
  private static final char MARK = '!';
  private static final List<String> NAMES = List.of("ada");
  static final float SHARE = 0.1f;
  static final int SMALL = 7;
  private final Map<String, Integer> counts = new HashMap<>(Map.of("a", 1));

  private Reach(String... unused) {}

  @Override public String get(int index) { return ""; }
  @Override public int size() { return 0; }

  private static String join(String first, Object... more) throws IOException {
    if (first.isEmpty()) throw new IOException("empty");
    return first + more.length;
  }

  private static <T> Optional<T> first(List<T> items) { return items.stream().findFirst(); }

  @Head(otherwise = "join(s, 1, 'b')")
  @Clause("'limit' -> LIMIT")
  @Clause("'mark' -> MARK")
  @Clause("'copy' -> s.toCharArray().clone().length")
  @Clause("'share' -> SHARE")
  @Clause("'new' -> new Reach('a', 'b')")
  @Clause("'changes' when ^modCount == 0 -> this.counts.get('a')")
  @Clause("_ when NAMES.contains(s) -> NAMES")
  Object of(String s) throws IOException { return ReachDispatcher.of(this, s); }

  @Head(match = "items", otherwise = "SMALL")
  @Clause("first(Byte n or Short n) when n instanceof Byte -> n") // expect: warning redundant
  @Clause("[Integer n] or [Long n] when kind(n) == 'number' -> n.byteValue()")
  static byte small(List<?> items) { return ReachDispatcher.small(items); }

  static String kind(Number n) { return "number"; }
  static String kind(Integer n) { return "integer"; }

  sealed interface Reply<T> {}
  record Ok<T>(T value) implements Reply<T> {}
  record Later<T>() implements Reply<T> {}

  @Head(otherwise = ":later")
  @Clause("[x, ^x] -> Ok(List.of(x))")
  @Clause("[_] -> Ok(new ArrayList<>())")
  static <T> Reply<List<T>> pair(List<T> items) { return ReachDispatcher.pair(items); }

  record Pair<A, B>(List<A> first, B second) {}

  @Head(otherwise = "Pair(Collections.unmodifiableList(new ArrayList<>()), List.of(n))")
  static <T> Pair<? extends T, ? extends List<Number>> nested(int n) { return ReachDispatcher.nested(n); }

  class Inner {
    @Head(match = "this, word", otherwise = "nil")
    @Clause("_, 'a'..'c' = c when Character.isLetter(c + 1) -> 'z'")
    @Clause("_, 0 -> :none")
    Optional<Character> letter(int word) { return Reach_InnerDispatcher.letter(this, word); }
  }

  public static void main(String[] args) throws Exception {
    Reach reach = new Reach();
    eq(List.of(5L, '!', 0.1f, List.of(), 1, NAMES, "x2"),
        List.of(reach.of("limit"), reach.of("mark"), reach.of("share"), reach.of("new"), reach.of("changes"), reach.of("ada"), reach.of("x")));
    try {
      throw new AssertionError(reach.of(""));
    } catch (IOException e) {
      eq("empty", e.getMessage());
    }
    eq(List.<Byte>of((byte) 3, (byte) 4, (byte) 7), List.of(small(List.of((byte) 3)), small(List.of(4)), small(List.of())));
    eq(new Ok<>(List.of("a")), pair(List.of("a", "a")));
    eq(new Ok<>(List.of()), pair(List.of("a")));
    eq(4, reach.of("copy"));
    eq(new Pair<>(List.of(), List.of(1)), nested(1));
    eq(new Later<>(), pair(List.of("a", "b")));
    eq(List.of(Optional.of('z'), Optional.empty()), List.of(reach.new Inner().letter('b'), reach.new Inner().letter('x')));
  }
}
