package dev.clause.processor.match;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Builds flat conjunctions and disjunctions, without changing the order of evaluation. */
final class Junctions {
  private static final int FEW = 8;

  private Junctions() {}

  static Formula all(List<Formula> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Formula> flat = new ArrayList<>();
    for (Formula part : parts) {
      if (part.isFalse()) {
        return Formula.never();
      }
      flat.addAll(part.conjuncts());
    }
    List<Formula> merged = new ArrayList<>();
    for (Formula part : distinct(flat)) {
      int last = merged.size() - 1;
      if (last >= 0
          && merged.get(last) instanceof Test.InRange first
          && part instanceof Test.InRange second
          && first.subject().equals(second.subject())) {
        Integers both = first.values().intersect(second.values());
        if (both.intersect(first.subject().range()).isEmpty()) {
          return Formula.never();
        }
        merged.set(last, new Test.InRange(first.subject(), both));
      } else {
        merged.add(part);
      }
    }
    return merged.size() == 1 ? merged.get(0) : new Formula.All(merged);
  }

  /** Among a few, most differ in their class, which is quicker to see than their hash codes. */
  private static List<Formula> distinct(List<Formula> parts) {
    if (parts.size() > FEW) {
      return new ArrayList<>(new LinkedHashSet<>(parts));
    }
    for (int later = parts.size() - 1; later > 0; later--) {
      for (int earlier = 0; earlier < later; earlier++) {
        Formula part = parts.get(earlier);
        if (part.getClass() == parts.get(later).getClass() && part.equals(parts.get(later))) {
          parts.remove(later);
          break;
        }
      }
    }
    return parts;
  }

  static Formula any(List<Formula> parts) {
    List<Formula> disjuncts = new ArrayList<>();
    for (Formula part : parts) {
      if (part.isTrue()) {
        return Formula.always();
      }
      disjuncts.addAll(part.disjuncts());
    }
    List<Formula> flat = distinct(disjuncts);
    if (flat.size() <= 1) {
      return flat.isEmpty() ? Formula.never() : flat.get(0);
    }
    int shared = sharedStart(flat);
    if (shared > 0) {
      List<Formula> rests = new ArrayList<>();
      for (Formula part : flat) {
        rests.add(all(part.conjuncts().subList(shared, part.conjuncts().size())));
      }
      return all(List.of(all(flat.get(0).conjuncts().subList(0, shared)), any(rests)));
    }
    List<Formula> merged = mergeRanges(flat);
    return merged.size() == 1 ? merged.get(0) : new Formula.Any(merged);
  }

  /** How many leading conjuncts all the alternatives have in common. */
  private static int sharedStart(List<Formula> alternatives) {
    List<Formula> first = alternatives.get(0).conjuncts();
    int shared = first.size();
    for (Formula alternative : alternatives) {
      List<Formula> conjuncts = alternative.conjuncts();
      int same = 0;
      while (same < Math.min(shared, conjuncts.size())
          && first.get(same).equals(conjuncts.get(same))) {
        same++;
      }
      shared = same;
    }
    return shared;
  }

  private static List<Formula> mergeRanges(List<Formula> alternatives) {
    List<Formula> merged = new ArrayList<>();
    for (int i = 0; i < alternatives.size(); ) {
      if (alternatives.get(i) instanceof Test.InRange first) {
        List<Integers> sets = new ArrayList<>();
        while (i < alternatives.size()
            && alternatives.get(i) instanceof Test.InRange next
            && next.subject().equals(first.subject())) {
          sets.add(next.values());
          i++;
        }
        merged.add(new Test.InRange(first.subject(), Integers.union(sets)));
      } else {
        merged.add(alternatives.get(i++));
      }
    }
    return merged;
  }
}
