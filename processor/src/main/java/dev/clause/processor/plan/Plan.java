package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How to find the first row that matches. A plan either runs a row, or fails and falls through to
 * whatever follows it, just as the Java statements that it becomes do.
 */
public sealed interface Plan {

  /** Whether control can reach the end of it. */
  boolean canFail();

  default boolean isNothing() {
    return this instanceof Sequence sequence && sequence.steps.isEmpty();
  }

  /** The rows that it can run, unless it is split. */
  default Set<Integer> rowsRun() {
    Set<Integer> rows = new HashSet<>();
    for (Deque<Plan> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      Plan plan = open.pop();
      if (plan instanceof Run run) {
        rows.add(run.row);
      } else if (plan instanceof Sequence sequence) {
        open.addAll(sequence.steps);
      } else if (plan instanceof If branch) {
        open.addAll(List.of(branch.then, branch.otherwise));
      } else if (plan instanceof Switch choice) {
        choice.cases.forEach(each -> open.add(each.body));
        open.add(choice.otherwise);
      }
    }
    return rows;
  }

  /** Calls the method of the row at this index. */
  record Run(int row) implements Plan {
    @Override
    public boolean canFail() {
      return false;
    }
  }

  /** Goes on in another method, which does not come back. */
  record Jump(int part) implements Plan {
    @Override
    public boolean canFail() {
      return false;
    }
  }

  /**
   * Looks up the number of the subject's class, counting through the groups from 1, and passes it
   * to the method for its group.
   */
  record Table(Term subject, List<List<Type>> groups, List<Jump> methods) implements Plan {
    @Override
    public boolean canFail() {
      return false;
    }
  }

  record Sequence(List<Plan> steps, boolean canFail) implements Plan {}

  record If(Formula condition, Plan then, Plan otherwise, boolean canFail) implements Plan {}

  record Switch(Selector selector, List<Case> cases, Plan otherwise, boolean canFail)
      implements Plan {}

  /** The labels are types, strings or integers, as the selector's basis says. */
  record Case(List<Object> labels, Plan body) {}

  static Plan nothing() {
    return new Sequence(List.of(), true);
  }

  static Plan sequence(List<Plan> plans) {
    List<Plan> steps = new ArrayList<>();
    boolean canFail = true;
    for (int i = 0; i < plans.size() && canFail; i++) {
      Plan plan = plans.get(i);
      steps.addAll(plan instanceof Sequence nested ? nested.steps : List.of(plan));
      canFail = plan.canFail();
    }
    return steps.size() == 1 ? steps.get(0) : new Sequence(steps, canFail);
  }

  static Plan branch(Formula condition, Plan then, Plan otherwise) {
    if (condition.isTrue() || condition.isFalse()) {
      return condition.isTrue() ? then : otherwise;
    } else if (then.isNothing()) {
      return otherwise.isNothing()
          ? nothing()
          : branch(Formula.not(condition), otherwise, nothing());
    } else if (otherwise.isNothing() && then instanceof If inner && inner.otherwise.isNothing()) {
      return branch(Rewrites.both(condition, inner.condition), inner.then, nothing());
    }
    return new If(condition, then, otherwise, then.canFail() || otherwise.canFail());
  }

  static Plan select(Selector selector, List<Case> cases, Plan otherwise) {
    boolean canFail = otherwise.canFail() || cases.stream().anyMatch(each -> each.body.canFail());
    return new Switch(selector, cases, otherwise, canFail);
  }
}
