package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans a function. It starts from a test of the first remaining row, so it reads only what exists,
 * and calls a guard method only when trying the rows in turn would. The rows that test the same
 * thing share the decision. Rows in between are copied into its branches while that is cheap, as in
 * a decision tree, and are otherwise tried after it, as in a backtracking automaton.
 */
public final class Planner {
  /** Below this many shared decisions the rows are tried in turn, which bounds the recursion. */
  private static final int MAX_DEPTH = 128;

  final Allowance allowance;
  private int depth;

  private Planner(List<Row> rows) {
    allowance = new Allowance(rows);
  }

  public static Plan plan(List<Row> rows) {
    List<Row> cheaper =
        rows.stream().map(row -> row.when(Rewrites.withoutKeyTests(row.condition()))).toList();
    return SharedEnds.of(
        new Planner(rows).sequence(FirstElements.beforeLengths(cheaper), new KnownOutcomes(null)));
  }

  Plan sequence(List<Row> candidates, KnownOutcomes known) {
    Rows rows = new Rows(candidates, new KnownOutcomes(known), allowance);
    List<Plan> steps = new ArrayList<>();
    depth++;
    for (boolean open = true; open && rows.has(0); ) {
      Plan step = decide(rows);
      steps.add(step);
      open = step.canFail();
    }
    depth--;
    return Plan.sequence(steps);
  }

  /** Plans some of the first rows, and takes them away. */
  private Plan decide(Rows rows) {
    if (rows.first().condition().isTrue() || depth > MAX_DEPTH) {
      return alone(rows);
    }
    Selector selector = Selectors.of(rows);
    Plan plan = selector == null ? null : new SwitchPlanner(this, rows, selector).plan();
    return plan != null ? plan : new BranchPlanner(this, rows).plan();
  }

  /** Tries the first row by itself. */
  Plan alone(Rows rows) {
    Row row = rows.first();
    Formula condition = rows.facts.tighten(row.condition());
    rows.replace(1, List.of());
    boolean byTests =
        depth <= MAX_DEPTH
            && RepeatedCalls.areIn(condition)
            && allowance.canCopy(Allowance.weightOf(List.of(row)));
    Plan plan =
        byTests
            ? RepeatedCalls.plan(this, row.when(condition), rows.facts)
            : Plan.branch(condition, new Plan.Run(row.index()), Plan.nothing());
    rows.facts.assume(condition, false);
    return plan;
  }
}
