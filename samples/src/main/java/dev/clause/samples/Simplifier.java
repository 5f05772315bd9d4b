package dev.clause.samples;

import dev.clause.Clauses;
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
  @Clauses(
      """
      Add(a, b)      -> rewrite(Add(simplify(a), simplify(b)))
      Mul(a, b)      -> rewrite(Mul(simplify(a), simplify(b)))
      Num _ or Var _ -> expr
      """)
  static Expr simplify(Expr expr) {
    return SimplifierDispatcher.simplify(expr);
  }

  @Clauses(
      """
      Add(Num(a), Num(b))              -> Num(a + b)
      Mul(Num(a), Num(b))              -> Num(a * b)
      Mul(Num(0), _) or Mul(_, Num(0)) -> Num(0)
      Add(e, e)                        -> Mul(Num(2), e)
      Add(Num(0), e) or Add(e, Num(0)) -> e
      Mul(Num(1), e) or Mul(e, Num(1)) -> e
      _                                -> expr
      """)
  static Expr rewrite(Expr expr) {
    return SimplifierDispatcher.rewrite(expr);
  }
}
