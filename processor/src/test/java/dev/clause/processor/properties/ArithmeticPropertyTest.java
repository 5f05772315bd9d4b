package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertWithMessage;

import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.Sums;
import dev.clause.processor.generators.Sums.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;

/** Holds the analysis of arithmetic to brute force over bytes, and to Z3 over ints and longs. */
class ArithmeticPropertyTest {
  private static final int FUNCTIONS = 6;
  private static final Tally NARROW = new Tally();
  private static final Tally WIDE = new Tally();

  /** The first argument is in one of the ranges, if there are any, and the guard holds. */
  private record Draw(List<int[]> ranges, Sum<Boolean> guard) {
    static Draw of(Dice dice, Sums sums) {
      List<int[]> ranges =
          dice.several(
              dice.oneIn(3) ? 1 + dice.below(3) : 0,
              () -> {
                int low = dice.below(16) - 4;
                return new int[] {low, low + dice.below(2) * dice.below(6)};
              });
      return new Draw(
          ranges,
          !ranges.isEmpty() && dice.oneIn(2)
              ? new Sum<>("true", "true", arguments -> true)
              : sums.guard(1 + dice.below(2)));
    }

    String sides(int count) {
      return ranges.stream()
          .limit(count)
          .map(range -> range[0] + ".." + range[1])
          .collect(Collectors.joining(" or ", "(", ""));
    }

    String text() {
      return (ranges.isEmpty() ? "" : sides(ranges.size()) + ") = ") + "a, b when " + guard.text();
    }

    String smt() {
      return ranges.isEmpty()
          ? guard.smt()
          : ranges.stream()
              .map(
                  range ->
                      " (<= "
                          + Sums.literal(range[0]).smt()
                          + " x0 "
                          + Sums.literal(range[1]).smt()
                          + ")")
              .collect(Collectors.joining("", "(and (or false", ") " + guard.smt() + ")"));
    }

    /** The side that matches, or -1. */
    int match(Long[] arguments) {
      int side = 0;
      while (side < ranges.size()
          && (arguments[0] == null
              || arguments[0] < ranges.get(side)[0]
              || arguments[0] > ranges.get(side)[1])) {
        side++;
      }
      try {
        return (ranges.isEmpty() || side < ranges.size()) && guard.value().apply(arguments)
            ? side
            : -1;
      } catch (ArithmeticException | NullPointerException fails) {
        return -1;
      }
    }
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void overBytes(@ForAll long seed) {
    Dice dice = new Dice(seed);
    for (int function = 0; function < FUNCTIONS; function++) {
      Sums sums = new Sums(dice, false);
      List<Draw> clauses = dice.several(2 + dice.below(4), () -> Draw.of(dice, sums));
      boolean isBoxed = dice.oneIn(4);
      Verdicts verdicts =
          Verdicts.of(
              "",
              isBoxed ? "Byte x, byte y" : "byte x, byte y",
              clauses.stream().map(Draw::text).toList());
      Set<List<Integer>> sides = new HashSet<>();
      boolean fallsThrough = false;
      for (long a = Byte.MIN_VALUE - (isBoxed ? 1L : 0L); a <= Byte.MAX_VALUE; a++) {
        for (long b = Byte.MIN_VALUE; b <= Byte.MAX_VALUE; b++) {
          List<Integer> chosen =
              choose(clauses, new Long[] {a < Byte.MIN_VALUE ? null : Long.valueOf(a), b});
          fallsThrough |= chosen == null && a >= Byte.MIN_VALUE;
          Optional.ofNullable(chosen).ifPresent(sides::add);
        }
      }
      NARROW.check(
          verdicts,
          clauses.size(),
          sides.stream().map(each -> each.get(0)).collect(Collectors.toSet()),
          fallsThrough,
          sums.isLinear);
      for (List<Integer> side : sides) {
        int start =
            clauses.get(side.get(0)).sides(side.get(1)).length()
                + (side.get(1) == 0 ? 0 : " or ".length());
        assertWithMessage(verdicts.source())
            .that(verdicts.needlessSides())
            .doesNotContain(side.get(0) + "@" + start);
      }
      if (verdicts.example() != null) {
        Long[] example =
            Stream.of(verdicts.example().split(", ", -1))
                .map(each -> each.equals("_") ? 0 : Long.parseLong(each.replaceAll("\\.\\..*", "")))
                .toArray(Long[]::new);
        assertWithMessage("%s\n%s", verdicts.source(), verdicts.example())
            .that(choose(clauses, example))
            .isNull();
      }
    }
  }

  private static List<Integer> choose(List<Draw> clauses, Long[] arguments) {
    for (int i = 0; i < clauses.size(); i++) {
      int side = clauses.get(i).match(arguments);
      if (side >= 0) {
        return List.of(i, side);
      }
    }
    return null;
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void overIntsAndLongs(@ForAll long seed) {
    Dice dice = new Dice(seed);
    try (Context z3 = new Context(Map.of("rlimit", "3000000"))) {
      for (int function = 0; function < FUNCTIONS; function++) {
        Sums sums = new Sums(dice, true);
        List<Draw> clauses = dice.several(2 + dice.below(4), () -> Draw.of(dice, sums));
        boolean isLong = dice.oneIn(2);
        Verdicts verdicts =
            Verdicts.of(
                "int pin;",
                isLong ? "long x, int y" : "int x, int y",
                clauses.stream().map(Draw::text).toList());
        StringBuilder earlier = new StringBuilder(Sums.DEFINITIONS);
        for (int i = 0; i < 3; i++) {
          BigInteger limit = BigInteger.ONE.shiftLeft(isLong && i == 0 ? 63 : 31);
          earlier.append(
              "(declare-const x%1$d Int) (assert (and (<= (- %2$d) x%1$d) (< x%1$d %2$d)))"
                  .formatted(i, limit));
        }
        List<Status> answers = new ArrayList<>();
        for (String smt :
            Stream.concat(clauses.stream().map(Draw::smt), Stream.of("true")).toList()) {
          com.microsoft.z3.Solver solver = z3.mkSimpleSolver();
          solver.fromString(earlier + "(assert " + smt + ")");
          answers.add(solver.check());
          earlier.append("(assert (not ").append(smt).append("))");
        }
        Set<Integer> reached =
            IntStream.range(0, clauses.size())
                .filter(i -> answers.get(i) == Status.SATISFIABLE)
                .boxed()
                .collect(Collectors.toSet());
        WIDE.check(
            verdicts,
            clauses.size(),
            reached,
            answers.get(clauses.size()) == Status.SATISFIABLE,
            !answers.contains(Status.UNKNOWN));
      }
    }
  }

  @AfterContainer
  static void mostDeadClausesAreFound() {
    NARROW.requireMost("bytes");
    WIDE.requireMost("ints and longs");
  }
}
