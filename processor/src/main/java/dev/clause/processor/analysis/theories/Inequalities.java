package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.match.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves linear inequalities in integers, by Pugh's Omega test. An equation removes an unknown by
 * substitution. Otherwise one is removed by pairing each of its lower bounds with each upper bound,
 * which is exact if one of each pair has the factor 1.
 */
final class Inequalities {
  private static final int STEPS_PER_FACTOR = 4;

  private final int unknowns;
  private final Budget budget;

  private Inequalities(int unknowns, Budget budget) {
    this.unknowns = unknowns;
    this.budget = budget;
  }

  /** Values at which no row is negative, or null if there are none. */
  static BigInteger @Nullable [] solve(List<Linear> rows, int unknowns, Budget budget) {
    return new Inequalities(unknowns, budget).solve(rows);
  }

  private void spend(long rows) {
    budget.spend((int) Math.min(Integer.MAX_VALUE, (rows + 1) * (unknowns + 1) * STEPS_PER_FACTOR));
  }

  private BigInteger @Nullable [] solve(List<Linear> given) {
    spend(given.size());
    Map<List<BigInteger>, Linear> tightest = new LinkedHashMap<>();
    for (Linear row : given) {
      if (!row.factors().isEmpty()) {
        Linear reduced = row.dividedBy(row.divisor());
        tightest.merge(
            reduced.factors(),
            reduced,
            (a, b) -> a.constant().compareTo(b.constant()) <= 0 ? a : b);
      } else if (row.constant().signum() < 0) {
        return null;
      }
    }
    List<Linear> rows = List.copyOf(tightest.values());
    Band narrowest = null;
    for (Linear row : rows) {
      Linear opposite = tightest.get(row.negated().factors());
      Band band = opposite == null ? null : new Band(row, row.constant().add(opposite.constant()));
      narrowest =
          band != null && (narrowest == null || band.width.compareTo(narrowest.width) < 0)
              ? band
              : narrowest;
    }
    if (narrowest != null && narrowest.width.signum() <= 0) {
      return tryEach(narrowest, rows);
    }
    if (rows.isEmpty()) {
      return Collections.nCopies(unknowns, BigInteger.ZERO).toArray(BigInteger[]::new);
    }
    return eliminate(easiest(rows), rows, narrowest);
  }

  /** A row whose value lies from zero to the width. */
  private record Band(Linear row, BigInteger width) {}

  private BigInteger @Nullable [] tryEach(Band band, List<Linear> rows) {
    for (BigInteger value = BigInteger.ZERO;
        value.compareTo(band.width) <= 0;
        value = value.add(BigInteger.ONE)) {
      BigInteger[] values = solveWithZero(band.row.plus(value.negate()), rows);
      if (values != null) {
        return values;
      }
    }
    return null;
  }

  /**
   * Euclid's algorithm on the equation's factors, each step a change of unknown, until one factor
   * is 1.
   */
  private BigInteger @Nullable [] solveWithZero(Linear equation, List<Linear> rows) {
    spend(rows.size());
    BigInteger divisor = equation.divisor();
    if (equation.constant().mod(divisor).signum() != 0) {
      return null;
    }
    Linear reduced = equation.dividedBy(divisor);
    int index =
        IntStream.range(0, unknowns)
            .filter(i -> reduced.factor(i).signum() != 0)
            .boxed()
            .min(Comparator.comparing(i -> reduced.factor(i).abs()))
            .orElseThrow();
    Linear positive = reduced.factor(index).signum() > 0 ? reduced : reduced.negated();
    boolean isUnit = positive.factor(index).equals(BigInteger.ONE);
    Linear own = Linear.unknown(index);
    Linear value =
        isUnit
            ? own.minus(positive)
            : own.plus(own).minus(positive.dividedBy(positive.factor(index)));
    List<Linear> changed = rows.stream().map(row -> row.substituting(index, value)).toList();
    BigInteger[] values =
        isUnit ? solve(changed) : solveWithZero(positive.substituting(index, value), changed);
    if (values != null) {
      values[index] = value.at(values);
    }
    return values;
  }

  /** The rows that bound one unknown. */
  private record Bounds(int index, List<Linear> lower, List<Linear> upper) {

    BigInteger greatestFactor(List<Linear> side) {
      return side.stream()
          .map(row -> row.factor(index).abs())
          .reduce(BigInteger.ONE, BigInteger::max);
    }

    long pairs() {
      return (long) lower.size() * upper.size();
    }
  }

  private Bounds easiest(List<Linear> rows) {
    return IntStream.range(0, unknowns)
        .mapToObj(
            i ->
                new Bounds(
                    i,
                    rows.stream().filter(row -> row.factor(i).signum() > 0).toList(),
                    rows.stream().filter(row -> row.factor(i).signum() < 0).toList()))
        .filter(bounds -> !bounds.lower.isEmpty() || !bounds.upper.isEmpty())
        .min(
            Comparator.comparing(
                    (Bounds bounds) ->
                        bounds
                            .greatestFactor(bounds.lower)
                            .min(bounds.greatestFactor(bounds.upper)))
                .thenComparingLong(Bounds::pairs))
        .orElseThrow();
  }

  private BigInteger @Nullable [] eliminate(
      Bounds bounds, List<Linear> rows, @Nullable Band narrowest) {
    BigInteger[] values = solve(shadow(bounds, rows, false));
    if (values == null || choose(bounds, values)) {
      return values;
    }
    // There is room between the bounds, but perhaps no integer. Ask for so much room that there
    // must be one.
    values = solve(shadow(bounds, rows, true));
    if (values != null && choose(bounds, values)) {
      return values;
    }
    // Any other solution lies close to a lower bound.
    BigInteger most = bounds.greatestFactor(bounds.upper);
    List<Band> bands =
        bounds.lower.stream()
            .map(
                row ->
                    new Band(
                        row,
                        Linear.floor(
                            row.factor(bounds.index)
                                .multiply(most.subtract(BigInteger.ONE))
                                .subtract(most),
                            most)))
            .toList();
    BigInteger cases =
        bands.stream()
            .map(band -> band.width.add(BigInteger.ONE))
            .reduce(BigInteger.ZERO, BigInteger::add);
    for (Band band :
        narrowest != null && narrowest.width.compareTo(cases) < 0 ? List.of(narrowest) : bands) {
      values = tryEach(band, rows);
      if (values != null) {
        return values;
      }
    }
    return null;
  }

  private List<Linear> shadow(Bounds bounds, List<Linear> rows, boolean withRoom) {
    spend(bounds.pairs());
    List<Linear> shadow =
        new ArrayList<>(
            rows.stream().filter(row -> row.factor(bounds.index).signum() == 0).toList());
    for (Linear lower : bounds.lower) {
      for (Linear upper : bounds.upper) {
        BigInteger a = lower.factor(bounds.index);
        BigInteger b = upper.factor(bounds.index).negate();
        BigInteger room =
            withRoom
                ? a.subtract(BigInteger.ONE).multiply(b.subtract(BigInteger.ONE))
                : BigInteger.ZERO;
        shadow.add(lower.times(b).plus(a, upper).plus(room.negate()));
      }
    }
    return shadow;
  }

  /** Gives the unknown the value nearest to zero that its bounds allow, if they allow any. */
  private static boolean choose(Bounds bounds, BigInteger[] values) {
    values[bounds.index] = BigInteger.ZERO;
    Integers allowed = Integers.ALL;
    for (Linear row : bounds.lower) {
      allowed =
          allowed.intersect(
              Integers.atLeast(Linear.floor(row.at(values), row.factor(bounds.index)).negate()));
    }
    for (Linear row : bounds.upper) {
      allowed =
          allowed.intersect(
              Integers.atMost(Linear.floor(row.at(values), row.factor(bounds.index).negate())));
    }
    values[bounds.index] = allowed.isEmpty() ? BigInteger.ZERO : allowed.nearestToZero();
    return !allowed.isEmpty();
  }
}
