package dev.clause.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys and positions of values whose static type is {@code Object}: a map's keys, an entry's
 * two halves, or, by reflection, a record's components.
 */
public final class Records {
  private record Components(List<MethodHandle> readers, Map<String, MethodHandle> byName) {}

  private final ClassValue<Components> components;

  /** Reads records with the rights of the dispatcher whose lookup this is. */
  public Records(MethodHandles.Lookup lookup) {
    components =
        new ClassValue<>() {
          @Override
          protected Components computeValue(Class<?> type) {
            return componentsOf(type, lookup);
          }
        };
  }

  /** Whether a map has the key, or a record has a component of that name. */
  public boolean has(Object owner, String key) {
    return owner instanceof Map<?, ?> map
        ? Maps.has(map, key)
        : components.get(owner.getClass()).byName().containsKey(key);
  }

  /** The value of a map's key or a record's component, or null. */
  public @Nullable Object get(Object owner, String key) {
    if (owner instanceof Map<?, ?> map) {
      return Maps.get(map, key);
    }
    MethodHandle reader = components.get(owner.getClass()).byName().get(key);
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
    return tuple instanceof Record ? components.get(tuple.getClass()).readers().size() : 2;
  }

  /** {@code elem} of a record or an entry. */
  public @Nullable Object element(Object tuple, int index) {
    if (tuple instanceof Record) {
      return read(components.get(tuple.getClass()).readers().get(index), tuple);
    }
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) tuple;
    return index == 0 ? entry.getKey() : entry.getValue();
  }

  private static @Nullable Object read(MethodHandle reader, Object owner) {
    try {
      return (Object) reader.invokeExact(owner);
    } catch (Throwable thrown) {
      throw Unchecked.rethrow(thrown);
    }
  }

  private static Components componentsOf(Class<?> type, MethodHandles.Lookup lookup) {
    RecordComponent[] declared = type.getRecordComponents();
    List<MethodHandle> readers = new ArrayList<>();
    Map<String, MethodHandle> byName = new HashMap<>();
    try {
      for (RecordComponent component : declared == null ? new RecordComponent[0] : declared) {
        MethodHandle reader = readerOf(component, lookup);
        readers.add(reader);
        byName.put(component.getName(), reader);
        byName.putIfAbsent(snakeCase(component.getName()), reader);
      }
    } catch (IllegalAccessException closedToTheDispatchersModule) {
      return new Components(List.of(), Map.of());
    }
    return new Components(readers, byName);
  }

  private static MethodHandle readerOf(RecordComponent component, MethodHandles.Lookup lookup)
      throws IllegalAccessException {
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

  private static String snakeCase(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }
}
