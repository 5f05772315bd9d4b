package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** An enum's constructor may call one function, though others switch on that enum. */
public class EnumsApart {
  enum Size { SMALL, MEDIUM, LARGE, HUGE }

  enum Van {
    CITY(Size.SMALL), PANEL(Size.MEDIUM), BOX(Size.LARGE), TRUCK(Size.HUGE);

    final int load;

    Van(Size size) { load = load(size); }
  }

  @Clauses(":city -> 10\n:panel -> 20\n:box -> 30\n:truck -> 40")
  static int toll(Van van) { return EnumsApartDispatcher.toll(van); }

  @Clauses(":small -> 1\n:medium -> 2\n:large -> 3\n:huge -> 4")
  static int load(Size size) { return EnumsApartDispatcher.load(size); }

  public static void main(String[] args) {
    eq(List.of(1, 2, 3, 4), Arrays.stream(Van.values()).map(van -> van.load).toList());
    eq(30, toll(Van.BOX));
  }
}
