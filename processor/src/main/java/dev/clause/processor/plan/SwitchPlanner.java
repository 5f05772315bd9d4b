package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.plan.Selector.Basis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the first rows as one switch, if they make a decision with three or more ways. */
final class SwitchPlanner {
  /** How many rows without labels a switch may reach across. Each is copied into its cases. */
  static final int MAX_LOOSE = 16;

  private static final int WAYS = 3;
  private static final int FREE_COPIES = 48;

  private record Group(List<Object> labels, KnownOutcomes facts, List<Row> rows) {}

  private final Planner planner;
  private final Rows rows;
  private final Selector selector;
  private final Labels labels;
  private final List<Labels.@Nullable Keyed> keys = new ArrayList<>();
  private final List<Integer> loose = new ArrayList<>();

  SwitchPlanner(Planner planner, Rows rows, Selector selector) {
    this.planner = planner;
    this.rows = rows;
    this.selector = selector;
    this.labels = new Labels(selector, rows.facts);
  }

  /** Null, with the rows untouched, if a switch does not pay. */
  @Nullable Plan plan() {
    for (int i = 0; loose.size() <= MAX_LOOSE && rows.has(i); i++) {
      Labels.Keyed keyed = labels.of(rows.get(i).condition());
      if (keyed == null && i == 0) {
        return null;
      }
      keys.add(keyed);
      if (keyed == null) {
        loose.add(i);
      }
    }
    for (int end = keyedEnd(keys.size()); end > 0; end = shorter(end)) {
      Map<Object, List<Integer>> byLabel = byLabel(end);
      boolean rest =
          selector.basis() != Basis.CLASS && (rows.has(end) || !looseBefore(end).isEmpty());
      if (byLabel.size() + (rest ? 1 : 0) < WAYS) {
        return null;
      }
      Formula unchecked = unchecked();
      if (!unchecked.isTrue()) {
        return new BranchPlanner(planner, rows).planOn(unchecked);
      }
      Plan plan = planIfCheap(end, byLabel);
      if (plan != null) {
        return plan;
      }
    }
    return null;
  }

  /** A test of an enum constant accepts any value, but a switch needs a constant of that enum. */
  private Formula unchecked() {
    Type type = selector.enumType();
    Term subject = selector.subject();
    if (type == null || (!subject.mayBeNull() && subject.type().isSubclassOf(type))) {
      return Formula.always();
    }
    return rows.facts.simplify(
        subject.type().isSubclassOf(type)
            ? Formula.not(new Test.IsNull(subject))
            : new Test.IsInstance(subject, type));
  }

  private int keyedEnd(int limit) {
    int end = limit;
    while (end > 0 && keys.get(end - 1) == null) {
      end--;
    }
    return end;
  }

  private int shorter(int end) {
    List<Integer> crossed = looseBefore(end);
    return keyedEnd(crossed.isEmpty() ? end / 2 : crossed.get(crossed.size() / 2));
  }

  private List<Integer> looseBefore(int end) {
    return loose.stream().filter(index -> index < end).toList();
  }

  private Map<Object, List<Integer>> byLabel(int end) {
    Map<Object, List<Integer>> byLabel = new LinkedHashMap<>();
    for (int i = 0; i < end; i++) {
      Labels.Keyed keyed = keys.get(i);
      for (Object label : keyed == null ? Set.of() : keyed.labels()) {
        byLabel.computeIfAbsent(label, unused -> new ArrayList<>()).add(i);
      }
    }
    return byLabel;
  }

  private @Nullable Plan planIfCheap(int end, Map<Object, List<Integer>> byLabel) {
    List<Integer> crossed = looseBefore(end);
    List<Row> otherwise = crossed.stream().map(rows::get).toList();
    int original = Allowance.weightOf(IntStream.range(0, end).mapToObj(rows::get).toList());
    int copied = Allowance.weightOf(otherwise) - original;
    List<Group> groups = new ArrayList<>();
    for (List<Object> together : merged(byLabel)) {
      Group group = group(together, Objects.requireNonNull(byLabel.get(together.get(0))), crossed);
      groups.add(group);
      copied += Allowance.weightOf(group.rows);
      if (copied > original + FREE_COPIES || !planner.allowance.canCopy(copied)) {
        return null;
      }
    }
    planner.allowance.copy(copied);
    rows.replace(end, List.of());
    List<Plan.Case> cases = new ArrayList<>();
    groups.forEach(
        group -> cases.add(new Plan.Case(group.labels, planner.sequence(group.rows, group.facts))));
    return Plan.select(selector, cases, planner.sequence(otherwise, rows.facts));
  }

  /** Labels share a case if they lead to the same rows, and those need not know which it was. */
  private Collection<List<Object>> merged(Map<Object, List<Integer>> byLabel) {
    Map<Object, List<Object>> cases = new LinkedHashMap<>();
    byLabel.forEach(
        (label, indices) -> {
          boolean mergeable =
              indices.stream().allMatch(i -> Objects.requireNonNull(keys.get(i)).settled() != null);
          cases
              .computeIfAbsent(mergeable ? indices : label, unused -> new ArrayList<>())
              .add(label);
        });
    return cases.values();
  }

  private Group group(List<Object> together, List<Integer> keyed, List<Integer> crossed) {
    KnownOutcomes facts = labels.within(together);
    SortedSet<Integer> indices = new TreeSet<>(keyed);
    indices.addAll(crossed);
    List<Row> members = new ArrayList<>();
    for (int index : indices) {
      Row row = rows.get(index);
      Labels.Keyed key = keys.get(index);
      List<Formula> conjuncts = new ArrayList<>(row.condition().conjuncts());
      conjuncts.remove(key == null ? null : key.settled());
      Formula rest = facts.simplify(Formula.all(conjuncts));
      if (!rest.isFalse()) {
        members.add(row.when(rest));
      }
      if (rest.isTrue()) {
        break;
      }
    }
    return new Group(together, facts, members);
  }
}
