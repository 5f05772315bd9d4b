package dev.clause.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys and positions of values whose static type is {@code Object}: a map's keys, an entry's
 * two halves, or, by reflection, a record's components.
 */
public final class Records {
  /**
   * Each component's reader, by its names and by its position. A record's class holds this map, so
   * it is made of the JDK's classes alone: one of ours would keep our class loader alive.
   */
  private final ClassValue<Map<Object, MethodHandle>> readers;

  private final ClassValue<Integer> sizes;

  /** The other names that each key finds. Keys are written in clauses, so there are few. */
  private final Map<String, List<String>> spellings = new ConcurrentHashMap<>();

  /** Reads records with the rights of the dispatcher whose lookup this is. */
  public Records(MethodHandles.Lookup lookup) {
    readers =
        new ClassValue<>() {
          @Override
          protected Map<Object, MethodHandle> computeValue(Class<?> type) {
            return readersOf(type, lookup);
          }
        };
    sizes =
        new ClassValue<>() {
          @Override
          protected Integer computeValue(Class<?> type) {
            return (int)
                readers.get(type).keySet().stream().filter(Integer.class::isInstance).count();
          }
        };
  }

  /**
   * Fails if a record now has these components, which are separated by spaces, in another order.
   */
  public static void requireOrder(Class<?> record, String components) {
    List<String> then = List.of(components.split(" ", -1));
    List<String> now =
        Stream.ofNullable(record.getRecordComponents())
            .flatMap(Stream::of)
            .map(RecordComponent::getName)
            .toList();
    if (!now.equals(then) && now.containsAll(then)) {
      throw new IllegalStateException(
          "a dispatcher is out of date: the components of "
              + record.getName()
              + " were "
              + then
              + " and are "
              + now
              + "; clean the project");
    }
  }

  /** Whether a map has the key, or a record has a component of that name. */
  public boolean has(Object owner, String key) {
    return owner instanceof Map<?, ?> map ? Maps.has(map, key) : readerOf(owner, key) != null;
  }

  /** The value of a map's key or a record's component, or null. */
  public @Nullable Object get(Object owner, String key) {
    if (owner instanceof Map<?, ?> map) {
      return Maps.get(map, key);
    }
    MethodHandle reader = readerOf(owner, key);
    return reader == null ? null : read(reader, owner);
  }

  /** As {@link Maps#holdsNull}, for a map or a record. */
  public boolean holdsNull(Object owner, String key) {
    return owner instanceof Map<?, ?> map ? Maps.holdsNull(map, key) : get(owner, key) == null;
  }

  /** {@code map_size} of a map or a record. */
  public int keyCount(Object owner) {
    return owner instanceof Map<?, ?> map ? map.size() : size(owner);
  }

  /** {@code tuple_size} of a record or an entry. */
  public int size(Object tuple) {
    return tuple instanceof Record ? sizes.get(tuple.getClass()) : 2;
  }

  /** {@code elem} of a record or an entry. */
  public @Nullable Object element(Object tuple, int index) {
    if (tuple instanceof Record) {
      return read(Objects.requireNonNull(readers.get(tuple.getClass()).get(index)), tuple);
    }
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) tuple;
    return index == 0 ? entry.getKey() : entry.getValue();
  }

  private @Nullable MethodHandle readerOf(Object owner, String key) {
    Map<Object, MethodHandle> own = readers.get(owner.getClass());
    MethodHandle reader = own.get(key);
    if (reader != null || own.isEmpty()) {
      return reader;
    }
    List<String> others = spellings.get(key);
    if (others == null) {
      others = otherSpellings(key);
      spellings.put(key, others);
    }
    for (int i = 0; reader == null && i < others.size(); i++) {
      reader = own.get(others.get(i));
    }
    return reader;
  }

  /** As the processor finds a member: {@code line_1} is also line1, Line1 and LINE_1. */
  private static List<String> otherSpellings(String key) {
    if (key.isEmpty() || Character.isUpperCase(key.codePointAt(0))) {
      return List.of();
    }
    String body = key.replaceFirst("^_*", "");
    StringBuilder camel = new StringBuilder(key.substring(0, key.length() - body.length()));
    String[] words = body.split("_", -1);
    for (int i = 0; i < words.length; i++) {
      camel.append(i == 0 ? words[i] : words[i].isEmpty() ? "_" : capitalised(words[i]));
    }
    return List.of(camel.toString(), capitalised(camel.toString()), key.toUpperCase(Locale.ROOT));
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static @Nullable Object read(MethodHandle reader, Object owner) {
    try {
      return (Object) reader.invokeExact(owner);
    } catch (Throwable thrown) {
      throw Unchecked.rethrow(thrown);
    }
  }

  private static Map<Object, MethodHandle> readersOf(Class<?> type, MethodHandles.Lookup lookup) {
    RecordComponent[] declared = type.getRecordComponents();
    if (type.getSuperclass() == Record.class
        && (declared == null
            || Stream.of(declared).anyMatch(component -> component.getAccessor() == null))) {
      throw new IllegalStateException(
          "the components of "
              + type.getName()
              + " were stripped, so its keys cannot be matched; apply META-INF/proguard/clause.pro from clause-annotations");
    }
    Map<Object, MethodHandle> readers = new HashMap<>();
    try {
      for (int i = 0; declared != null && i < declared.length; i++) {
        MethodHandle reader = readerOf(declared[i], lookup);
        readers.put(i, reader);
        readers.put(declared[i].getName(), reader);
        readers.putIfAbsent(snakeCase(declared[i].getName()), reader);
      }
    } catch (IllegalAccessException closedToTheDispatchersModule) {
      return Map.of();
    }
    return readers;
  }

  private static MethodHandle readerOf(RecordComponent component, MethodHandles.Lookup lookup)
      throws IllegalAccessException {
    readModuleOf(component.getDeclaringRecord(), lookup);
    MethodHandles.Lookup rights;
    try {
      rights = MethodHandles.privateLookupIn(component.getDeclaringRecord(), lookup);
    } catch (IllegalAccessException notOpen) {
      // A package may be exported to the dispatcher's module alone.
      boolean isRead =
          lookup.lookupClass().getModule().canRead(component.getDeclaringRecord().getModule());
      rights = isRead ? lookup : MethodHandles.publicLookup();
    }
    return rights.unreflect(component.getAccessor()).asType(MethodType.genericMethodType(1));
  }

  /** Reflection needs no {@code requires}, but a handle does. A module may add that for itself. */
  private static void readModuleOf(Class<?> record, MethodHandles.Lookup lookup) {
    Module own = lookup.lookupClass().getModule();
    Module other = record.getModule();
    if (!own.canRead(other) && other.isExported(record.getPackageName(), own)) {
      try {
        lookup
            .findVirtual(
                Module.class, "addReads", MethodType.methodType(Module.class, Module.class))
            .invoke(own, other);
      } catch (Throwable thrown) {
        throw Unchecked.rethrow(thrown);
      }
    }
  }

  private static String snakeCase(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }
}
