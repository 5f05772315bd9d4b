package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the ways of a decision end alike, moves that end behind the decision, so that a clause to
 * fall back on is written once. A way that did not end so has either matched, or has tried it
 * before.
 */
final class SharedEnds {
  private SharedEnds() {}

  static Plan of(Plan plan) {
    if (plan instanceof Plan.Sequence sequence) {
      return Plan.sequence(sequence.steps().stream().map(SharedEnds::of).toList());
    } else if (plan instanceof Plan.If branch) {
      List<Plan> ways = List.of(of(branch.then()), of(branch.otherwise()));
      List<Plan> end = sharedEnd(ways);
      if (end.isEmpty()
          && ways.get(0) instanceof Plan.If inner
          && !inner.otherwise().isNothing()
          && inner.otherwise().equals(ways.get(1))
          && looksUpNoMore(inner.condition(), branch.condition())) {
        return Plan.branch(
            Formula.all(branch.condition(), inner.condition()), inner.then(), inner.otherwise());
      }
      return followed(
          Plan.branch(branch.condition(), without(end, ways.get(0)), without(end, ways.get(1))),
          end);
    } else if (plan instanceof Plan.Switch choice) {
      List<Plan> ways =
          Stream.concat(choice.cases().stream().map(Plan.Case::body), Stream.of(choice.otherwise()))
              .map(SharedEnds::of)
              .toList();
      List<Plan> end = sharedEnd(ways);
      List<Plan.Case> cases = new ArrayList<>();
      for (Plan.Case each : choice.cases()) {
        cases.add(new Plan.Case(each.labels(), without(end, ways.get(cases.size()))));
      }
      return followed(
          Plan.select(choice.selector(), cases, without(end, ways.get(cases.size()))), end);
    }
    return plan;
  }

  /**
   * Within one condition a value gets no variable, so the second may only add reads that are cheap
   * to repeat.
   */
  private static boolean looksUpNoMore(Formula second, Formula first) {
    return !second.anyTest(
        test ->
            test instanceof Test.Call
                || test.anyTerm(
                    term ->
                        (term instanceof Term.Lookup
                                || term instanceof Term.Match
                                || RepeatedCalls.isCall(term)
                                || (term instanceof Term.Invocation call
                                    && call.operands().size() > 1))
                            && !first.firstTest().anyTerm(term::equals)));
  }

  private static Plan followed(Plan decision, List<Plan> end) {
    return end.isEmpty()
        ? decision
        : Plan.sequence(Stream.concat(Stream.of(decision), end.stream()).toList());
  }

  /** The whole of the last way, if it makes a test and another way ends with it; else nothing. */
  private static List<Plan> sharedEnd(List<Plan> ways) {
    List<Plan> end = stepsOf(ways.get(ways.size() - 1));
    if (end.isEmpty() || end.get(0) instanceof Plan.Run) {
      return List.of();
    }
    boolean isShared =
        ways.stream().filter(way -> endsWith(way, end)).count() > 1
            && ways.stream()
                .allMatch(
                    way ->
                        !way.canFail()
                            || endsWith(way, end)
                            || (mayRepeat(end)
                                && Collections.indexOfSubList(stepsOf(way), end) >= 0));
    return isShared ? end : List.of();
  }

  private static boolean mayRepeat(List<Plan> steps) {
    return steps.stream()
        .allMatch(
            step ->
                step instanceof Plan.Run
                    || (step instanceof Plan.If branch
                        && !branch
                            .condition()
                            .anyTest(
                                test ->
                                    test instanceof Test.Call
                                        || test.anyTerm(RepeatedCalls::isCall))
                        && mayRepeat(stepsOf(branch.then()))
                        && mayRepeat(stepsOf(branch.otherwise()))));
  }

  private static List<Plan> stepsOf(Plan plan) {
    return plan instanceof Plan.Sequence sequence ? sequence.steps() : List.of(plan);
  }

  private static boolean endsWith(Plan way, List<Plan> end) {
    List<Plan> steps = stepsOf(way);
    return steps.size() >= end.size()
        && steps.subList(steps.size() - end.size(), steps.size()).equals(end);
  }

  private static Plan without(List<Plan> end, Plan way) {
    return end.isEmpty() || !endsWith(way, end)
        ? way
        : Plan.sequence(stepsOf(way).subList(0, stepsOf(way).size() - end.size()));
  }
}
