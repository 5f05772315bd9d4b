import dev.clause.*;
import java.util.*;

abstract class Proofs {
  enum Level { LOW, MID, HIGH }
  enum Day { SUN, MON, TUE, WED, THU, FRI, SAT, HOLIDAY }
  record Point(int x, int y) {}
  sealed interface Login {}
  record Guest() implements Login {}
  sealed interface Member extends Login {}
  private record Token(String secret) implements Member {}
  private enum Key implements Member { OLD, NEW }
  int limit;

  @Head(otherwise = "0")
  @Clause("n when rem(n, 3) == 0 -> 1")
  @Clause("n when rem(n, 15) == 0 -> 2")
  @Clause("n when div(n, 100) == 4 -> 3")
  @Clause("404 -> 4")
  @Clause("flags when band(flags, 4) != 0 -> 5")
  @Clause("flags when band(flags, 6) == 6 -> 6")
  @Clause("n when n * 2 == 7 -> 7")
  abstract int one(int number);

  @Head(otherwise = "0")
  @Clause("Point(a, b) when a + b > 10 -> 1")
  @Clause("Point(a, b) when a > 5 and b > 5 -> 2")
  @Clause("p when p.x > ^limit -> 3")
  @Clause("p when p.x > ^limit + 5 -> 4")
  abstract int two(Point point);

  @Head(otherwise = "0")
  @Clause("n when is_integer(n) and n + 1 > n -> 1")
  @Clause("n when rem(n, 2) == 0 -> 2")
  @Clause("n when n + 1 <= n -> 3")
  abstract int untyped(Object value);

  @Head(otherwise = "0")
  @Clause("s, n when s.length > n + 1 -> 1")
  @Clause("'abc' <> _, 0 -> 2")
  @Clause("'a' <> rest, n when rest.length > n -> 3")
  abstract int text(String s, int n);

  @Head(otherwise = "0")
  @Clause("Point(1 or 2, _) -> 1")
  @Clause("Point(2 or 3 or 3, 0) -> 2")
  @Clause("Point(n, _) or Point(_, n) when n > 9 -> 3")
  @Clause("Point(n, 4) or Point(n, 4) or Point(5, n) -> n")
  @Clause("Point(1 or 2, 7) or Point(8, 8) -> 5")
  abstract int sides(Point point);

  @Head(total = true)
  @Clause("n when rem(n, 2) == 0 -> 0")
  @Clause("n when rem(n, 2) == 1 -> 1")
  abstract int parity(int n);

  @Head(total = true)
  @Clause("n when rem(n, 2) == 0 -> 0")
  @Clause("n when rem(abs(n), 2) == 1 -> 1")
  abstract int wholeParity(int n);

  @Head(total = true)
  @Clause("Point(x, y) when x + y > ^limit -> 0")
  @Clause("Point(x, y) when (x - y) * 2 < 5 -> 1")
  abstract int sum(Point point);

  @Head(total = true)
  @Clause("<<0x89, 1::4, _::bits>> -> 0")
  @Clause("<<>> -> 1")
  abstract int binary(byte[] data);

  @Head(total = true)
  @Clause("m, s when m.size() > 1 or s.length() > 3 -> 0")
  abstract int sizes(Map<String, String> map, String text);

  @Head @Clause("[:low] -> 0") @Clause("l when l.empty -> 1") abstract int element(List<Level> levels);

  @Head(total = true) @Clause("l when l >= :high -> 0") abstract int ordered(Level level);

  @Head @Clause(":mon -> 0") abstract int week(Day day);

  @Head @Clause(":mon, :mon, :mon -> 0") abstract int weeks(Day a, Day b, Day c);

  @Head @Clause(":guest -> 0") abstract int hidden(Login login);
}
