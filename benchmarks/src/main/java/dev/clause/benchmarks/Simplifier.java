package dev.clause.benchmarks;

import static io.vavr.API.$;
import static io.vavr.API.Case;
import static io.vavr.API.Match;

import dev.clause.Clause;
import dev.clause.Head;
import io.vavr.API.Match.Pattern;
import io.vavr.API.Match.Pattern1;
import io.vavr.API.Match.Pattern2;
import io.vavr.Tuple;
import java.util.Random;

/** Picks the rewrite rule for an expression. The clauses give a number and build nothing. */
final class Simplifier {
  sealed interface Expr {}

  record Num(int value) implements Expr {}

  record Var(String name) implements Expr {}

  record Neg(Expr operand) implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record Mul(Expr left, Expr right) implements Expr {}

  private Simplifier() {}

  @Head
  static int rule(Expr expr) {
    return SimplifierDispatcher.rule(expr);
  }

  @Clause("Add(Num(0), _)")
  @Clause("Add(_, Num(0))")
  static int plusZero() {
    return -1;
  }

  @Clause("Add(Num(a), Num(b))")
  static int sum(int a, int b) {
    return a + b;
  }

  @Clause("Add(_, Neg(_))")
  static int difference() {
    return -2;
  }

  @Clause("Mul(Num(0), _)")
  @Clause("Mul(_, Num(0))")
  static int timesZero() {
    return -3;
  }

  @Clause("Mul(Num(1), _)")
  @Clause("Mul(_, Num(1))")
  static int timesOne() {
    return -4;
  }

  @Clause("Mul(Num(a), Num(b))")
  static int product(int a, int b) {
    return a * b;
  }

  @Clause("Mul(Neg(_), Neg(_))")
  @Clause("Neg(Neg(_))")
  static int twoSigns() {
    return -5;
  }

  @Clause("Neg(Num(n))")
  static int negative(int n) {
    return 100 - n;
  }

  @Clause("_")
  static int none() {
    return -6;
  }

  static int hand(Expr expr) {
    if (expr instanceof Add add) {
      if (add.right instanceof Num b) {
        if (b.value == 0) {
          return plusZero();
        }
        return add.left instanceof Num a
            ? (a.value == 0 ? plusZero() : sum(a.value, b.value))
            : none();
      } else if (add.left instanceof Num a && a.value == 0) {
        return plusZero();
      }
      return add.right instanceof Neg ? difference() : none();
    } else if (expr instanceof Mul mul) {
      if (mul.left instanceof Num a) {
        if (mul.right instanceof Num b) {
          return (a.value == 0 || b.value == 0)
              ? timesZero()
              : (a.value == 1 || b.value == 1) ? timesOne() : product(a.value, b.value);
        }
        return times(a.value);
      } else if (mul.right instanceof Num b) {
        return times(b.value);
      }
      return (mul.left instanceof Neg && mul.right instanceof Neg) ? twoSigns() : none();
    } else if (expr instanceof Neg neg) {
      return neg.operand instanceof Num n
          ? negative(n.value)
          : neg.operand instanceof Neg ? twoSigns() : none();
    }
    return none();
  }

  private static int times(int factor) {
    return factor == 0 ? timesZero() : factor == 1 ? timesOne() : none();
  }

  private static Pattern1<Num, Integer> num(Pattern<Integer, ?> value) {
    return Pattern1.of(Num.class, value, (Num n) -> Tuple.of(n.value));
  }

  private static <E extends Expr> Pattern1<Neg, E> neg(Pattern<E, ?> operand) {
    return Pattern1.of(Neg.class, operand, (Neg n) -> Tuple.of(n.operand));
  }

  private static <L extends Expr, R extends Expr> Pattern2<Add, L, R> add(
      Pattern<L, ?> left, Pattern<R, ?> right) {
    return Pattern2.of(Add.class, left, right, (Add n) -> Tuple.of(n.left, n.right));
  }

  private static <L extends Expr, R extends Expr> Pattern2<Mul, L, R> mul(
      Pattern<L, ?> left, Pattern<R, ?> right) {
    return Pattern2.of(Mul.class, left, right, (Mul n) -> Tuple.of(n.left, n.right));
  }

  static int vavr(Expr expr) {
    return Match(expr)
        .of(
            Case(add(num($(0)), $()), Simplifier::plusZero),
            Case(add($(), num($(0))), Simplifier::plusZero),
            Case(add(num($()), num($())), (a, b) -> sum(a.value, b.value)),
            Case(add($(), neg($())), Simplifier::difference),
            Case(mul(num($(0)), $()), Simplifier::timesZero),
            Case(mul($(), num($(0))), Simplifier::timesZero),
            Case(mul(num($(1)), $()), Simplifier::timesOne),
            Case(mul($(), num($(1))), Simplifier::timesOne),
            Case(mul(num($()), num($())), (a, b) -> product(a.value, b.value)),
            Case(mul(neg($()), neg($())), Simplifier::twoSigns),
            Case(neg(neg($())), Simplifier::twoSigns),
            Case(neg(num($())), (Num n) -> negative(n.value)),
            Case($(), Simplifier::none));
  }

  private static Expr random(Random random, int depth) {
    return switch (depth == 2
        ? random.nextInt(3)
        : depth == 1 ? random.nextInt(6) : 1 + random.nextInt(7)) {
      case 0, 1 -> new Num(random.nextInt(4));
      case 2 -> new Var("x");
      case 3 -> new Neg(random(random, depth + 1));
      case 4, 6 -> new Add(random(random, depth + 1), random(random, depth + 1));
      default -> new Mul(random(random, depth + 1), random(random, depth + 1));
    };
  }

  static Workload<Expr> workload() {
    return Workload.of(
            "simplifier", random -> random(random, 0), Simplifier::rule, Simplifier::hand)
        .with(Workload.Peer.VAVR, Simplifier::vavr);
  }
}
