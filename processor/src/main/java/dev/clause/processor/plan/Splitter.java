package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a plan into parts that each fit a method which HotSpot will compile. A part takes only the
 * function's arguments, and ends by jumping to what would have come after it.
 */
public final class Splitter {
  /** The limit is 8,000 bytes; the rest is room for the end of a method. */
  private static final int MAX_SIZE = 7_000;

  private static final int MAX_BUCKETS = 128;
  private static final int WORTH_A_METHOD = 200;

  /** Below this many classes, a row of tests is as fast as a table. */
  private static final int WORTH_A_TABLE = 80;

  /** Up to this many, it is faster still, if each test leads straight to its case. */
  private static final int LONGEST_LADDER = 240;

  /** JDK 25's JIT does not inline a call that one run in 118 or fewer makes. */
  private static final int CASES_PER_METHOD = 110;

  private final Sizes sizes;
  private final List<Plan> parts = new ArrayList<>();

  private Splitter(Sizes sizes) {
    this.sizes = sizes;
  }

  /** The parts; the first is the entry. A part that fails has found no match. */
  public static List<Plan> split(Plan plan, Sizes sizes) {
    Splitter splitter = new Splitter(sizes);
    splitter.parts.add(plan);
    splitter.parts.set(0, splitter.fit(plan, Plan.nothing()));
    return splitter.parts;
  }

  /** A method body that does the plan and then {@code next}, which is a jump or nothing. */
  private Plan fit(Plan plan, Plan next) {
    if (sizes.of(plan) > MAX_SIZE) {
      if (plan instanceof Plan.Sequence sequence) {
        return fitSequence(sequence.steps(), next);
      } else if (plan instanceof Plan.If branch) {
        return fitBranch(branch, next);
      } else if (plan instanceof Plan.Switch choice
          && choice.selector().basis() == Selector.Basis.CLASS
          && labelCount(choice) >= WORTH_A_TABLE) {
        return isLadder(choice) ? fit(ladder(choice), next) : table(choice, next);
      } else if (plan instanceof Plan.Switch choice) {
        return fitSwitch(
            choice,
            next,
            choice.selector().basis() != Selector.Basis.CLASS && choice.selector().buckets() == 0);
      }
    }
    return Plan.sequence(List.of(plan, next));
  }

  private Plan jumpTo(Plan body) {
    if (body.isNothing() || body instanceof Plan.Jump) {
      return body;
    }
    parts.add(body);
    return new Plan.Jump(parts.size() - 1);
  }

  private Plan outline(Plan plan, Plan next) {
    return jumpTo(fit(plan, next));
  }

  private Plan fitSequence(List<Plan> steps, Plan next) {
    Plan body = next;
    for (int end = steps.size(); end > 0; ) {
      int start = end - 1;
      int size = sizes.of(steps.get(start));
      while (start > 0 && size + sizes.of(steps.get(start - 1)) <= MAX_SIZE) {
        size += sizes.of(steps.get(--start));
      }
      body = fit(Plan.sequence(steps.subList(start, end)), jumpTo(body));
      end = start;
    }
    return body;
  }

  private Plan fitBranch(Plan.If branch, Plan next) {
    return decide(
        branch.condition(), outline(branch.then(), next), outline(branch.otherwise(), next));
  }

  /** A body that goes to one of two jumps, halving the condition until each half fits. */
  private Plan decide(Formula condition, Plan yes, Plan no) {
    if (Sizes.of(condition) > MAX_SIZE) {
      if (condition instanceof Formula.Not not) {
        return decide(not.negated(), no, yes);
      } else if (condition instanceof Formula.All all) {
        List<List<Formula>> halves = halves(all.parts());
        return decide(
            Formula.all(halves.get(0)), jumpTo(decide(Formula.all(halves.get(1)), yes, no)), no);
      } else if (condition instanceof Formula.Any any) {
        List<List<Formula>> halves = halves(any.parts());
        return decide(
            Formula.any(halves.get(0)), yes, jumpTo(decide(Formula.any(halves.get(1)), yes, no)));
      } else if (condition instanceof Test.InRange range && range.values().runs().size() > 1) {
        List<Formula> tests = new ArrayList<>();
        for (List<Integers.Run> runs : halves(range.values().runs())) {
          tests.add(
              new Test.InRange(
                  range.subject(),
                  Integers.union(runs.stream().map(Integers.Run::asSet).toList())));
        }
        return decide(tests.get(0), yes, jumpTo(decide(tests.get(1), yes, no)));
      }
    }
    return Plan.branch(condition, yes, no);
  }

  private static <T> List<List<T>> halves(List<T> items) {
    return List.of(
        items.subList(0, items.size() / 2), items.subList(items.size() / 2, items.size()));
  }

  private static int labelCount(Plan.Switch choice) {
    return choice.cases().stream().mapToInt(each -> each.labels().size()).sum();
  }

  /** In a ladder, a case that fails would fall into what is meant for the other classes. */
  private static boolean isLadder(Plan.Switch choice) {
    return labelCount(choice) <= LONGEST_LADDER
        && (choice.otherwise().isNothing()
            || choice.cases().stream().noneMatch(each -> each.body().canFail()));
  }

  private static Plan ladder(Plan.Switch choice) {
    Stream<Plan> rungs =
        choice.cases().stream()
            .map(
                each ->
                    Plan.branch(
                        Formula.any(
                            each.labels().stream()
                                .<Formula>map(
                                    label ->
                                        new Test.IsInstance(
                                            choice.selector().subject(), (Type) label))
                                .toList()),
                        each.body(),
                        Plan.nothing()));
    return Plan.sequence(Stream.concat(rungs, Stream.of(choice.otherwise())).toList());
  }

  /** Each method is filled, so that most values need only one jump that cannot be predicted. */
  private Plan table(Plan.Switch choice, Plan next) {
    Plan otherwise =
        choice.otherwise().isNothing() ? Plan.nothing() : outline(choice.otherwise(), next);
    Selector selector = choice.selector().numberedFrom(1);
    List<Plan.Case> cases = new ArrayList<>();
    for (Plan.Case each : choice.cases()) {
      Plan body =
          sizes.of(each.body()) > WORTH_A_METHOD || each.labels().size() > CASES_PER_METHOD
              ? outline(each.body(), next)
              : each.body();
      for (int start = 0; start < each.labels().size(); start += CASES_PER_METHOD) {
        cases.add(
            new Plan.Case(
                each.labels()
                    .subList(start, Math.min(each.labels().size(), start + CASES_PER_METHOD)),
                body));
      }
    }
    List<List<Type>> groups = new ArrayList<>();
    List<Plan.Jump> methods = new ArrayList<>();
    for (List<Plan.Case> part : packed(selector, cases, otherwise, CASES_PER_METHOD)) {
      methods.add(
          (Plan.Jump) jumpTo(Plan.sequence(List.of(Plan.select(selector, part, otherwise), next))));
      groups.add(
          part.stream().flatMap(each -> each.labels().stream()).map(Type.class::cast).toList());
      selector = selector.numberedFrom(selector.position() + groups.get(groups.size() - 1).size());
    }
    return new Plan.Table(selector.subject(), groups, methods);
  }

  private Plan fitSwitch(Plan.Switch choice, Plan next, boolean mayBucket) {
    Selector selector = choice.selector();
    List<Plan.Case> cases = new ArrayList<>(choice.cases());
    Plan otherwise =
        choice.otherwise().isNothing() ? Plan.nothing() : outline(choice.otherwise(), next);
    long size = sizes.of(Plan.select(selector, cases, otherwise));
    List<Integer> largestFirst = new ArrayList<>(IntStream.range(0, cases.size()).boxed().toList());
    largestFirst.sort(Comparator.comparingInt(i -> -sizes.of(choice.cases().get(i).body())));
    for (int index : largestFirst) {
      Plan.Case each = cases.get(index);
      if (size > MAX_SIZE && sizes.of(each.body()) > WORTH_A_METHOD + sizes.ofJump()) {
        size -= sizes.of(each.body()) - sizes.ofJump();
        cases.set(index, new Plan.Case(each.labels(), outline(each.body(), next)));
      }
    }
    if (size <= MAX_SIZE) {
      return Plan.sequence(List.of(Plan.select(selector, cases, otherwise), next));
    }
    List<Plan.Case> single = new ArrayList<>();
    for (Plan.Case each : cases) {
      Plan body = each.labels().size() > 1 ? outline(each.body(), next) : each.body();
      each.labels().forEach(label -> single.add(new Plan.Case(List.of(label), body)));
    }
    return mayBucket
        ? inBuckets(selector, single, otherwise, next)
        : inTurn(selector, single, otherwise, next);
  }

  /** Too many labels for one method: a first switch on their hash codes picks the method. */
  private Plan inBuckets(Selector selector, List<Plan.Case> cases, Plan otherwise, Plan next) {
    int count =
        Math.min(MAX_BUCKETS, 2 * sizes.of(Plan.select(selector, cases, otherwise)) / MAX_SIZE + 1);
    Map<Integer, List<Plan.Case>> buckets = new TreeMap<>();
    for (Plan.Case each : cases) {
      buckets
          .computeIfAbsent(
              Math.floorMod(each.labels().get(0).hashCode(), count), key -> new ArrayList<>())
          .add(each);
    }
    List<Plan.Case> first = new ArrayList<>();
    buckets.forEach(
        (bucket, own) ->
            first.add(
                new Plan.Case(List.of(bucket), jumpTo(inTurn(selector, own, otherwise, next)))));
    return fit(Plan.select(selector.inBuckets(count), first, otherwise), next);
  }

  /** Switches that each hand on to the next what they have no label for. */
  private Plan inTurn(Selector selector, List<Plan.Case> cases, Plan otherwise, Plan next) {
    List<List<Plan.Case>> methods = packed(selector, cases, otherwise, cases.size());
    Plan body = otherwise;
    for (int i = methods.size() - 1; i >= 0; i--) {
      body = Plan.sequence(List.of(Plan.select(selector, methods.get(i), jumpTo(body)), next));
    }
    return body;
  }

  /** The cases in order, with as many to a method as fit, and at least one. */
  private List<List<Plan.Case>> packed(
      Selector selector, List<Plan.Case> cases, Plan otherwise, int most) {
    int room = MAX_SIZE - sizes.of(Plan.select(selector, List.of(), otherwise)) - sizes.ofJump();
    List<List<Plan.Case>> methods = new ArrayList<>();
    int left = 0;
    for (Plan.Case each : cases) {
      int size = Sizes.ofLabels(selector, each) + sizes.of(each.body());
      if (methods.isEmpty() || size > left || methods.get(methods.size() - 1).size() == most) {
        methods.add(new ArrayList<>());
        left = room;
      }
      methods.get(methods.size() - 1).add(each);
      left -= size;
    }
    return methods;
  }
}
