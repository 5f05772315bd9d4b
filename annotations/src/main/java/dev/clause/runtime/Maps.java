package dev.clause.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Look-ups in maps whose key type is not known. A map that rejects a key does not have it. */
public final class Maps {
  private Maps() {}

  /** Whether the map has the key; an integer is found in any width. */
  public static boolean has(Map<?, ?> map, @Nullable Object key) {
    return hasExactly(map, key) || otherWidth(map, key) != null;
  }

  /** The key's value, or null; an integer is found in any width. */
  public static <V> @Nullable V get(Map<?, V> map, @Nullable Object key) {
    Object stored = Numbers.isInteger(key) && !hasExactly(map, key) ? otherWidth(map, key) : key;
    return stored == null && key != null ? null : getExactly(map, stored);
  }

  /** As {@link #get(Map, Object)}, for the usual key, which has only one width. */
  public static <V> @Nullable V get(Map<?, V> map, @Nullable String key) {
    return getExactly(map, key);
  }

  /**
   * Whether a key that the map was seen to have holds null. It asks once, so that a map which
   * another thread writes cannot seem to hold a null that it never did.
   */
  public static boolean holdsNull(Map<?, ?> map, @Nullable Object key) {
    Object stored = Numbers.isInteger(key) && !hasExactly(map, key) ? otherWidth(map, key) : key;
    return (stored != null || key == null)
        && Unchecked.<Map<Object, Object>>cast(map).getOrDefault(stored, map) == null;
  }

  private static <V> @Nullable V getExactly(Map<?, V> map, @Nullable Object key) {
    try {
      return map.get(key);
    } catch (ClassCastException | NullPointerException rejected) {
      return null;
    }
  }

  static boolean hasExactly(Map<?, ?> map, @Nullable Object key) {
    try {
      return map.containsKey(key);
    } catch (ClassCastException | NullPointerException rejected) {
      return false;
    }
  }

  private static @Nullable Object otherWidth(Map<?, ?> map, @Nullable Object key) {
    if (key == null || !Numbers.isInteger(key)) {
      return null;
    }
    for (Object candidate : Numbers.inEveryWidth(key)) {
      if (hasExactly(map, candidate)) {
        return candidate;
      }
    }
    return null;
  }
}
