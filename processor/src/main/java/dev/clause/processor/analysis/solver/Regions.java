package dev.clause.processor.analysis.solver;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A set of a variable's regions, as ascending pairs of a start and an exclusive end. */
public final class Regions {
  private final int[] bounds;

  public Regions(int... bounds) {
    this.bounds = bounds;
  }

  public static Regions where(int size, IntPredicate member) {
    return new Regions(
        IntStream.rangeClosed(0, size)
            .filter(i -> (i < size && member.test(i)) != (i > 0 && member.test(i - 1)))
            .toArray());
  }

  static Regions union(List<Regions> sets) {
    BitSet members = new BitSet();
    for (Regions set : sets) {
      for (int run = 0; run < set.runCount(); run++) {
        members.set(set.start(run), set.end(run));
      }
    }
    IntStream.Builder bounds = IntStream.builder();
    for (int from = members.nextSetBit(0);
        from >= 0;
        from = members.nextSetBit(members.nextClearBit(from))) {
      bounds.add(from).add(members.nextClearBit(from));
    }
    return new Regions(bounds.build().toArray());
  }

  Regions complement(int size) {
    int[] others = new int[bounds.length + 2];
    System.arraycopy(bounds, 0, others, 1, bounds.length);
    others[others.length - 1] = size;
    return new Regions(others);
  }

  int runCount() {
    return bounds.length / 2;
  }

  int start(int run) {
    return bounds[2 * run];
  }

  int end(int run) {
    return bounds[2 * run + 1];
  }

  boolean meets(BitSet domain) {
    for (int run = 0; run < runCount(); run++) {
      if (start(run) < end(run)) {
        int found = domain.nextSetBit(start(run));
        if (found < end(run)) {
          return found >= 0;
        }
      }
    }
    return false;
  }
}
