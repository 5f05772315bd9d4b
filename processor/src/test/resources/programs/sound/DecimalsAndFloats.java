package cases;

import static cases.Check.*;

import dev.clause.*;
import java.math.*;
import java.util.*;

/** Beside a decimal, a float is its digits. */
public class DecimalsAndFloats {
  @Clauses("""
      n when n < 0.1               -> 1
      BigDecimal n when n <= 0.1   -> 2
      _                            -> 0
      """)
  static int band(Object n) { return DecimalsAndFloatsDispatcher.band(n); }

  @Head(total = true)
  @Clauses("""
      a, b when a < b or a > b or b != b -> 1
      0.7, 0.7                           -> 2
      a, b when a == b                   -> 3
      """)
  static int pair(BigDecimal a, double b) { return DecimalsAndFloatsDispatcher.pair(a, b); }

    @Clauses("""
      a, a             -> 1
      a, b when a == b -> 2
      _                -> 0
      """)
  static int zeros(double a, double b) { return DecimalsAndFloatsDispatcher.zeros(a, b); }

  public static void main(String[] args) {
    eq(2, zeros(0.0, -0.0));
    eq(2, band(new BigDecimal("0.1")));
    eq(2, pair(new BigDecimal("0.7"), 0.7));
  }
}
