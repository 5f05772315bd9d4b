package cases;

import static cases.Check.*;

import dev.clause.*;
import java.math.*;
import java.util.*;

/** A value of open type may be an enum constant or an empty optional. */
public class OpenTypes {
  enum Level { INFO, WARN }

  @Head(otherwise = "0")
  @Clause("a when a >= Level.WARN -> 1")
  static int loud(Comparable<?> value) { return OpenTypesDispatcher.loud(value); }

  @Head(otherwise = "0")
  @Clause("a, :none = b when a == b -> 1")
  static <T> int both(T a, OptionalInt b) { return OpenTypesDispatcher.both(a, b); }

  public static void main(String[] args) {
    eq(1, loud(Level.WARN));
    eq(1, both(OptionalInt.empty(), OptionalInt.empty()));
  }
}
