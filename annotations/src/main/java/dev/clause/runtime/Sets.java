package dev.clause.runtime;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.UUID;

/**
 * Answers {@code value in set} by the set's own look-up, where that is the answer of a search by
 * {@code ===}.
 */
final class Sets {
  /** The comparable classes that are known to order as equal just what {@code equals} does. */
  private static final Set<Class<?>> ORDERED_AS_EQUAL =
      Set.of(
          UUID.class,
          URI.class,
          Boolean.class,
          Instant.class,
          Duration.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          YearMonth.class,
          Year.class);

  private Sets() {}

  /** Whether the set finds its elements by {@code equals}, and not by identity or by an order. */
  static boolean usesEquals(Set<?> set) {
    if (set instanceof HashSet || set instanceof EnumSet) {
      return true;
    }
    // A wrapper hides the class of its set, but hands out that one's spliterator.
    Spliterator<?> elements = set.spliterator();
    return !(set instanceof SortedSet)
        && !elements.hasCharacteristics(Spliterator.SORTED)
        && elements.getClass().getEnclosingClass() != IdentityHashMap.class;
  }

  /**
   * Whether all that is {@code ===} to the value is also equal to it, or is an integer of another
   * width.
   */
  static boolean canLookUp(Object value) {
    if (value instanceof Comparable) {
      return value instanceof Enum
          || Numbers.isInteger(value)
          || ORDERED_AS_EQUAL.contains(value.getClass());
    }
    return !(value instanceof List
        || value instanceof Map
        || value instanceof CharSequence
        || value.getClass().isArray());
  }

  static boolean contains(Set<?> set, Object value) {
    if (containsExactly(set, value)) {
      return true;
    }
    return Numbers.isInteger(value)
        && Numbers.inEveryWidth(value).stream().anyMatch(other -> containsExactly(set, other));
  }

  private static boolean containsExactly(Set<?> set, Object value) {
    try {
      return set.contains(value);
    } catch (ClassCastException rejected) {
      return false;
    }
  }
}
