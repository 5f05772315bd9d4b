package dev.clause.processor.match;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds flat conjunctions and disjunctions, without changing the order of evaluation. */
final class Junctions {
  private Junctions() {}

  static Formula all(List<Formula> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Set<Formula> flat = new LinkedHashSet<>();
    for (Formula part : parts) {
      if (part.isFalse()) {
        return Formula.never();
      }
      flat.addAll(part.conjuncts());
    }
    List<Formula> merged = new ArrayList<>();
    for (Formula part : flat) {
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

  static Formula any(List<Formula> parts) {
    Set<Formula> distinct = new LinkedHashSet<>();
    for (Formula part : parts) {
      if (part.isTrue()) {
        return Formula.always();
      }
      distinct.addAll(part.disjuncts());
    }
    List<Formula> flat = new ArrayList<>(distinct);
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
