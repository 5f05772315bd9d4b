package dev.clause.runtime;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The three equalities. All are deep over lists, maps and arrays. */
public final class Equality {
  private enum Mode {
    SAME,
    STRICT,
    LOOSE
  }

  /** Two containers, by identity. */
  private record Pair(Object a, Object b) {
    @SuppressWarnings("ReferenceEquality")
    @Override
    public boolean equals(Object other) {
      return other instanceof Pair pair && a == pair.a && b == pair.b;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(a) + System.identityHashCode(b);
    }
  }

  /** Deeper containers are compared from a list, so that no depth or cycle overflows the stack. */
  private static final int MAX_RECURSION = 4;

  private Equality() {}

  /** For repeated variables and pins: integers by value, and otherwise {@code equals}. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return deep(a, b, Mode.SAME);
  }

  /** A guard's {@code ===}: as {@code ==}, but numbers must be of one kind. */
  public static boolean strict(@Nullable Object a, @Nullable Object b) {
    return !isNaN(a) && deep(a, b, Mode.STRICT);
  }

  /** A guard's {@code ==}: numbers by value, and one comparable type by {@code compareTo}. */
  public static boolean loose(@Nullable Object a, @Nullable Object b) {
    return !isNaN(a) && deep(a, b, Mode.LOOSE);
  }

  /** A guard's {@code value in list}. */
  public static boolean isMember(@Nullable Object value, Iterable<?> list) {
    if (value != null
        && list instanceof Set<?> set
        && Sets.canLookUp(value)
        && Sets.usesEquals(set)) {
      return Sets.contains(set, value);
    }
    for (Object element : list) {
      if (strict(value, element)) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #isMember}, by a set's own look-up. A sorted set has an equality of its own. */
  public static boolean isInSet(@Nullable Object value, Set<?> set) {
    return (value == null || set instanceof SortedSet) ? isMember(value, set) : set.contains(value);
  }

  /** As {@link #isMember}, for strings or integers that are all of the value's own class. */
  public static boolean isAmongAlike(@Nullable Object value, Iterable<?> items) {
    return (value != null && items instanceof Set<?> set && Sets.usesEquals(set))
        ? set.contains(value)
        : isMember(value, items);
  }

  private static boolean isNaN(@Nullable Object value) {
    return value != null && Numbers.isFloat(value) && Double.isNaN(Numbers.toDouble(value));
  }

  private static boolean deep(@Nullable Object a, @Nullable Object b, Mode mode) {
    return deep(a, b, mode, 0, null);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean deep(
      @Nullable Object a, @Nullable Object b, Mode mode, int depth, @Nullable Deque<Pair> later) {
    if (a == b || a == null || b == null) {
      return a == b;
    } else if (a instanceof String && b instanceof String) {
      return a.equals(b);
    } else if (Numbers.isNumber(a) || Numbers.isNumber(b)) {
      return Numbers.isNumber(a) && Numbers.isNumber(b) && numbers(a, b, mode);
    } else if (a instanceof CharSequence || b instanceof CharSequence) {
      return a instanceof CharSequence x
          && b instanceof CharSequence y
          && x.length() == y.length()
          && CharSequence.compare(x, y) == 0;
    } else if (b instanceof Enum || b instanceof Boolean) {
      return b.equals(a);
    } else if (a instanceof byte[] x && b instanceof byte[] y) {
      return Arrays.equals(x, y);
    } else if ((a instanceof List && b instanceof List)
        || (a instanceof Map && b instanceof Map)
        || (a.getClass().isArray() && b.getClass().isArray())) {
      if (later != null) {
        return later.add(new Pair(a, b));
      }
      return depth < MAX_RECURSION
          ? contents(a, b, mode, depth + 1, null)
          : withoutRecursion(new Pair(a, b), mode);
    } else if (mode != Mode.SAME && Ordering.isOrdered(a, b)) {
      return Ordering.compare(a, b) == 0;
    }
    return a.equals(b);
  }

  /** Two containers that are met again are equal unless something else in them differs. */
  private static boolean withoutRecursion(Pair first, Mode mode) {
    Deque<Pair> later = new ArrayDeque<>(List.of(first));
    Set<Pair> seen = new HashSet<>();
    for (Pair next = later.pollLast(); next != null; next = later.pollLast()) {
      if (seen.add(next) && !contents(next.a, next.b, mode, 0, later)) {
        return false;
      }
    }
    return true;
  }

  private static boolean contents(
      Object a, Object b, Mode mode, int depth, @Nullable Deque<Pair> later) {
    if (a instanceof List<?> x && b instanceof List<?> y) {
      return lists(x, y, mode, depth, later);
    }
    return (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y)
        ? maps(x, y, mode, depth, later)
        : lists(Lists.ofArray(a, 0), Lists.ofArray(b, 0), mode, depth, later);
  }

  private static boolean numbers(Object a, Object b, Mode mode) {
    if (mode == Mode.LOOSE
        || (Numbers.isInteger(a) && Numbers.isInteger(b))
        || (mode == Mode.STRICT && Numbers.isFloat(a) && Numbers.isFloat(b))
        || (mode == Mode.STRICT && a instanceof BigDecimal && b instanceof BigDecimal)) {
      return Numbers.compare(a, b) == 0 || a.equals(b);
    }
    return a.equals(b);
  }

  private static boolean lists(
      List<?> a, List<?> b, Mode mode, int depth, @Nullable Deque<Pair> later) {
    if (a.size() != b.size()) {
      return false;
    }
    Iterator<?> others = b.iterator();
    for (Object element : a) {
      if (!deep(element, others.next(), mode, depth, later)) {
        return false;
      }
    }
    return true;
  }

  private static boolean maps(
      Map<?, ?> a, Map<?, ?> b, Mode mode, int depth, @Nullable Deque<Pair> later) {
    if (a.size() != b.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : a.entrySet()) {
      Object key = entry.getKey();
      if (!Maps.has(b, key) || !deep(entry.getValue(), Maps.get(b, key), mode, depth, later)) {
        return false;
      }
    }
    // Two keys of one map may have found the same key of the other: 1 and 1L, or "a" and "A".
    for (Map.Entry<?, ?> entry : b.entrySet()) {
      Object key = entry.getKey();
      if (!Maps.hasExactly(a, key)
          && !(Maps.has(a, key) && deep(Maps.get(a, key), entry.getValue(), mode, depth, later))) {
        return false;
      }
    }
    return true;
  }
}
