package cases;

import static cases.Check.*;
import static java.lang.Math.floorMod;
import static java.lang.Math.max;
import static java.util.Collections.max;
import static java.util.Objects.*;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.clause.*;
import java.awt.Point;
import java.sql.Time;
import java.util.*;
import javax.security.auth.x500.*;

/** Names from import lines, from the listed classes, from the signatures' types and from java.base. */
@Dispatcher(imports = Byte.class)
public class Imports {
  @Head(otherwise = "'other'")
  @Clause("Duration d -> 'seconds ' + SECONDS.convert(d)")
  @Clause("BigDecimal n -> 'scale ' + n.scale()")
  @Clause("Time _ -> 'time'")
  @Clause("%Point{x: 1.0} -> 'point'")
  @Clause("X500Principal p -> p.getName()")
  @Clause("SECONDS -> 'unit'")
  @Clause("MAX_VALUE -> 'largest byte'")
  @Clause("State _ -> 'state'")
  static String show(Object value) { return ImportsDispatcher.show(value); }

  static void mentions(Thread thread) {}

  @Head(otherwise = "max(floorMod(n, 5), max(all))")
  @Clause("_, _ when isNull(all) -> 0")
  static int most(int n, List<Integer> all) { return ImportsDispatcher.most(n, all); }

  public static void main(String[] args) {
    eq("seconds 120", show(java.time.Duration.ofMinutes(2)));
    eq("scale 2", show(new java.math.BigDecimal("1.50")));
    eq("time", show(new Time(0)));
    eq("point", show(new Point(1, 2)));
    eq("CN=a", show(new X500Principal("CN=a")));
    eq("unit", show(SECONDS));
    eq("largest byte", show(127));
    eq("state", show(Thread.State.NEW));
    eq(4, most(-1, List.of(1, 2)));
    eq(0, most(-1, null));
  }
}
