package dev.clause.runtime;

import java.math.BigDecimal;
import java.util.Arrays;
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
    return value != null && items instanceof Set<?> set && Sets.usesEquals(set)
        ? set.contains(value)
        : isMember(value, items);
  }

  private static boolean isNaN(@Nullable Object value) {
    return value != null && Numbers.isFloat(value) && Double.isNaN(Numbers.toDouble(value));
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean deep(@Nullable Object a, @Nullable Object b, Mode mode) {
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
    } else if (a instanceof List<?> x && b instanceof List<?> y) {
      return lists(x, y, mode);
    } else if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return maps(x, y, mode);
    } else if (a instanceof byte[] x && b instanceof byte[] y) {
      return Arrays.equals(x, y);
    } else if (a.getClass().isArray() && b.getClass().isArray()) {
      return lists(Lists.ofArray(a, 0), Lists.ofArray(b, 0), mode);
    } else if (mode != Mode.SAME && Ordering.isOrdered(a, b)) {
      return Ordering.compare(a, b) == 0;
    }
    return a.equals(b);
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

  private static boolean lists(List<?> a, List<?> b, Mode mode) {
    if (a.size() != b.size()) {
      return false;
    }
    Iterator<?> others = b.iterator();
    for (Object element : a) {
      if (!deep(element, others.next(), mode)) {
        return false;
      }
    }
    return true;
  }

  private static boolean maps(Map<?, ?> a, Map<?, ?> b, Mode mode) {
    if (a.size() != b.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : a.entrySet()) {
      Object key = entry.getKey();
      if (!Maps.has(b, key) || !deep(entry.getValue(), Maps.get(b, key), mode)) {
        return false;
      }
    }
    return true;
  }
}
