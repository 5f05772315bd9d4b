package mistakes;

import dev.clause.*;
import java.io.IOException;
import java.util.*;

@Dispatcher(name = "my-dispatcher")
abstract class Heads {
  enum Color { RED }

  @Head String f(int n) { return HeadsDispatcher.f(this, n); }
  @Clause("1") @Clause("2") int result() { return 0; }
  @Clause("3") String thrown() throws IOException { return ""; }
  @Clause(pattern = "4", function = "f/1") String name() { return ""; }
  @Clause(pattern = "4", function = "twice") void ambiguous() {}

  @Head abstract void lonely(int n);

  @Head @Clause("_") void both(int n) {}

  @Head abstract void twice(int n);
  @Clause("_") void anyInt() {}

  @Head abstract void twice(String s);
  @Clause("_") void anyString(@Default("1") int unused) {}

  @Head abstract void defaults(@Default("'a'") int n, @Default(":rde") Color color);
  @Clause("_, _") void anyPair() {}

  @Head abstract void open(String path);
  @Clause("_") void anyPath() {}

  @Head abstract void open(String path, @Default("1") int mode);
  @Clause("_, _") void anyMode() {}

  @Guard static int notBoolean() { return 1; }

  static class Taken {
    @Clause("_") static void f() {}
  }
}

class Heads_TakenDispatcher {}

record Moved(int y, int x) {}

@dev.clause.runtime.GeneratedDispatcher(reliesOn = Moved.class, fingerprint = "0")
class EarlierDispatcher {}
