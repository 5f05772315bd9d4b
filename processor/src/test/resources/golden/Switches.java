package golden;

import dev.clause.*;
import java.util.*;

/** One function for each kind of switch. */
public abstract class Switches {
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Rect(int width, int height) implements Shape {}
  record Dot() implements Shape {}
  enum Light { RED, AMBER, GREEN }

  @Head abstract int area(Shape shape);
  @Clause("Circle(r)") int circle(int r) { return 3 * r * r; }
  @Clause("Rect(side, side)") int square(int side) { return side * side; }
  @Clause("Rect(w, h)") int rect(int w, int h) { return w * h; }
  @Clause(":dot") int dot() { return 0; }

  @Head abstract String drive(Light light, boolean clear);
  @Clause(":green, _") @Clause(":amber, true") String go() { return "go"; }
  @Clause(":red or :amber, _") String stop() { return "stop"; }

  @Head abstract String status(long code);
  @Clause("200 or 204") String fine() { return "fine"; }
  @Clause("404") String gone() { return "gone"; }
  @Clause("n when n * n > 250000") String broken() { return "broken"; }

  @Head abstract Optional<String> verb(String word);
  @Clause("'GET' or 'HEAD'") String read() { return "read"; }
  @Clause("'PUT'") String write() { return "write"; }

  @Head abstract String route(String path);
  @Clause("'/users/' <> id") String user(String id) { return id; }
  @Clause("'/teams/' <> id") String team(String id) { return id; }
  @Clause("'/about'") String about() { return ""; }

  @Head abstract long sum(List<Integer> numbers, @Default("0") long total);
  @Clause("[], total") long done(long total) { return total; }
  @Clause("[n], total") long last(int n, long total) { return total + n; }
  @Clause("[a, b | t], total") Tail<Long> more(int a, int b, List<Integer> t, long total) {
    return SwitchesDispatcher.sumTail(this, t, total + a + b);
  }

  @Head abstract Optional<String> command(List<String> words);
  @Clause("['get', key]") String get(String key) { return key; }
  @Clause("['set', key | _]") String set(String key) { return key; }
  @Clause("['quit' | _]") String quit() { return ""; }
}
