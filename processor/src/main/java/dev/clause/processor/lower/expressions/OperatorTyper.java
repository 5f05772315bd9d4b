package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.types.JavaType;
import java.util.List;
import java.util.Objects;

/** Types the operators (JLS 15.15 to 15.24). */
final class OperatorTyper {
  private final Typer typer;

  OperatorTyper(Typer typer) {
    this.typer = typer;
  }

  Typed of(Expression.Operator written, Wanted wanted) {
    List<Expression> operands = written.operands();
    JavaOperator operator = JavaOperator.of(written.symbol().text(), operands.size() == 1);
    List<Typed> typed =
        operands.stream().map(each -> typer.of(each, wanted.operand(true))).toList();
    Typed left = typed.get(0);
    Typed right = typed.get(typed.size() - 1);
    if (!Promotions.isNumeric(left.type()) || !Promotions.isNumeric(right.type())) {
      return Objects.requireNonNull(typer.guard).own(written);
    }
    JavaType type = Promotions.of(left.type(), right.type());
    if (operator == JavaOperator.DIVIDE && Promotions.isIntegral(type) && !wanted.truncates()) {
      type = typer.primitive("double");
    }
    return Typed.Operation.of(
        written,
        operator,
        typed,
        type,
        operator.isUnary()
            ? Folding.unary(operator, left.constant(), type.kind())
            : Folding.binary(operator, left.constant(), right.constant(), type.kind()));
  }
}
