package dev.clause.processor.plan;

import dev.clause.processor.match.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The rows still to be tried at one point of a plan. They are simplified only when looked at. */
final class Rows {
  private static final int SHORT_SIGHT = 16;

  final KnownOutcomes facts;
  private final Allowance allowance;
  private final Deque<Row> unseen;
  private final List<Row> seen = new ArrayList<>();

  Rows(List<Row> rows, KnownOutcomes facts, Allowance allowance) {
    this.unseen = new ArrayDeque<>(rows);
    this.facts = facts;
    this.allowance = allowance;
  }

  /** Whether there is a row at this index that can still match, and it may be looked at. */
  boolean has(int index) {
    while (seen.size() <= index && !unseen.isEmpty()) {
      boolean afterCatchAll = !seen.isEmpty() && seen.get(seen.size() - 1).condition().isTrue();
      if (afterCatchAll || (!allowance.mayLook() && index >= SHORT_SIGHT)) {
        return false;
      }
      Row row = facts.simplify(unseen.remove());
      if (!row.condition().isFalse()) {
        seen.add(row);
      }
    }
    return index < seen.size();
  }

  Row get(int index) {
    return seen.get(index);
  }

  Row first() {
    return seen.get(0);
  }

  /** Takes the first rows away, and puts others in their place. */
  void replace(int count, List<Row> others) {
    for (int i = seen.size() - 1; i >= count; i--) {
      unseen.push(seen.get(i));
    }
    for (int i = others.size() - 1; i >= 0; i--) {
      unseen.push(others.get(i));
    }
    seen.clear();
  }
}
