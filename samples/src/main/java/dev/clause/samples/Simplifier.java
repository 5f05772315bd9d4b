package dev.clause.samples;

import dev.clause.Clause;
import dev.clause.Head;

/** Rewrite rules over sealed records. */
final class Simplifier {
  sealed interface Expr {}

  record Num(int value) implements Expr {}

  record Var(String name) implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record Mul(Expr left, Expr right) implements Expr {}

  private Simplifier() {}

  @Head(total = true)
  static Expr simplify(Expr expr) {
    return SimplifierDispatcher.simplify(expr);
  }

  @Clause("Add(a, b)")
  static Expr sum(Expr a, Expr b) {
    return rewrite(new Add(simplify(a), simplify(b)));
  }

  @Clause("Mul(a, b)")
  static Expr product(Expr a, Expr b) {
    return rewrite(new Mul(simplify(a), simplify(b)));
  }

  @Clause("(%Num{} or %Var{}) = leaf")
  static Expr leaf(Expr leaf) {
    return leaf;
  }

  @Head
  private static Expr rewrite(Expr expr) {
    return SimplifierDispatcher.rewrite(expr);
  }

  @Clause("Add(Num(a), Num(b))")
  static Expr foldSum(int a, int b) {
    return new Num(a + b);
  }

  @Clause("Mul(Num(a), Num(b))")
  static Expr foldProduct(int a, int b) {
    return new Num(a * b);
  }

  @Clause("Mul(Num(0), _) or Mul(_, Num(0))")
  static Expr zero() {
    return new Num(0);
  }

  @Clause("Add(e, e)")
  static Expr twice(Expr e) {
    return new Mul(new Num(2), e);
  }

  @Clause("Add(Num(0), e) or Add(e, Num(0))")
  @Clause("Mul(Num(1), e) or Mul(e, Num(1))")
  @Clause("e")
  static Expr keep(Expr e) {
    return e;
  }
}
