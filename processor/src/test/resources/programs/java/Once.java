package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A guard method runs at most once where it is written, also beside what can fail to evaluate. */
public class Once {
  static final List<String> calls = new ArrayList<>();

  @Guard static boolean asked(String name, boolean answer) {
    calls.add(name);
    return answer;
  }

  @Head static int pick(Object x, boolean b) { return OnceDispatcher.pick(x, b); }
  @Clause("x, b when (asked('p', b) and x > 1) or x == 0") static int first() { return 1; }
  @Clause("x, b when not ((asked('q', b) or x > 1) and asked('r', true)) or x == 1") static int second() { return 2; }
  @Clause("_, _") static int third() { return 3; }

  static String trace(Object x, boolean b) {
    calls.clear();
    return pick(x, b) + String.join("", calls);
  }

  public static void main(String[] args) {
    eq(List.of("1p", "1p", "1p"), List.of(trace(0, true), trace(0, false), trace(2, true)));
    eq(List.of("2pqr", "2pq", "3pqr"), List.of(trace(1, true), trace(1, false), trace(2, false)));
    eq(List.of("3pqr", "3pq"), List.of(trace("s", true), trace("s", false)));
  }
}
