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
  @Clause("Add(a, b) -> rewrite(Add(simplify(a), simplify(b)))")
  @Clause("Mul(a, b) -> rewrite(Mul(simplify(a), simplify(b)))")
  @Clause("Num _ or Var _ -> expr")
  static Expr simplify(Expr expr) {
    return SimplifierDispatcher.simplify(expr);
  }

  @Head(otherwise = "expr")
  @Clause("Add(Num(a), Num(b)) -> Num(Math.addExact(a, b))")
  @Clause("Mul(Num(a), Num(b)) -> Num(Math.multiplyExact(a, b))")
  @Clause("Mul(Num(0), _) or Mul(_, Num(0)) -> Num(0)")
  @Clause("Add(e, e) -> Mul(Num(2), e)")
  @Clause("Add(Num(0), e) or Add(e, Num(0)) -> e")
  @Clause("Mul(Num(1), e) or Mul(e, Num(1)) -> e")
  static Expr rewrite(Expr expr) {
    return SimplifierDispatcher.rewrite(expr);
  }
}
