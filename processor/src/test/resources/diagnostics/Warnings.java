package mistakes;

import dev.clause.*;
import java.util.*;

abstract class Warnings {
  enum Light { RED, AMBER, GREEN }
  enum Day { MON, TUE, WED, THU, FRI, SAT, SUN }
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Rect(int width, boolean filled) implements Shape {}
  non-sealed interface Custom extends Shape {}
  @Guard static boolean allNamed(List<String> names) { return true; }

  @Head abstract void dead(int n, boolean b);
  @Clause("0, _") void zero() {}
  @Clause("n, _ when n > 5") void large() {}
  @Clause("-1, _") void bystander() {}
  @Clause("n, true when n > 0") void set() {}
  @Clause("1..5, false") void unset() {}
  @Clause("7, _") void seven() {}
  @Clause("0..9, _") void digit() {}
  @Clause("n, _ when n == 0") void again() {}
  @Clause(pattern = "n, _", guard = "n > 5 and n < 3") void never() {}
  @Clause("-5 = -6, _") void contradiction() {}

  @Head abstract void crossing(Light light, boolean clear);
  @Clause(":red, _") @Clause(":green, _") @Clause("_, true") void cross() {}

  @Head abstract void shapes(Optional<Shape> shape);
  @Clause("{:some, Rect(w, true)} when w > 0") void filled() {}

  @Head abstract void lists(List<Boolean> flags);
  @Clause("[true]") @Clause("[_, _, _]") void few() {}

  @Head abstract void week(Day day);
  @Clause(":mon") void monday() {}

  @Head(total = true) abstract void signs(int n);
  @Clause("n when n < 0") @Clause("1") @Clause("10..99") void some() {}

  @Head(total = true) abstract void fractions(double x);
  @Clause("x when x < 0.1") @Clause("x when x >= 1") void outer() {}

  @Head abstract void loose(Light light, Object any);
  @Clause("_, [first]") void idle() {}
  @Clause("_, names when all_named(names)") void named() {}
  @Clause("_, names") void trusting(Set<String> names) {}
  @Clause("red, _") void colon() {}
}

class DeadBelowHead {
  @Head(otherwise = "2")
  @Clause("_ -> 0")
  static int of(int n) { return 0; }

  @Clause("1") static int one() { return 1; }
}
