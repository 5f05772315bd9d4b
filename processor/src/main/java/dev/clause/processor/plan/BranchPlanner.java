package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans the first rows as a decision with two ways. */
final class BranchPlanner {
  private static final int MAX_SHARED = 8;
  private static final int MAX_SKIPPED = 64;
  private static final int MAX_ELSE = 4;
  private static final int ROWS_PER_COPY = 3;
  private static final int RANGES_TO_BISECT = 6;

  /** A row as it is where the condition holds, and where it does not. */
  private record Split(Row whole, Row yes, Row no) {
    boolean needsYes() {
      return no.condition().isFalse();
    }

    boolean needsNo() {
      return yes.condition().isFalse();
    }
  }

  private final Planner planner;
  private final Rows rows;

  BranchPlanner(Planner planner, Rows rows) {
    this.planner = planner;
    this.rows = rows;
  }

  Plan plan() {
    Formula lead = rows.first().condition().conjuncts().get(0);
    Plan bisected = lead instanceof Test.InRange range ? bisect(range.subject()) : null;
    if (bisected != null) {
      return bisected;
    }
    List<Split> splits = splitsOn(lead);
    return splits.size() == 1 ? planner.alone(rows) : branch(lead, splits);
  }

  /** Decides first on a condition that the first row implies. */
  Plan planOn(Formula condition) {
    return branch(condition, splitsOn(condition));
  }

  /** The rows up to the last that needs the condition and is worth reaching. */
  private List<Split> splitsOn(Formula condition) {
    KnownOutcomes yes = rows.facts.given(condition, true);
    KnownOutcomes no = rows.facts.given(condition, false);
    List<Split> splits = new ArrayList<>();
    List<Row> shared = new ArrayList<>();
    int end = 1;
    int served = 0;
    for (int i = 0; shared.size() <= MAX_SHARED && i - end <= MAX_SKIPPED && rows.has(i); i++) {
      Row row = rows.get(i);
      Split split =
          new Split(row, yes.simplify(row), i == 0 ? row.when(Formula.never()) : no.simplify(row));
      splits.add(split);
      if (split.needsYes()) {
        served++;
        if (shared.size() * ROWS_PER_COPY <= served
            && planner.allowance.canCopy(Allowance.weightOf(shared))) {
          end = i + 1;
        }
      } else if (!split.needsNo()) {
        shared.add(row);
      }
      if (split.yes.condition().isTrue()) {
        break;
      }
    }
    // A few rows that need the opposite go in the else branch, so that they are not tried in vain.
    for (int taken = 0;
        served > 1 && taken < MAX_ELSE && end < splits.size() && splits.get(end).needsNo();
        taken++) {
      end++;
    }
    return splits.subList(0, end);
  }

  private Plan branch(Formula condition, List<Split> splits) {
    List<Row> shared =
        splits.stream().filter(s -> !s.needsYes() && !s.needsNo()).map(Split::whole).toList();
    List<Row> others =
        splits.stream().filter(split -> !split.needsYes()).map(Split::whole).toList();
    planner.allowance.copy(Allowance.weightOf(shared));
    Plan then =
        planner.sequence(
            splits.stream().map(Split::yes).toList(), rows.facts.given(condition, true));
    Formula tight = rows.facts.tighten(condition);
    if (!then.canFail() || (shared.isEmpty() && others.size() > MAX_ELSE)) {
      rows.replace(splits.size(), others);
      if (!then.canFail()) {
        rows.facts.assume(condition, false);
      }
      return Plan.branch(tight, then, Plan.nothing());
    }
    rows.replace(splits.size(), List.of());
    return Plan.branch(tight, then, planner.sequence(others, rows.facts.given(condition, false)));
  }

  /** Many rows that each want a range of one integer are found by halving. */
  private @Nullable Plan bisect(Term subject) {
    List<BigInteger> bounds = new ArrayList<>();
    int count = 0;
    for (; rows.has(count); count++) {
      Formula lead =
          rows.get(count).condition().conjuncts().stream().findFirst().orElse(Formula.always());
      if (!(lead instanceof Test.InRange range) || !range.subject().equals(subject)) {
        break;
      }
      bounds.addAll(range.values().bounds());
    }
    if (count < RANGES_TO_BISECT) {
      return null;
    }
    Collections.sort(bounds);
    Formula upper = new Test.InRange(subject, Integers.atLeast(bounds.get(bounds.size() / 2)));
    KnownOutcomes above = rows.facts.given(upper, true);
    KnownOutcomes below = rows.facts.given(upper, false);
    List<Row> high = survivors(count, above);
    List<Row> low = survivors(count, below);
    int copied =
        Allowance.weightOf(high)
            + Allowance.weightOf(low)
            - Allowance.weightOf(survivors(count, rows.facts));
    if (Math.max(high.size(), low.size()) > count * 3 / 4 || !planner.allowance.canCopy(copied)) {
      return null;
    }
    planner.allowance.copy(copied);
    rows.replace(count, List.of());
    return Plan.branch(
        rows.facts.simplify(upper), planner.sequence(high, above), planner.sequence(low, below));
  }

  private List<Row> survivors(int count, KnownOutcomes facts) {
    List<Row> survivors = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Row row = facts.simplify(rows.get(i));
      if (!row.condition().isFalse()) {
        survivors.add(row);
      }
      if (row.condition().isTrue()) {
        break;
      }
    }
    return survivors;
  }
}
