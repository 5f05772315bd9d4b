import dev.clause.*;
import java.math.BigDecimal;
import java.util.*;

abstract class Expressions<T> {
  class Seat {
    @Head(otherwise = "size()") int outerMethod() { return 0; }
  }
  static class Row {
    @Head(otherwise = "new Seat()") Object inner() { return null; }
  }
  int size() { return 0; }

  @Head(match = "n")
  @Clause("1 -> names.removeIf(name -> name.isEmpty())")
  @Clause("2 -> names.sort((a, b) -> 0)")
  @Clause("3 when names.removeIf(String::isEmpty) -> 0")
  @Clause("4 -> switch (n) { default -> 1; }")
  @Clause("5 -> n += 1")
  @Clause("6 -> n = 1")
  @Clause("7 -> ++n")
  @Clause("8 when n-- > 0 -> 0")
  @Clause("9 -> new Object() {}")
  @Clause("10 -> super.hashCode()")
  @Clause("11 -> Expressions.this")
  @Clause("12 -> names instanceof Set<?> set")
  @Clause("13 -> n div 2")
  @Clause("14 -> n in [1, 2]")
  @Clause("15 -> 'a' <> 'b'")
  @Clause("16 -> 9223372036854775808L")
  @Clause("17 -> n > 0 ? 1")
  abstract Object leftOut(int n, List<String> names);

  @Head(match = "n")
  @Clause("1 -> price + price")
  @Clause("2 -> price < price")
  @Clause("3 -> n & 1 == 0")
  @Clause("4 -> (String) n")
  @Clause("5 -> o instanceof List<String>")
  @Clause("6 -> o[0]")
  @Clause("7 -> new List<String>[n]")
  @Clause("8 -> n ? 1 : 2")
  @Clause("9 -> new int[] {1.5}")
  @Clause("10 -> this.new Saet()")
  @Clause("11 -> o == 1")
  abstract Object types(int n, BigDecimal price, Object o);

  @Head(match = "n", otherwise = "(T) o")
  @Clause("_ when --n > 0 -> nil")
  abstract T warnings(int n, Object o);
}
