package dev.clause.runtime;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The tails of lists and arrays, as unmodifiable views that cost constant time to make. */
public final class Lists {
  private Lists() {}

  /** The list without its first elements. A view of a view is as flat as the first. */
  public static <E> List<E> drop(List<? extends E> list, int count) {
    return tail(list, count);
  }

  /**
   * As {@link #drop}. JDK 17's JIT allocates what a method returns as an interface, even where it
   * need not.
   */
  public static <E> AbstractList<E> tail(List<? extends E> list, int count) {
    // One allocation site, which the JIT can remove where it could not remove either of two.
    List<? extends E> whole = wholeOf(list);
    return new Suffix<>(
        whole instanceof RandomAccess ? whole : new Buffered<>(whole), startOf(list) + count);
  }

  /** The list that a tail is a view of; any other list, or null, is its own whole. */
  @SuppressWarnings("unchecked")
  public static <L extends @Nullable List<?>> L wholeOf(L list) {
    return list instanceof Suffix<?> suffix ? (L) suffix.whole : list;
  }

  /** Where a tail starts in its whole; 0 for any other list, or null. */
  public static int startOf(@Nullable List<?> list) {
    if (!(list instanceof Suffix<?> suffix)) {
      return 0;
    }
    // A branch, which is free until a list shrinks; Math.min would slow every round of a loop.
    return suffix.start <= suffix.whole.size() ? suffix.start : suffix.whole.size();
  }

  /** Puts together what {@link #wholeOf} and {@link #startOf} took apart. */
  public static <L extends @Nullable List<?>> L from(L whole, int start) {
    return (whole == null || start == 0) ? whole : Unchecked.cast(drop(whole, start));
  }

  /** The elements of an array of any component type, from an index on. */
  public static <E> List<E> ofArray(Object array, int start) {
    return new Suffix<>(new OfArray<E>(array), start);
  }

  /** What is read by index and is no list, such as a JSON array, as one. */
  public static <E> List<E> ofIndexed(IntFunction<? extends E> element, IntSupplier size) {
    return new Indexed<>(element, size);
  }

  private static final class Indexed<E> extends AbstractList<E> implements RandomAccess {
    private final IntFunction<? extends E> element;
    private final IntSupplier size;

    Indexed(IntFunction<? extends E> element, IntSupplier size) {
      this.element = element;
      this.size = size;
    }

    @Override
    public E get(int index) {
      return element.apply(Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return size.getAsInt();
    }
  }

  private static final class Suffix<E> extends AbstractList<E> implements RandomAccess {
    final List<? extends E> whole;
    final int start;

    Suffix(List<? extends E> whole, int start) {
      this.whole = whole;
      this.start = start;
    }

    @Override
    public E get(int index) {
      return whole.get(start + Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return Math.max(0, whole.size() - start);
    }
  }

  /** Remembers what it has walked of a linked list, so that no link is followed twice. */
  private static final class Buffered<E> extends AbstractList<E> implements RandomAccess {
    private final List<E> walked = new ArrayList<>();
    private final Iterator<? extends E> rest;
    private final int size;

    Buffered(List<? extends E> list) {
      rest = list.iterator();
      size = list.size();
    }

    @Override
    public synchronized E get(int index) {
      while (walked.size() <= index) {
        walked.add(rest.next());
      }
      return walked.get(index);
    }

    @Override
    public int size() {
      return size;
    }
  }

  private static final class OfArray<E> extends AbstractList<E> implements RandomAccess {
    private final Object array;

    OfArray(Object array) {
      this.array = array;
    }

    @Override
    public E get(int index) {
      return Unchecked.cast(
          array instanceof Object[] objects ? objects[index] : Array.get(array, index));
    }

    @Override
    public int size() {
      return Array.getLength(array);
    }
  }
}
