package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses what an operator takes: a value, with its signs and casts, and its keys, calls and
 * indices.
 */
final class OperandParser {
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "short", "char", "int", "long", "float", "double");

  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final ValueParser values;
  private final TypeParser types;
  private final boolean inResult;
  private int brackets;

  OperandParser(Cursor cursor, ExpressionParser expressions, boolean inResult) {
    this.cursor = cursor;
    this.expressions = expressions;
    this.values = new ValueParser(cursor);
    this.types = new TypeParser(cursor);
    this.inResult = inResult;
  }

  /** Whether an arrow here cannot be the one that ends the guard. */
  boolean mayBeLambda() {
    return inResult || brackets > 0;
  }

  /**
   * Whether the second of two equal signs belongs to an operand, as it does in Erlang's {@code
   * a--1}.
   */
  boolean isSignAt(int index) {
    int next = cursor.codePointAfter(index + 1);
    return !inResult
        && (cursor.codePointAt(index) == '+'
            ? Character.isDigit(cursor.codePointAt(index + 1))
            : Character.isLetterOrDigit(next) || (next >= 0 && "_(^?".indexOf(next) >= 0));
  }

  Expression unary() {
    int start = cursor.position();
    if ((cursor.seesWord("not") && !seesEndAfterWord() && cursor.acceptWord("not"))
        || cursor.accept("!")) {
      // `not (a)` is one level, not two.
      Expression operand = cursor.sees("(") ? unary() : cursor.nested(this::unary);
      return new Expression.Not(cursor.since(start), operand);
    } else if (cursor.sees("++") || (cursor.sees("--") && !isSignAt(start + 1))) {
      throw Objects.requireNonNull(LeftOut.operator(cursor));
    } else if (cursor.sees("--")) {
      cursor.warn(Message.DOUBLE_NEGATION.at(cursor.span(start, start + 2)));
    }
    boolean isSign =
        (cursor.sees("-") && !cursor.sees("->"))
            || cursor.sees("+")
            || (cursor.sees("~") && !cursor.sees("~r/"));
    if (isSign && !new NumeralParser(cursor).seesNumber()) {
      Word operator = expressions.operator(cursor.text().substring(start, start + 1));
      List<Expression> operand = List.of(cursor.nested(this::unary));
      return new Expression.Operator(cursor.since(start), operator, operand);
    }
    TypeText cast = cursor.sees("(") ? cast() : null;
    if (cast != null) {
      Expression operand = cursor.nested(this::unary);
      return new Expression.Cast(cursor.since(start), cast, operand);
    }
    return selected(start, primary());
  }

  /** Takes a type in parentheses if an operand follows it; else takes nothing. */
  private @Nullable TypeText cast() {
    int first = cursor.codePointAfter(cursor.position() + 1);
    if (!Cursor.startsWord(first) && first != '@') {
      return null;
    }
    Cursor.Mark before = cursor.mark();
    cursor.accept("(");
    try {
      TypeText type = types.type();
      if (cursor.accept(")") && seesOperand(PRIMITIVES.contains(type.span().text()))) {
        return type;
      }
    } catch (Mistake noType) {
      // It is an expression in parentheses, then.
    }
    cursor.reset(before);
    return null;
  }

  /** What may also stand between two operands only starts one after a primitive type. */
  private boolean seesOperand(boolean afterPrimitive) {
    if (cursor.seesWord()) {
      return !ExpressionParser.isOperator(cursor.next().text()) || seesEndAfterWord();
    }
    return !cursor.atEnd()
        && !cursor.sees("!=")
        && !cursor.sees("->")
        && ((afterPrimitive ? "(!~'\"+-^?" : "(!~'\"").indexOf(cursor.peek()) >= 0
            || (!cursor.sees("+") && !cursor.sees("-") && new NumeralParser(cursor).seesNumber()));
  }

  /** Whether no operand follows the next word, so that it is no operator. */
  private boolean seesEndAfterWord() {
    int next = cursor.codePointAfter(cursor.next().end());
    return (next < 0 && inResult) || (next >= 0 && ").,".indexOf(next) >= 0);
  }

  private Expression selected(int start, Expression primary) {
    Expression operand = primary;
    for (int steps = 1; ; steps++) {
      if (cursor.sees("[") && !cursor.sees("[]")) {
        if (steps > Parser.MAX_NESTING) {
          throw Message.TOO_DEEP.mistake(cursor.next(), Parser.MAX_NESTING);
        }
        Expression index = bracketed("[", "]");
        operand = new Expression.Index(cursor.since(start), operand, index);
      } else if (values.acceptDot(steps)) {
        operand = member(start, operand);
      } else {
        return operand;
      }
    }
  }

  private Expression member(int start, Expression owner) {
    List<TypeText> typeArguments = cursor.sees("<") ? types.arguments() : List.of();
    Word name = cursor.word("a key after `.`");
    if (name.text().equals("new") && seesCreatedType()) {
      return creation(start, owner);
    } else if (!cursor.sees("(") && typeArguments.isEmpty()) {
      return new Expression.KeyOf(cursor.since(start), owner, name);
    }
    List<Expression> arguments = arguments();
    return new Expression.MethodCall(cursor.since(start), owner, name, typeArguments, arguments);
  }

  private Expression primary() {
    int start = cursor.position();
    if (cursor.sees("(")) {
      return parenthesised();
    } else if (inResult
        && (cursor.sees("[") || cursor.sees("%") || cursor.sees("{") || cursor.sees("<<"))) {
      throw Message.COLLECTION_IN_RESULT.mistake(cursor.next());
    } else if (cursor.sees("[")) {
      List<Expression> items = sequence("[", "]", expressions::expression);
      return new Expression.Elements(cursor.since(start), items);
    } else if (cursor.accept("%{}") || cursor.accept("%<>")) {
      return new Expression.EmptyMap(cursor.since(start));
    } else if (cursor.sees("%") || cursor.sees("{") || cursor.sees("<<") || cursor.sees("~")) {
      throw Message.PATTERN_IN_GUARD.mistake(cursor.next());
    } else if (new NumeralParser(cursor).seesNumber()) {
      return new NumeralParser(cursor).number();
    }
    Value value = seesOperatorAsName() ? values.nameOrClass("a value") : values.value("a value");
    if (value instanceof Value.Name name) {
      LeftOut.check(name);
      return name.dotted().equals("new") && seesCreatedType()
          ? creation(start, null)
          : cursor.sees("(") ? call(start, name) : name;
    } else if (value instanceof Value.Pin pin
        && pin.name().words().size() > 1
        && cursor.sees("(")) {
      Value.Name field = pin.name().prefix(pin.name().words().size() - 1);
      List<Expression> arguments = arguments();
      return new Expression.MethodCall(
          cursor.since(start),
          new Value.Pin(pin.span().to(field.span()), field),
          pin.name().last(),
          List.of(),
          arguments);
    }
    return value;
  }

  /** Java's variables may be named {@code in}, and its methods {@code and}. */
  private boolean seesOperatorAsName() {
    return cursor.seesWord()
        && ValueParser.OPERATOR_WORDS.contains(cursor.next().text())
        && (cursor.seesWord("in")
            || cursor.seesWord("when")
            || seesEndAfterWord()
            || cursor.codePointAt(cursor.next().end()) == '(');
  }

  private Expression call(int start, Value.Name name) {
    if (name.dotted().equals("switch")) {
      throw LeftOut.SWITCH.at(name.span());
    }
    int count = name.words().size();
    List<Expression> arguments = arguments();
    return count > 1 && name.words().get(count - 2).isLowerCase()
        ? new Expression.MethodCall(
            cursor.since(start), name.prefix(count - 1), name.last(), List.of(), arguments)
        : new Expression.Call(cursor.since(start), name, arguments);
  }

  private boolean seesCreatedType() {
    return cursor.seesWord() && !ExpressionParser.isOperator(cursor.next().text());
  }

  private Expression creation(int start, @Nullable Expression outer) {
    TypeText type = types.type();
    if (type.dimensions() > 0 && outer == null) {
      return elements(start, type);
    } else if (cursor.sees("[") && outer == null) {
      List<Expression> lengths = new ArrayList<>();
      int dimensions = 0;
      for (; cursor.sees("["); dimensions++) {
        if (dimensions > Parser.MAX_NESTING) {
          throw Message.TOO_DEEP.mistake(cursor.next(), Parser.MAX_NESTING);
        } else if (!types.acceptBrackets()) {
          if (lengths.size() < dimensions) {
            throw cursor.expected("`[]`");
          }
          lengths.add(bracketed("[", "]"));
        }
      }
      return new Expression.NewArray(
          cursor.since(start),
          new TypeText(type.span(), type.name(), type.arguments(), dimensions, type.variance()),
          lengths);
    }
    List<Expression> arguments = arguments();
    if (cursor.sees("{")) {
      throw LeftOut.ANONYMOUS_CLASS.at(cursor.span(start, cursor.position() + 1));
    }
    return new Expression.New(cursor.since(start), outer, type, arguments);
  }

  private Expression elements(int start, @Nullable TypeText type) {
    List<Expression> items =
        sequence(
            "{",
            "}",
            () -> cursor.sees("{") ? elements(cursor.position(), null) : expressions.expression());
    return new Expression.ArrayOf(cursor.since(start), type, items);
  }

  private List<Expression> arguments() {
    return sequence("(", ")", expressions::expression);
  }

  private Expression parenthesised() {
    int close = cursor.text().indexOf(')', cursor.position());
    if (mayBeLambda()
        && close > 0
        && cursor.codePointAfter(close + 1) == '-'
        && cursor.text().substring(close + 1).stripLeading().startsWith("->")
        && cursor.span(cursor.position() + 1, close).text().matches("[\\w\\s,.<>?\\[\\]]*")) {
      throw LeftOut.LAMBDA.at(cursor.span(cursor.position(), close + 1));
    }
    return bracketed("(", ")");
  }

  private Expression bracketed(String open, String close) {
    return inside(
        open,
        () -> {
          Expression inside = expressions.interval(cursor.position(), expressions.expression());
          if (!cursor.accept(close)) {
            throw expressions.afterOperand("an operator or `" + close + "`");
          }
          return inside;
        });
  }

  private List<Expression> sequence(String open, String close, Supplier<Expression> item) {
    return inside(
        open,
        () -> {
          List<Expression> items = new ArrayList<>();
          while (!cursor.accept(close)) {
            items.add(item.get());
            if (!cursor.accept(",") && !cursor.sees(close)) {
              throw expressions.afterOperand("`,` or `" + close + "`");
            }
          }
          return items;
        });
  }

  private <T> T inside(String open, Supplier<T> parser) {
    return cursor.nested(
        () -> {
          if (!cursor.accept(open)) {
            throw cursor.expected("`" + open + "`");
          }
          brackets++;
          T parsed = parser.get();
          brackets--;
          return parsed;
        });
  }
}
