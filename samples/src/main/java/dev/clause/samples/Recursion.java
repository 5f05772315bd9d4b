package dev.clause.samples;

import dev.clause.Clause;
import dev.clause.Default;
import dev.clause.Head;
import dev.clause.Tail;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Loops written as recursion. The calls through Tail take no stack. */
final class Recursion {
  private Recursion() {}

  @Head(match = "n")
  @Clause("0 -> product")
  static BigInteger factorial(int n, @Default("1") BigInteger product) {
    return RecursionDispatcher.factorial(n, product);
  }

  @Clause(guard = "n > 0")
  private static Tail<BigInteger> multiply(int n, BigInteger product) {
    return RecursionDispatcher.factorialTail(n - 1, product.multiply(BigInteger.valueOf(n)));
  }

  static <T extends Comparable<T>> List<T> merge(List<T> left, List<T> right) {
    return RecursionDispatcher.mergeInto(left, right, new ArrayList<>());
  }

  @Clause(function = "mergeInto", pattern = "[], rest, merged")
  @Clause(function = "mergeInto", pattern = "rest, [], merged")
  static <T> List<T> finish(List<T> rest, List<T> merged) {
    merged.addAll(rest);
    return merged;
  }

  @Clause(function = "mergeInto", pattern = "[a | left], [b | _] = right, merged when a <= b")
  @Clause(function = "mergeInto", pattern = "left, [a | right], merged")
  static <T> Tail<List<T>> take(T a, List<T> left, List<T> right, List<T> merged) {
    merged.add(a);
    return RecursionDispatcher.mergeIntoTail(left, right, merged);
  }
}
