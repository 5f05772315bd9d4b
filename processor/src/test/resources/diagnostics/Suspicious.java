import dev.clause.*;
import java.util.*;

abstract class Suspicious {
  int limit;
  java.sql.Date since;

  @Head abstract int f(Object o);
  @Clause("0644") int octal() { return 0; }
  @Clause("007 or 08") int padded() { return 0; }
  @Clause("'\\033[0m'") int escape() { return 0; }
  @Clause("%{__struct__: _}") int struct() { return 0; }
  @Clause("[limit, ^limit]") int pinned() { return 0; }
  @Clause("%Date{}") int date() { return 0; }

  @Head abstract int g(Map<String, Object> form);
  @Clause("m when m.isEmpty") int empty() { return 0; }

  @Head abstract int walk(String text, int[] numbers, byte[] bytes);
  @Clause("'a' <> rest, _, _") abstract Tail<Integer> text(String rest);
  @Clause("'b' <> rest, _, _") abstract Tail<Integer> view(CharSequence rest);
  @Clause("_, [_ | rest], _") abstract Tail<Integer> array(int[] rest);
  @Clause("_, _, <<tag::binary-size(2), rest::binary>>") abstract Tail<Integer> binary(byte[] tag, byte[] rest);
  @Clause("_, _, _") abstract int done();

  abstract static class Cache implements Map<String, Object> { int limit; }

  @Head(match = "form")
  @Clause("%{values: v} -> v")
  @Clause("_ when form.containsKey -> form.values")
  @Clause("_ when n / 100 == 4 -> 'Hello, #{name}'")
  @Clause("_ when this == form -> name == 'yes'")
  @Clause("_ when seen.contains('a') -> 0xFF000000")
  @Clause("%{a: Optional.of(x)} -> x")
  @Clause("_ -> cache.limit")
  abstract Object looks(Map<String, Object> form, int n, String name, Set<Character> seen, Cache cache);

  private static class Part { int weight; }
  List<Part> parts;
  @Head(otherwise = "parts.get(0).weight") abstract Object first();

  @Head(otherwise = "this.total") abstract int getTotal();

  abstract static class Sub extends Suspicious {
    @Head abstract int h(int n);
    @Override @Clause("0") int octal() { return 1; }
    @Clause("_") int done() { return 1; }
  }
}
