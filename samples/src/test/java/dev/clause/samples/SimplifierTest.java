package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.samples.Simplifier.Add;
import dev.clause.samples.Simplifier.Mul;
import dev.clause.samples.Simplifier.Num;
import dev.clause.samples.Simplifier.Var;
import org.junit.jupiter.api.Test;

class SimplifierTest {
  private static final Var X = new Var("x");

  @Test
  void rewritesFromTheLeavesUp() {
    assertThat(Simplifier.simplify(new Add(new Mul(new Num(1), X), new Add(X, new Num(0)))))
        .isEqualTo(new Mul(new Num(2), X));
    assertThat(Simplifier.simplify(new Mul(X, new Add(new Num(2), new Num(-2)))))
        .isEqualTo(new Num(0));
  }

  @Test
  void leavesAloneWhatNoRuleFits() {
    assertThat(Simplifier.simplify(new Add(X, new Num(1)))).isEqualTo(new Add(X, new Num(1)));
  }
}
