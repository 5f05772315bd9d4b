package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A guard or a result, or a part of one, as it was written. */
public sealed interface Expression
    permits Value,
        Expression.Alternatives,
        Expression.Junction,
        Expression.Not,
        Expression.Comparison,
        Expression.Membership,
        Expression.Operator,
        Expression.Numeral,
        Expression.Choice,
        Expression.Cast,
        Expression.Index,
        Expression.NewArray,
        Expression.ArrayOf,
        Expression.Call,
        Expression.MethodCall,
        Expression.New,
        Expression.InstanceOf,
        Expression.KeyOf,
        Expression.Elements,
        Expression.Interval,
        Expression.EmptyMap {

  Span span();

  /** The expressions directly inside this one. */
  default List<Expression> operands() {
    return List.of();
  }

  /** Whether this expression, or any inside it, is such. */
  default boolean anyExpression(Predicate<Expression> predicate) {
    return predicate.test(this)
        || operands().stream().anyMatch(operand -> operand.anyExpression(predicate));
  }

  /** Whether it is one character in single quotes, or has a type that depends on one. */
  default boolean mayBeCharacter() {
    if (this instanceof Value.Text text) {
      return text.value().length() == 1 && text.span().text().startsWith("'");
    } else if (this instanceof Choice choice) {
      return choice.then.mayBeCharacter() || choice.otherwise.mayBeCharacter();
    }
    return this instanceof Operator sum
        && sum.operands.size() == 2
        && sum.symbol.text().equals("+")
        && (sum.operands.get(1).mayBeCharacter() || sum.operands.get(0).mayBeCharacter());
  }

  /** {@code a; b} or {@code a when b}: each fails on its own. */
  record Alternatives(Span span, List<Expression> operands) implements Expression {}

  /** {@code a and b} or {@code a or b}. */
  record Junction(Span span, boolean isAnd, List<Expression> operands) implements Expression {}

  /** {@code not a}. */
  record Not(Span span, Expression operand) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** {@code a < b}, with Erlang's operators given in Elixir's spelling. */
  record Comparison(Span span, String operator, Expression left, Expression right)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** {@code a in b}. */
  record Membership(Span span, Expression element, Expression collection) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(element, collection);
    }
  }

  /** {@code a + b} or {@code -a}. */
  record Operator(Span span, Word symbol, List<Expression> operands) implements Expression {}

  /** A number that only Java spells so, as {@code 1L}, in the box of its type. */
  record Numeral(Span span, Number value) implements Expression {}

  /** {@code a ? b : c}. */
  record Choice(Span span, Expression condition, Expression then, Expression otherwise)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /** {@code (int) x}. */
  record Cast(Span span, TypeText type, Expression operand) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** {@code a[i]}. */
  record Index(Span span, Expression array, Expression index) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(array, index);
    }
  }

  /** {@code new int[n][]}, where the type is that of the whole array. */
  record NewArray(Span span, TypeText type, List<Expression> operands) implements Expression {}

  /** <code>new int[] {a, b}</code>; inside another it may have no type. */
  record ArrayOf(Span span, @Nullable TypeText type, List<Expression> operands)
      implements Expression {}

  /** {@code length(a)}; also {@code a div b}. */
  record Call(Span span, Value.Name function, List<Expression> arguments) implements Expression {
    @Override
    public List<Expression> operands() {
      return arguments;
    }
  }

  /** {@code text.endsWith('.txt')}. After a name in capitals it is a {@link Call}. */
  record MethodCall(
      Span span,
      Expression receiver,
      Word method,
      List<TypeText> typeArguments,
      List<Expression> arguments)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    }
  }

  /** {@code new Point(x, 0)}, or {@code row.new Seat()} with its outer instance. */
  record New(Span span, @Nullable Expression outer, TypeText type, List<Expression> arguments)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return Stream.concat(Stream.ofNullable(outer), arguments.stream()).toList();
    }

    public boolean hasDiamond() {
      return type.arguments().isEmpty() && type.span().text().endsWith(">");
    }
  }

  /** {@code x instanceof String}. */
  record InstanceOf(Span span, Expression operand, TypeText type) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** {@code hd(people).age}. */
  record KeyOf(Span span, Expression owner, Word key) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(owner);
    }
  }

  /** {@code [a, b]}. */
  record Elements(Span span, List<Expression> items) implements Expression {
    @Override
    public List<Expression> operands() {
      return items;
    }
  }

  /** {@code a..b}. */
  record Interval(Span span, Expression low, Expression high) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(low, high);
    }
  }

  /** <code>%{}</code>. */
  record EmptyMap(Span span) implements Expression {}
}
