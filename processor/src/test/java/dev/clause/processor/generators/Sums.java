package dev.clause.processor.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Random arithmetic on {@code a}, {@code b} and a pin, each with its meaning in Java and in
 * SMT-LIB.
 */
public final class Sums {
  /** Its value throws where a guard fails. */
  public record Sum<T>(String text, String smt, Function<Long[], T> value) {}

  private static final long[] SMALL = {0, 1, 2, 3, 4, 5, 6, 10, 12, 15, 100, -1, -2, -3, -8};
  private static final long[] WIDE = {
    400, 1000, 65_536, 86_400, 1_000_003, Integer.MAX_VALUE, -4096
  };
  public static final String DEFINITIONS =
      """
      (define-fun cut ((x Int) (y Int)) Int (ite (>= x 0) (div x y) (- (div (- x) y))))
      (define-fun bit ((x Int) (place Int)) Int (* place (mod (div x place) 2)))
      """;

  private final Dice dice;
  private final boolean isWide;
  private final List<Sum<Long>> used = new ArrayList<>();
  public boolean isLinear = true;

  public Sums(Dice dice, boolean isWide) {
    this.dice = dice;
    this.isWide = isWide;
  }

  long number() {
    return isWide && dice.oneIn(5)
        ? WIDE[dice.below(WIDE.length)]
        : SMALL[dice.below(SMALL.length)];
  }

  public static Sum<Long> literal(long value) {
    return new Sum<>("" + value, value < 0 ? "(- " + -value + ")" : "" + value, arguments -> value);
  }

  static Sum<Long> variable(int index) {
    return new Sum<>(
        List.of("a", "b", "^pin").get(index),
        "x" + index,
        arguments -> Objects.requireNonNull(arguments[index]));
  }

  private Sum<Long> sum(int depth) {
    if (depth == 0) {
      return variable(dice.oneIn(3) ? 1 + dice.below(isWide ? 2 : 1) : 0);
    }
    if (!used.isEmpty() && dice.oneIn(4)) {
      return dice.pick(used);
    }
    Sum<Long> made = operation(sum(dice.below(depth)), sum(dice.below(depth)));
    used.add(made);
    return made;
  }

  private Sum<Long> operation(Sum<Long> x, Sum<Long> y) {
    long value = number();
    Sum<Long> c = literal(value);
    Sum<Long> divisor = literal(value == 0 ? 7 : value);
    Sum<Long> mask = literal(SMALL[dice.below(SMALL.length)]);
    int bits = dice.below(5);
    if (!isWide && dice.oneIn(25)) {
      isLinear = false;
      return dice.oneIn(2)
          ? of("rem(%s, %s)", "", x, y, (p, q) -> p % q)
          : of("(%s * %s)", "", x, y, (p, q) -> p * q);
    }
    return switch (dice.below(16)) {
      case 0 -> of("(%s + %s)", "(+ %s %s)", x, y, Long::sum);
      case 1 -> of("(%s - %s)", "(- %s %s)", x, dice.oneIn(2) ? y : c, (p, q) -> p - q);
      case 2 -> of("(%s * %s)", "(* %s %s)", x, c, (p, q) -> p * q);
      case 3, 4, 5 ->
          of("rem(%s, %s)", "(- %1$s (* %2$s (cut %1$s %2$s)))", x, divisor, (p, q) -> p % q);
      case 6, 7 -> of("div(%s, %s)", "(cut %s %s)", x, divisor, (p, q) -> p / q);
      case 8, 9 -> of("band(%s, %s)", band(mask), x, mask, (p, q) -> p & q);
      case 10 ->
          dice.oneIn(2)
              ? of("bor(%s, %s)", "(- (+ %1$s %2$s) " + band(mask) + ")", x, mask, (p, q) -> p | q)
              : of(
                  "bxor(%s, %s)",
                  "(- (+ %1$s %2$s) (* 2 " + band(mask) + "))", x, mask, (p, q) -> p ^ q);
      case 11 ->
          dice.oneIn(2)
              ? of("bsl(%s, %s)", "(* %s " + (1 << bits) + ")", x, literal(bits), (p, q) -> p << q)
              : of(
                  "bsr(%s, %s)",
                  "(div %s " + (1 << bits) + ")", x, literal(bits), (p, q) -> p >> q);
      case 12 -> of("abs(%s)", "(abs %s)", x, x, (p, q) -> Math.abs(p));
      case 13 ->
          of("min(%s, %s)", "(ite (< %1$s %2$s) %1$s %2$s)", x, dice.oneIn(2) ? y : c, Math::min);
      case 14 ->
          of("max(%s, %s)", "(ite (> %1$s %2$s) %1$s %2$s)", x, dice.oneIn(2) ? y : c, Math::max);
      default -> of("(-%s)", "(- %s)", x, x, (p, q) -> -p);
    };
  }

  /** Bit by bit; a negative mask keeps all but the bits of its complement. */
  private static String band(Sum<Long> mask) {
    long value = mask.value.apply(null);
    long bits = value < 0 ? ~value : value;
    String sum =
        IntStream.range(0, 8)
            .filter(bit -> (bits >> bit & 1) == 1)
            .mapToObj(bit -> " (bit %1$s " + (1 << bit) + ")")
            .collect(Collectors.joining("", "(+ 0 0", ")"));
    return value < 0 ? "(- %1$s " + sum + ")" : sum;
  }

  private static <A, T> Sum<T> of(
      String text, String smt, Sum<A> x, Sum<A> y, BiFunction<A, A, T> meaning) {
    return new Sum<>(
        text.formatted(x.text, y.text),
        smt.formatted(x.smt, y.smt),
        arguments -> meaning.apply(x.value.apply(arguments), y.value.apply(arguments)));
  }

  public Sum<Boolean> guard(int depth) {
    if (depth > 0 && dice.oneIn(2)) {
      Sum<Boolean> x = guard(depth - 1);
      Sum<Boolean> y = guard(depth - 1);
      boolean isAnd = !dice.oneIn(3);
      String word = isAnd ? "and" : "or";
      return new Sum<>(
          "(" + x.text + " " + word + " " + y.text + ")",
          "(" + word + " " + x.smt + " " + y.smt + ")",
          arguments -> x.value.apply(arguments) == isAnd ? y.value.apply(arguments) : !isAnd);
    }
    Sum<Long> x = sum(dice.oneIn(6) ? 0 : 1 + dice.below(2));
    Sum<Long> y = dice.oneIn(4) ? sum(dice.below(2)) : literal(dice.oneIn(3) ? 0 : number());
    return switch (dice.below(6)) {
      case 0, 1 -> of("%s == %s", "(= %s %s)", x, y, Long::equals);
      case 2 -> of("%s != %s", "(distinct %s %s)", x, y, (p, q) -> !p.equals(q));
      case 3 -> of("%s < %s", "(< %s %s)", x, y, (p, q) -> p < q);
      case 4 -> of("%s >= %s", "(>= %s %s)", x, y, (p, q) -> p >= q);
      default -> of("not (%s <= %s)", "(> %s %s)", x, y, (p, q) -> p > q);
    };
  }
}
