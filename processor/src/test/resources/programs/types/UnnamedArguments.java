package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** These calls fit only at types that cannot be written, so the dispatcher makes them erased. */
public class UnnamedArguments {
  @Head @Clause("s, n -> Optional.of(Objects.requireNonNullElse(s, n)).orElse(s)")
  static Object either(String s, Integer n) { return UnnamedArgumentsDispatcher.either(s, n); }

  @Head(otherwise = "false") @Clause("s, n when new ArrayList<>(List.of(s, n)).add(n) -> true")
  static boolean adds(String s, Integer n) { return UnnamedArgumentsDispatcher.adds(s, n); }

  @Head @Clause("o -> Comparator.nullsLast(Comparator.naturalOrder()).equals(o)")
  static boolean isOrder(Object o) { return UnnamedArgumentsDispatcher.isOrder(o); }

  public static void main(String[] args) throws Exception {
    eq(7, either(null, 7));
    eq(true, adds("a", 1));
    eq(false, isOrder("a"));
  }
}
