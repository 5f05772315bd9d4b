import dev.clause.*;

abstract class Tables {
  @Clauses("""
      # A comment, and then a blank line.

      n when n > 0 # positive -> or so
          -> 1
      5 -> 2
      """)
  abstract int dead(int n);

  @Clauses("0 -> 1\r\n1 -> 'one'\r\n2\r\n")
  abstract int wrong(int n);

  @Clauses("0 -> 1") @Clause("_ -> 2") abstract int both(int n);
  @Clauses(" \n # nothing \n") abstract int empty(int n);
}
