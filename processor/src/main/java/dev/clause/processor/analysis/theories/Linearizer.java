package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds integers that give quantities the values wanted of them. Each operation becomes new
 * unknowns and linear inequalities. Where that takes a choice, such as the sign of a dividend, the
 * choice is made only if a solution breaks it.
 */
final class Linearizer {
  /** A quantity, and the values that it may have. */
  public record Wanted(Quantity quantity, Integers values) {}

  /** One of two lists of rows must hold. */
  private record Choice(List<Linear> first, List<Linear> second) {}

  private record Member(Linear sum, Integers values) {}

  private final Budget budget;
  private final Map<Quantity, Linear> sums = new HashMap<>();
  private final Map<List<Object>, Linear> quotients = new HashMap<>();
  private final Map<Linear, NavigableMap<Integer, Linear>> shifts = new LinkedHashMap<>();
  private final List<Linear> rows = new ArrayList<>();
  private final List<Choice> choices = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private int unknowns;

  private Linearizer(Budget budget) {
    this.budget = budget;
  }

  /**
   * Null if there are none. It starts from a guess, and takes in only what the values so far get
   * wrong.
   */
  static @Nullable Map<Subject, BigInteger> solve(
      List<Wanted> all, Map<Subject, BigInteger> guess, Budget budget) {
    Linearizer linearizer = new Linearizer(budget);
    Map<Subject, BigInteger> values = new HashMap<>(guess);
    while (true) {
      budget.spend(8 * all.size());
      Wanted broken =
          all.stream()
              .filter(each -> !each.values.contains(each.quantity.at(values)))
              .findFirst()
              .orElse(null);
      if (broken == null) {
        return values;
      }
      if (!linearizer.solveWith(broken, values)) {
        return null;
      }
    }
  }

  private boolean solveWith(Wanted wanted, Map<Subject, BigInteger> values) {
    if (wanted.values.isEmpty()) {
      return false;
    }
    Linear sum = sumOf(wanted.quantity);
    members.add(new Member(sum, wanted.values));
    if (wanted.values.isBounded()) {
      rows.addAll(between(wanted.values.min(), sum, wanted.values.max()));
    }
    List<Linear> all = new ArrayList<>(rows);
    shifts
        .values()
        .forEach(
            chain ->
                chain.forEach(
                    (bits, shifted) -> {
                      Map.Entry<Integer, Linear> next = chain.higherEntry(bits);
                      if (next != null) {
                        BigInteger unit = BigInteger.ONE.shiftLeft(next.getKey() - bits);
                        all.addAll(
                            between(
                                BigInteger.ZERO,
                                shifted.plus(unit.negate(), next.getValue()),
                                unit.subtract(BigInteger.ONE)));
                      }
                    }));
    BigInteger[] solution = search(all);
    if (solution == null) {
      return false;
    }
    sums.forEach(
        (quantity, linear) -> {
          if (quantity instanceof Quantity.Unknown unknown) {
            values.put(unknown.subject(), linear.at(solution));
          }
        });
    return true;
  }

  private BigInteger @Nullable [] search(List<Linear> given) {
    BigInteger[] solution = Inequalities.solve(given, unknowns, budget);
    List<List<Linear>> ways = solution == null ? List.of() : waysToMend(solution);
    if (ways == null) {
      return solution;
    }
    for (List<Linear> way : ways) {
      BigInteger[] found = search(Stream.concat(given.stream(), way.stream()).toList());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Null if the solution breaks nothing. */
  private @Nullable List<List<Linear>> waysToMend(BigInteger[] solution) {
    for (Choice choice : choices) {
      if (!hold(choice.first, solution) && !hold(choice.second, solution)) {
        return List.of(choice.first, choice.second);
      }
    }
    for (Member member : members) {
      BigInteger value = member.sum.at(solution);
      if (!member.values.contains(value)) {
        Integers above = member.values.intersect(Integers.atLeast(value));
        Integers below = member.values.intersect(Integers.atMost(value));
        List<List<Linear>> ways = new ArrayList<>();
        if (!above.isEmpty()) {
          ways.add(List.of(member.sum.plus(above.min().negate())));
        }
        if (!below.isEmpty()) {
          ways.add(List.of(member.sum.negated().plus(below.max())));
        }
        return ways;
      }
    }
    return null;
  }

  private static boolean hold(List<Linear> rows, BigInteger[] solution) {
    return rows.stream().allMatch(row -> row.at(solution).signum() >= 0);
  }

  private static List<Linear> between(BigInteger low, Linear sum, BigInteger high) {
    return List.of(sum.plus(low.negate()), sum.negated().plus(high));
  }

  private Linear newUnknown() {
    return Linear.unknown(unknowns++);
  }

  private Linear sumOf(Quantity quantity) {
    Linear sum = sums.get(quantity);
    if (sum == null) {
      budget.spend(unknowns + 8);
      sum =
          quantity instanceof Quantity.Applied applied
              ? applied(applied.operation(), sumOf(applied.left()), sumOf(applied.right()))
              : quantity instanceof Quantity.Known known ? Linear.of(known.value()) : newUnknown();
      sums.put(quantity, sum);
    }
    return sum;
  }

  private Linear applied(Operation operation, Linear a, Linear b) {
    BigInteger known = b.constant();
    return switch (operation) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case NEGATE -> a.negated();
      case MULTIPLY -> a.times(known);
      case DIV -> quotient(a, known.abs()).times(BigInteger.valueOf(known.signum()));
      case REM -> a.plus(known.abs().negate(), quotient(a, known.abs()));
      case BSL -> shiftedRight(a, -known.intValue());
      case BSR -> shiftedRight(a, known.intValue());
      case BAND -> masked(a, known);
      case BOR -> a.plus(b).minus(masked(a, known));
      case BXOR -> a.plus(b).plus(BigInteger.TWO.negate(), masked(a, known));
      case ABS -> greater(a, a.negated());
      case MAX -> greater(a, b);
      case MIN -> greater(a.negated(), b.negated()).negated();
      default -> throw new IllegalStateException(operation.name());
    };
  }

  /** It is truncated towards zero, so what is left over has the dividend's sign. */
  private Linear quotient(Linear dividend, BigInteger divisor) {
    return quotients.computeIfAbsent(
        List.of(dividend, divisor),
        key -> {
          Linear quotient = newUnknown();
          Linear rest = dividend.plus(divisor.negate(), quotient);
          BigInteger most = divisor.subtract(BigInteger.ONE);
          rows.addAll(between(most.negate(), rest, most));
          choices.add(
              new Choice(List.of(quotient, rest), List.of(quotient.negated(), rest.negated())));
          return quotient;
        });
  }

  /**
   * The shifts of one number form a chain, in which each is the one before, divided and rounded
   * down.
   */
  private Linear shiftedRight(Linear number, int bits) {
    return bits <= 0
        ? number.times(BigInteger.ONE.shiftLeft(-bits))
        : shifts
            .computeIfAbsent(number, key -> new TreeMap<>(Map.of(0, number)))
            .computeIfAbsent(bits, key -> newUnknown());
  }

  /**
   * Where a run of ones starts, the bits from there up are added; where it ends, they are taken
   * away again.
   */
  private Linear masked(Linear number, BigInteger mask) {
    Linear sum = Linear.ZERO;
    for (int bit = 0; bit <= mask.bitLength(); bit++) {
      budget.spend(unknowns + 1);
      if (mask.testBit(bit) != (bit > 0 && mask.testBit(bit - 1))) {
        sum =
            sum.plus(
                BigInteger.valueOf(mask.testBit(bit) ? 1 : -1).shiftLeft(bit),
                shiftedRight(number, bit));
      }
    }
    return sum;
  }

  private Linear greater(Linear a, Linear b) {
    Linear greater = newUnknown();
    rows.addAll(List.of(greater.minus(a), greater.minus(b)));
    choices.add(new Choice(List.of(a.minus(greater)), List.of(b.minus(greater))));
    return greater;
  }
}
