package dev.clause.processor.analysis.values;

import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Cuts an ordered line into segments. Segment {@code i} ends at cut {@code i}. */
public final class CutLine<T extends Comparable<? super T>> {
  private final SortedSet<T> pending = new TreeSet<>();
  private @Nullable List<T> cuts;

  void cutAt(T cut) {
    if (cuts != null) {
      throw new IllegalStateException("a cut after the segments were counted");
    }
    pending.add(cut);
  }

  public List<T> cuts() {
    if (cuts == null) {
      cuts = List.copyOf(pending);
    }
    return cuts;
  }

  /** Unlike the other questions, this one leaves the line open to more cuts. */
  public int cutCount() {
    return pending.size();
  }

  int segmentCount() {
    return cuts().size() + 1;
  }

  /** The segment that holds what lies just above this point. */
  public int segmentFrom(T point) {
    int found = Collections.binarySearch(cuts(), point);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public @Nullable T start(int segment) {
    return segment == 0 ? null : cuts().get(segment - 1);
  }

  public @Nullable T end(int segment) {
    return segment == cuts().size() ? null : cuts().get(segment);
  }
}
