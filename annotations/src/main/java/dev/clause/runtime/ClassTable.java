package dev.clause.runtime;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers many classes that exclude each other, and finds in constant time which one a value is an
 * instance of. It remembers nothing of the values that it is asked about, so it keeps no subclass
 * from being unloaded.
 */
public final class ClassTable {
  /** So sparse that a class is almost always in the first place where it is looked for. */
  private static final int PLACES_PER_CLASS = 32;

  private final @Nullable Class<?>[] classes;
  private final char[] numbers;
  private final int[] arrayTypes;

  /**
   * The classes are numbered from 1, in order. They come in groups, since one method cannot list
   * them all.
   */
  public ClassTable(Class<?>[]... groups) {
    classes =
        Stream.concat(Stream.of((Class<?>) null), Stream.of(groups).flatMap(Stream::of))
            .toArray(Class<?>[]::new);
    numbers = new char[Integer.highestOneBit(classes.length) * PLACES_PER_CLASS];
    IntStream.Builder arrays = IntStream.builder();
    for (int number = 1; number < classes.length; number++) {
      Class<?> type = Objects.requireNonNull(classes[number]);
      numbers[placeOf(type)] = (char) number;
      if (type.isArray()) {
        arrays.add(number);
      }
    }
    arrayTypes = arrays.build().toArray();
  }

  /**
   * The number of the value's class, or of a superclass of that; 0 if there is none, and for null.
   */
  public int numberOf(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    Class<?> type = value.getClass();
    int number = numbers[type.hashCode() & (numbers.length - 1)];
    return classes[number] == type ? number : search(type);
  }

  private int search(Class<?> type) {
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      int number = numbers[placeOf(at)];
      if (number != 0) {
        return number;
      }
    }
    // A String[] is an Object[], though that is not its superclass.
    for (int number : arrayTypes) {
      if (Objects.requireNonNull(classes[number]).isAssignableFrom(type)) {
        return number;
      }
    }
    return 0;
  }

  /** Where the class's number is, or else would be put. */
  private int placeOf(Class<?> type) {
    int place = type.hashCode() & (numbers.length - 1);
    while (numbers[place] != 0 && classes[numbers[place]] != type) {
      place = (place + 1) & (numbers.length - 1);
    }
    return place;
  }
}
