package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lets lists of overlapping lengths, such as the words of commands, share a switch on their first
 * element: a row asks for one element, tests it, and only then asks for its own length.
 */
final class FirstElements {
  private static final int ROWS_FOR_A_SWITCH = 3;
  private static final Integers NOT_EMPTY = Integers.atLeast(1);

  private FirstElements() {}

  static List<Row> beforeLengths(List<Row> rows) {
    Map<Term, List<Integers>> lengths = new HashMap<>();
    for (Row row : rows) {
      List<Formula> conjuncts = row.condition().conjuncts();
      for (int i = 0; i < conjuncts.size(); i++) {
        if (conjuncts.get(i) instanceof Test.InRange length && testsOfFirst(conjuncts, i) > 0) {
          lengths
              .computeIfAbsent(length.subject(), unused -> new ArrayList<>())
              .add(length.values());
        }
      }
    }
    // Lengths that exclude each other make a switch of their own.
    lengths
        .values()
        .removeIf(
            all -> all.size() < ROWS_FOR_A_SWITCH || all.stream().allMatch(Integers::isBounded));
    return lengths.isEmpty()
        ? rows
        : rows.stream().map(row -> reordered(row, lengths.keySet())).toList();
  }

  private static Row reordered(Row row, Set<Term> lengths) {
    List<Formula> conjuncts = row.condition().conjuncts();
    List<Formula> parts = new ArrayList<>();
    for (int i = 0; i < conjuncts.size(); ) {
      Formula conjunct = conjuncts.get(i);
      int moved = testsOfFirst(conjuncts, i);
      if (moved > 0
          && conjunct instanceof Test.InRange length
          && lengths.contains(length.subject())) {
        parts.add(new Test.InRange(length.subject(), NOT_EMPTY));
        parts.addAll(conjuncts.subList(i + 1, i + 1 + moved));
        i += moved;
      }
      parts.add(conjunct);
      i++;
    }
    return row.when(Formula.all(parts));
  }

  /** If this conjunct shows that a list has a first element, how many after it test only that. */
  private static int testsOfFirst(List<Formula> conjuncts, int index) {
    if (!(conjuncts.get(index) instanceof Test.InRange range)
        || !(range.subject() instanceof Term.Length length)
        || !NOT_EMPTY.containsAll(range.values())) {
      return 0;
    }
    int end = index + 1;
    while (end < conjuncts.size()
        && !conjuncts.get(end).anyTest(test -> !isOfFirst(test, length.owner()))) {
      end++;
    }
    return end - index - 1;
  }

  private static boolean isOfFirst(Test test, Term list) {
    return test instanceof Test.Unary unary
        && unary.subject().unnarrowed() instanceof Term.Element element
        && element.index() == 0
        && element.owner().equals(list);
  }
}
