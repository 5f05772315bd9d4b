package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Types the unary and binary operators (JLS 15.15 to 15.24). */
final class OperatorTyper {
  private static final Map<String, String> METHODS =
      Map.of("+", "add", "-", "subtract", "*", "multiply", "/", "divide", "%", "remainder");

  private final Typer typer;

  OperatorTyper(Typer typer) {
    this.typer = typer;
  }

  Typed of(Expression.Operator written, Wanted wanted) {
    JavaOperator operator =
        JavaOperator.of(written.symbol().text(), written.operands().size() == 1);
    List<Typed> operands =
        operator == JavaOperator.ADD
            ? summands(written, wanted)
            : each(
                written.operands(), operator.isArithmetic() ? wanted.operand(true) : Wanted.BITS);
    JavaType left = operands.get(0).type();
    JavaType right = operands.get(operands.size() - 1).type();
    if (operator == JavaOperator.ADD
        && (isString(left) || isString(right))
        && !isExact(written, operands)) {
      return concatenation(written, operands);
    } else if (operator.isBitwise() && isBoolean(left) && isBoolean(right)) {
      return operation(written, operator, operands, typer.primitive("boolean"), Kind.BOOLEAN);
    } else if (operator.isArithmetic()
        ? !Promotions.isNumeric(left) || !Promotions.isNumeric(right)
        : !Promotions.isIntegral(left) || !Promotions.isIntegral(right)) {
      if (typer.guard != null && operator.isArithmetic() && operator != JavaOperator.PLUS) {
        return typer.guard.own(written);
      }
      throw wrong(written, operator, operands);
    }
    JavaType type = Promotions.of(left, operator.isShift() ? left : right);
    if (operator == JavaOperator.DIVIDE
        && typer.guard != null
        && !wanted.truncates()
        && Promotions.isIntegral(type)) {
      type = typer.primitive("double");
    }
    return operation(written, operator, operands, type, type.kind());
  }

  private List<Typed> each(List<Expression> operands, Wanted wanted) {
    return operands.stream().map(operand -> typer.of(operand, wanted)).toList();
  }

  /** In a guard, {@code c + 'a'} is a number unless it goes on to be joined to a string. */
  private List<Typed> summands(Expression.Operator sum, Wanted wanted) {
    Typed left = typer.of(sum.operands().get(0), wanted.operand(wanted.isNumber()));
    JavaType joined = wanted.type();
    boolean addsCode =
        typer.guard != null
            && left.type().kind() == Kind.CHAR
            && (joined == null || !isString(joined));
    Typed right = typer.of(sum.operands().get(1), wanted.operand(wanted.isNumber() || addsCode));
    if (typer.guard != null
        && isString(right.type())
        && !isString(left.type())
        && left.written().mayBeCharacter()) {
      left = typer.of(left.written(), Wanted.of(right.type(), false, wanted.truncates()));
    }
    return List.of(left, right);
  }

  /** A guard takes {@code c + "a"} for a number too, where a string does not fit. */
  private boolean isExact(Expression.Operator sum, List<Typed> operands) {
    return typer.guard != null
        && typer.reading == Reading.LENIENT
        && operands.get(0).type().kind() == Kind.CHAR
        && sum.operands().get(1) instanceof Value.Text text
        && text.value().length() == 1;
  }

  private Typed concatenation(Expression written, List<Typed> operands) {
    if (typer.guard != null
        && operands.stream()
            .anyMatch(each -> !each.type().isPrimitive() && !isString(each.type()))) {
      typer.context.scope.noteEffect();
    }
    return typer.made(
        Typed.Operation.of(
            written,
            JavaOperator.CONCATENATE,
            operands,
            typer.context.world.of(Kind.STRING),
            null));
  }

  /** A comparison, a junction or a negation in a result. */
  Typed condition(Expression written) {
    JavaType bool = typer.primitive("boolean");
    if (written instanceof Expression.Comparison comparison) {
      JavaOperator operator = JavaOperator.of(comparison.operator(), false);
      if (operator == JavaOperator.EQUAL || operator == JavaOperator.UNEQUAL) {
        return equality(written, operator, comparison.left(), comparison.right());
      }
      List<Typed> operands = each(written.operands(), Wanted.NUMBER);
      if (!operands.stream().map(Typed::type).allMatch(Promotions::isNumeric)) {
        throw wrong(written, operator, operands);
      }
      return operation(
          written,
          operator,
          operands,
          bool,
          Promotions.of(operands.get(0).type(), operands.get(1).type()).kind());
    }
    JavaOperator operator =
        written instanceof Expression.Junction junction
            ? (junction.isAnd() ? JavaOperator.AND : JavaOperator.OR)
            : JavaOperator.NOT;
    return operation(
        written,
        operator,
        written.operands().stream().map(this::truth).toList(),
        bool,
        Kind.BOOLEAN);
  }

  /** An operand that must be true or false. */
  Typed truth(Expression written) {
    Typed value = typer.of(written, Wanted.of(typer.primitive("boolean"), false, false));
    if (!isBoolean(value.type())) {
      throw Message.UNFIT_VALUE.mistake(written.span(), value.shown(), "boolean");
    }
    return value;
  }

  /**
   * Java's {@code ==} or {@code !=}. An atom or a character takes its meaning from the other side.
   */
  Typed equality(Expression written, JavaOperator operator, Expression first, Expression second) {
    boolean needsOther =
        first instanceof Value && (typer.takesItsType(first) || first.mayBeCharacter());
    Expression leading =
        needsOther || (first.mayBeCharacter() && !second.mayBeCharacter()) ? second : first;
    Typed one =
        typer.of(
            leading, Wanted.ANYTHING.operand(first.mayBeCharacter() && second.mayBeCharacter()));
    Expression following = leading.equals(first) ? second : first;
    Typed other =
        typer.of(
            following,
            new Wanted(
                typer.takesItsType(following) ? one.type() : null,
                false,
                Promotions.isNumeric(one.type()),
                false));
    List<Typed> operands = leading.equals(first) ? List.of(one, other) : List.of(other, one);
    JavaType a = one.type();
    JavaType b = other.type();
    boolean areNumbers = Promotions.isNumeric(a) && Promotions.isNumeric(b);
    boolean comparable =
        (a.isPrimitive() || b.isPrimitive())
            ? areNumbers || (isBoolean(a) && isBoolean(b))
            : CastTyper.isCastable(a, b);
    if (!comparable) {
      throw wrong(written, operator, operands);
    }
    return operation(
        written,
        operator,
        operands,
        typer.primitive("boolean"),
        areNumbers ? Promotions.of(a, b).kind() : Kind.BOOLEAN);
  }

  /** The kind is the one that constant operands are computed in. */
  private static Typed operation(
      Expression written, JavaOperator operator, List<Typed> operands, JavaType type, Kind kind) {
    Object constant =
        operands.stream().allMatch(operand -> operand.type().isPrimitive())
            ? operands.get(0).constant()
            : null;
    if (operator.isUnary()) {
      constant = Folding.unary(operator, constant, kind);
    }
    for (int i = 1; constant != null && i < operands.size(); i++) {
      Object next = operands.get(i).constant();
      constant = next == null ? null : Folding.binary(operator, constant, next, kind);
    }
    return Typed.Operation.of(written, operator, operands, type, constant);
  }

  private static Mistake wrong(Expression written, JavaOperator operator, List<Typed> operands) {
    Typed first = operands.get(0);
    Typed last = operands.get(operands.size() - 1);
    String symbol = operator.symbol();
    boolean isBig = first.type().kind() == Kind.DECIMAL || first.type().kind() == Kind.BIG_INTEGER;
    boolean isOrder =
        !operator.isArithmetic()
            && !operator.isShift()
            && !operator.isBitwise()
            && !operator.isUnary();
    String receiver =
        first instanceof Typed.Operation
            ? "(" + first.written().span().text() + ")"
            : first.written().span().text();
    String argument = "(" + last.written().span().text() + ")";
    if (isBig && operator == JavaOperator.NEGATE) {
      return Message.OPERATOR_ON_OBJECTS.mistake(
          written.span(), symbol, first.type(), receiver + ".negate()");
    } else if (isBig
        && !operator.isUnary()
        && METHODS.containsKey(symbol)
        && last.type().equals(first.type())) {
      return Message.OPERATOR_ON_OBJECTS.mistake(
          written.span(), symbol, first.type(), receiver + "." + METHODS.get(symbol) + argument);
    } else if (isOrder
        && !first.type().isPrimitive()
        && Conversions.isComparableTo(first.type(), last.type())) {
      return Message.OPERATOR_ON_OBJECTS.mistake(
          written.span(),
          symbol,
          first.type(),
          receiver + ".compareTo" + argument + " " + symbol + " 0");
    }
    String needed =
        switch (operator) {
          case EQUAL, UNEQUAL -> "two values that can be the same";
          case BIT_AND, BIT_OR, XOR ->
              "two integers or two booleans; a comparison binds more tightly than it does";
          case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_UNSIGNED, COMPLEMENT ->
              "primitive integers or their boxes";
          default -> "primitive numbers or their boxes";
        };
    return Message.WRONG_OPERANDS.mistake(
        written.span(),
        symbol,
        operands.stream()
            .map(each -> "`" + each.shown() + "`")
            .collect(Collectors.joining(" and ")),
        needed);
  }

  private static boolean isString(JavaType type) {
    return type.kind() == Kind.STRING;
  }

  static boolean isBoolean(JavaType type) {
    return type.kind() == Kind.BOOLEAN;
  }
}
