package cases;

import static cases.Check.*;

import dev.clause.*;
import java.math.*;
import java.util.*;

/** One expression has another range for each box that it is written for. */
public class RangesOfBoxes {
  @Clauses("""
      Byte n when n * 2 > 100       -> 1
      Integer n when n * 2 > 1000   -> 2
      BigInteger n when abs(n) > 5  -> 3
      n when abs(n) == 1.5          -> 4
      _                             -> 0
      """)
  static int of(Number n) { return RangesOfBoxesDispatcher.of(n); }

  public static void main(String[] args) {
    eq(List.of(1, 2, 3, 4), List.of(of((byte) 60), of(600), of(BigInteger.TEN), of(-1.5)));
  }
}
