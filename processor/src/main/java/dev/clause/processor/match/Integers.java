package dev.clause.processor.match;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of integers. Membership starts as {@code fromBelow} says and flips at each of the ascending
 * bounds, so {@code 1..9} has the bounds 1 and 10.
 */
public record Integers(boolean fromBelow, List<BigInteger> bounds) {
  public static final Integers ALL = new Integers(true, List.of());
  public static final Integers NONE = new Integers(false, List.of());
  public static final Integers INTS = between(Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final Integers LONGS = between(Long.MIN_VALUE, Long.MAX_VALUE);

  /** An inclusive run of integers; a null end is unbounded. */
  public record Run(@Nullable BigInteger low, @Nullable BigInteger high) {
    public Integers asSet() {
      return (low == null ? ALL : atLeast(low)).intersect(high == null ? ALL : atMost(high));
    }
  }

  public static Integers of(BigInteger value) {
    return between(value, value);
  }

  public static Integers of(long value) {
    return between(value, value);
  }

  public static Integers between(long low, long high) {
    return between(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  public static Integers between(BigInteger low, BigInteger high) {
    return low.compareTo(high) > 0
        ? new Integers(false, List.of())
        : new Integers(false, List.of(low, high.add(BigInteger.ONE)));
  }

  public static Integers atLeast(BigInteger low) {
    return new Integers(false, List.of(low));
  }

  public static Integers atLeast(long low) {
    return atLeast(BigInteger.valueOf(low));
  }

  public static Integers atMost(BigInteger high) {
    return new Integers(true, List.of(high.add(BigInteger.ONE)));
  }

  /** The union of any number of sets, merged in halves to stay fast for long lists. */
  public static Integers union(List<Integers> sets) {
    if (sets.size() <= 1) {
      return sets.isEmpty() ? NONE : sets.get(0);
    }
    int half = sets.size() / 2;
    Integers outsideFirst = union(sets.subList(0, half)).complement();
    return outsideFirst.minus(union(sets.subList(half, sets.size()))).complement();
  }

  public Integers complement() {
    return new Integers(!fromBelow, bounds);
  }

  public Integers minus(Integers other) {
    return intersect(other.complement());
  }

  public Integers intersect(Integers other) {
    if (bounds.isEmpty() || other.bounds.isEmpty()) {
      Integers trivial = bounds.isEmpty() ? this : other;
      return !trivial.fromBelow ? trivial : bounds.isEmpty() ? other : this;
    }
    List<BigInteger> merged = new ArrayList<>();
    boolean inThis = fromBelow;
    boolean inOther = other.fromBelow;
    for (int i = 0, j = 0; i < bounds.size() || j < other.bounds.size(); ) {
      int order =
          i == bounds.size()
              ? 1
              : j == other.bounds.size() ? -1 : bounds.get(i).compareTo(other.bounds.get(j));
      BigInteger bound = order <= 0 ? bounds.get(i) : other.bounds.get(j);
      boolean before = inThis && inOther;
      if (order <= 0) {
        inThis = !inThis;
        i++;
      }
      if (order >= 0) {
        inOther = !inOther;
        j++;
      }
      if (before != (inThis && inOther)) {
        merged.add(bound);
      }
    }
    return new Integers(fromBelow && other.fromBelow, merged);
  }

  /** The set with every member raised by an amount. */
  public Integers shift(BigInteger amount) {
    return new Integers(fromBelow, bounds.stream().map(amount::add).toList());
  }

  public boolean isEmpty() {
    return !fromBelow && bounds.isEmpty();
  }

  public boolean contains(BigInteger value) {
    int found = Collections.binarySearch(bounds, value);
    int flips = found >= 0 ? found + 1 : -found - 1;
    return fromBelow ^ (flips % 2 == 1);
  }

  public boolean containsAll(Integers other) {
    return other.minus(this).isEmpty();
  }

  /** Whether the set has a least and a greatest member. */
  public boolean isBounded() {
    return !fromBelow && !bounds.isEmpty() && bounds.size() % 2 == 0;
  }

  /** The least member of a set that has one. */
  public BigInteger min() {
    return bounds.get(0);
  }

  /** The greatest member of a set that has one. */
  public BigInteger max() {
    return bounds.get(bounds.size() - 1).subtract(BigInteger.ONE);
  }

  /** Of a set that is not empty; the positive member if two are as near. */
  public BigInteger nearestToZero() {
    Integers above = intersect(atLeast(0));
    Integers below = intersect(atMost(BigInteger.ZERO));
    return below.isEmpty() || (!above.isEmpty() && above.min().compareTo(below.max().negate()) <= 0)
        ? above.min()
        : below.max();
  }

  public List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int i = fromBelow ? -1 : 0; i < bounds.size(); i += 2) {
      BigInteger high = i + 1 < bounds.size() ? bounds.get(i + 1).subtract(BigInteger.ONE) : null;
      runs.add(new Run(i < 0 ? null : bounds.get(i), high));
    }
    return runs;
  }
}
