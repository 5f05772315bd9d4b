package dev.clause.runtime;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The tails of lists and arrays, as unmodifiable views that cost constant time to make. */
public final class Lists {
  private Lists() {}

  /** The list without its first elements. A view of a view is as flat as the first. */
  public static <E> List<E> drop(List<? extends E> list, int count) {
    if (list instanceof Suffix<? extends E> suffix) {
      return new Suffix<>(suffix.whole, suffix.start + count);
    }
    return new Suffix<>(list instanceof RandomAccess ? list : new Buffered<>(list), count);
  }

  /** The elements of an array of any component type, from an index on. */
  public static <E> List<E> ofArray(Object array, int start) {
    return new Suffix<>(new OfArray<E>(array), start);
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
      return whole.size() - start;
    }
  }

  /** Remembers what it has walked of a linked list, so that no link is followed twice. */
  private static final class Buffered<E> extends AbstractList<E> {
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

  private static final class OfArray<E> extends AbstractList<E> {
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
