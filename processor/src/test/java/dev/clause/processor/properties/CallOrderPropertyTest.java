package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * No accessor, view or call runs unless trying the clauses in turn, each from left to right, would
 * run it.
 */
class CallOrderPropertyTest {
  /** A test of the two probes, which notes each thing that it runs. */
  private record Step(String text, BiPredicate<int[], List<String>> passes) {}

  private static final String PROBES =
      """
      import dev.clause.*; import java.util.*;
      @SuppressWarnings({"clause:unreachable", "clause:redundant"})
      public class Order {
        static final List<String> LOG = new ArrayList<>();
        static int ran(String what, int answer) { LOG.add(what); return answer; }
        record Probe(int id, int value) {
          int low() { return ran(id + "low", value % 2); }
          int high() { return ran(id + "high", value / 2); }
          int ask(int site) { return ran(id + "ask" + site, (value + site) % 3); }
          Probe next(int site) { return ran(id + "next" + site, value % 3) == 0 ? null : this; }
        }
        private static Optional<Integer> third(Probe p) { return ran(p.id + "third", p.value) == 0 ? Optional.empty() : Optional.of(p.value % 3); }
        private final Probe own;
        Order(Probe own) { this.own = own; }
        Probe subject() { ran("subject", 0); return own; }
        static List<Object> run(int a, int b) { LOG.clear(); return List.of(new Order(new Probe(0, a)).f(new Probe(1, b)), LOG); }
      """;

  private int sites;

  private static Step reads(String text, String what, int probe, IntPredicate test) {
    return new Step(text, (values, log) -> log.add(probe + what) && test.test(values[probe]));
  }

  private static Step joined(String format, Step a, Step b, boolean both) {
    return new Step(
        format.formatted(a.text, b.text), both ? a.passes.and(b.passes) : a.passes.or(b.passes));
  }

  private static Step pattern(Dice dice, int probe, int depth) {
    int n = dice.below(2);
    return switch (dice.below(depth == 0 ? 4 : 7)) {
      case 0 -> new Step("_", (values, log) -> true);
      case 1 -> reads("%{low: " + n + "}", "low", probe, value -> value % 2 == n);
      case 2 ->
          reads(
              (dice.oneIn(2) ? "%Probe" : "%") + "{high: " + n + "}",
              "high",
              probe,
              value -> value / 2 == n);
      case 3 -> reads("third(" + n + ")", "third", probe, value -> value != 0 && value % 3 == n);
      case 4 ->
          joined(
              "(%s or %s)",
              pattern(dice, probe, depth - 1), pattern(dice, probe, depth - 1), false);
      default ->
          joined(
              "(%s = %s)", pattern(dice, probe, depth - 1), pattern(dice, probe, depth - 1), true);
    };
  }

  /**
   * Only a guard without {@code not} and {@code or} may meet a null, which would fail all of it.
   */
  private Step guard(Dice dice, int depth) {
    int site = sites++;
    int roll = dice.below(depth == 0 ? 1 : 4);
    if (roll == 0) {
      return reads(
          "p.ask(" + site + ") in 1..2", "ask" + site, 1, value -> (value + site) % 3 != 0);
    }
    Step first = guard(dice, depth - 1);
    return roll == 1
        ? new Step("not (" + first.text + ")", first.passes.negate())
        : joined(
            roll == 2 ? "(%s and %s)" : "(%s or %s)", first, guard(dice, depth - 1), roll == 2);
  }

  private Step clause(Dice dice) {
    Step clause = joined("%s, %s", pattern(dice, 0, 2), pattern(dice, 1, 2), true);
    int site = sites++;
    Step chained =
        joined(
            "%s%s",
            reads("p.next(" + site + ")", "next" + site, 1, value -> value % 3 != 0),
            reads(".ask(" + site + ") == 1", "ask" + site, 1, value -> (value + site) % 3 == 1),
            true);
    return dice.oneIn(3)
        ? clause
        : joined("%s when %s", clause, dice.oneIn(3) ? chained : guard(dice, 2), true);
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void nothingRunsEarlyAndViewsCallsAndSubjectsRunOnce(
      @ForAll long seed, @ForAll Toolchain toolchain) {
    Dice dice = new Dice(seed);
    sites = 0;
    List<Step> clauses = dice.several(dice.oneIn(5) ? 150 : 2 + dice.below(10), () -> clause(dice));
    String source =
        PROBES
            + IntStream.range(0, clauses.size())
                .mapToObj(i -> "@Clause(\"" + clauses.get(i).text + " -> " + i + "\")\n")
                .collect(Collectors.joining())
            + "@Head(match = \"subject, p\", otherwise = \"-1\") int f(Probe p) { return OrderDispatcher.f(this, p); } }";
    ClassLoader loader = toolchain.compile(source).clean().loader();
    for (int pair = 0; pair < 36; pair++) {
      int[] values = {pair / 6, pair % 6};
      List<String> inTurn = new ArrayList<>();
      int expected =
          IntStream.range(0, clauses.size())
              .filter(i -> clauses.get(i).passes.test(values, inTurn))
              .findFirst()
              .orElse(-1);
      List<?> answer = (List<?>) Build.call(loader, "Order", "run", values[0], values[1]);
      List<String> ran = ((List<?>) answer.get(1)).stream().map(String::valueOf).toList();
      String context =
          Arrays.toString(values) + " ran " + ran + "\n" + source.substring(PROBES.length());
      assertWithMessage(context).that(answer.get(0)).isEqualTo(expected);
      assertWithMessage(context)
          .that(inTurn)
          .containsAtLeastElementsIn(
              ran.stream().filter(each -> !each.equals("subject")).distinct().toList());
      assertWithMessage(context)
          .that(
              ran.stream().filter(each -> !each.endsWith("low") && !each.endsWith("high")).toList())
          .containsNoDuplicates();
    }
  }
}
