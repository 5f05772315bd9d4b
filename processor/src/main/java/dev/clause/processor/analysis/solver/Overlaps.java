package dev.clause.processor.analysis.solver;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A quick way to see that one clause cannot help to cover another. */
public final class Overlaps {
  private record Span(int start, int end) {}

  /** For each clause: a variable's id, its first region and its end, repeated by ascending id. */
  private final int[][] spans;

  private final BitSet bystanders = new BitSet();

  public Overlaps(List<Claim> clauses) {
    spans = new int[clauses.size()][];
    for (int i = 0; i < spans.length; i++) {
      Claim clause = clauses.get(i);
      spans[i] = flat(spansOf(clause));
      for (Claim need : clause instanceof Claim.Every ? clause.parts() : List.of(clause)) {
        if (isPrivateFlag(need)) {
          bystanders.set(i);
        }
      }
    }
  }

  private static int[] flat(SortedMap<Integer, Span> spans) {
    IntBuffer flat = IntBuffer.allocate(3 * spans.size());
    spans.forEach((id, span) -> flat.put(id).put(span.start).put(span.end));
    return flat.array();
  }

  /** A clause that needs a flag which no other mentions can always be made to fail. */
  private static boolean isPrivateFlag(Claim claim) {
    return claim instanceof Claim.In in
        && in.variable() instanceof Flag flag
        && flag.mentions == 1
        && flag.theories.isEmpty();
  }

  private static SortedMap<Integer, Span> spansOf(Claim claim) {
    SortedMap<Integer, Span> spans = new TreeMap<>();
    if (claim instanceof Claim.In in) {
      Regions regions = in.wanted();
      for (int run = 0; run < regions.runCount(); run++) {
        if (regions.start(run) < regions.end(run)) {
          spans.merge(
              in.variable().id, new Span(regions.start(run), regions.end(run)), Overlaps::around);
        }
      }
    }
    for (int i = 0; i < claim.parts().size(); i++) {
      SortedMap<Integer, Span> part = spansOf(claim.parts().get(i));
      if (claim instanceof Claim.Every || i == 0) {
        part.forEach((id, span) -> spans.merge(id, span, Overlaps::within));
      } else {
        spans.keySet().retainAll(part.keySet());
        spans.replaceAll((id, span) -> around(span, part.getOrDefault(id, span)));
      }
    }
    return spans;
  }

  private static Span around(Span a, Span b) {
    return new Span(Math.min(a.start, b.start), Math.max(a.end, b.end));
  }

  private static Span within(Span a, Span b) {
    return new Span(Math.max(a.start, b.start), Math.min(a.end, b.end));
  }

  public boolean mayCover(int earlier, int later) {
    return mayMeet(earlier, later) && !bystanders.get(earlier);
  }

  public boolean mayMeet(int earlier, int later) {
    int[] a = spans[earlier];
    int[] b = spans[later];
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int order = a[i] - b[j];
      if (order == 0 && (a[i + 2] <= b[j + 1] || b[j + 2] <= a[i + 1])) {
        return false;
      }
      i += order <= 0 ? 3 : 0;
      j += order >= 0 ? 3 : 0;
    }
    return true;
  }
}
