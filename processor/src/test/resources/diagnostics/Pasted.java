import dev.clause.*;

abstract class Pasted {
  @Head abstract int f(Object o);
  @Clause("'abc\u2019") int closing() { return 0; }
  @Clause("['abc\u2019, 'd']") int closingEarly() { return 0; }
  @Clause("1 // one") int comment() { return 0; }
  @Clause("n when n > 1 /* large */") int block() { return 0; }
  @Clause("n when n &gt; 1") int entity() { return 0; }
  @Clause("n when n > @limit") int attribute() { return 0; }
  @Clause("%{pad?: true}") int key() { return 0; }
  @Clause("s when valid?(s)") int call() { return 0; }
  @Clause("%_{}") int struct() { return 0; }
}
