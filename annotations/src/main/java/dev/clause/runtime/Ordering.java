package dev.clause.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of a guard's {@code <}: only values of one kind have one. */
public final class Ordering {
  /** The most general comparable supertype of a class, as {@code Date} for a {@code Timestamp}. */
  private static final ClassValue<Class<?>> FAMILY =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
          List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
          if (type.getSuperclass() != null) {
            parents.add(0, type.getSuperclass());
          }
          for (Class<?> parent : parents) {
            if (Comparable.class.isAssignableFrom(parent)
                && parent != Comparable.class
                && parent != Enum.class) {
              return get(parent);
            }
          }
          return type;
        }
      };

  private Ordering() {}

  /** Whether both are numbers, both are strings, or both are of one {@link Comparable} type. */
  public static boolean isOrdered(@Nullable Object a, @Nullable Object b) {
    if (Numbers.isNumber(a) || Numbers.isNumber(b)) {
      return Numbers.isNumber(a) && Numbers.isNumber(b);
    } else if (a instanceof CharSequence || b instanceof CharSequence) {
      return a instanceof CharSequence && b instanceof CharSequence;
    }
    return a instanceof Comparable
        && b instanceof Comparable
        && FAMILY.get(a.getClass()) == FAMILY.get(b.getClass());
  }

  /** Compares two values that are ordered, as {@link Numbers#compare(Object, Object)} does. */
  public static double compare(Object a, Object b) {
    if (Numbers.isNumber(a)) {
      return Numbers.compare(a, b);
    } else if (a instanceof CharSequence text) {
      return Texts.compare(text, (CharSequence) b);
    }
    try {
      return Unchecked.<Comparable<Object>>cast(a).compareTo(b);
    } catch (ClassCastException erasedTypeArgumentsDiffer) {
      return Double.NaN;
    }
  }

  /** {@code min(a, b)} of two values that are ordered; the first if neither is less. */
  public static Object min(Object a, Object b) {
    return compare(a, b) > 0 ? b : a;
  }

  /** {@code max(a, b)} of two values that are ordered; the first if neither is greater. */
  public static Object max(Object a, Object b) {
    return compare(a, b) < 0 ? b : a;
  }
}
