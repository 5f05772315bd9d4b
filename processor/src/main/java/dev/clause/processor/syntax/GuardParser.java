package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses guards, with Elixir's precedence and both languages' spellings. */
final class GuardParser {
  /** Bounds how tall a tree a row of operators builds, as brackets are bounded. */
  private static final int MAX_OPERATORS = 128;

  private static final List<String> EQUALITIES =
      List.of("===", "!==", "=:=", "=/=", "==", "!=", "/=");
  private static final List<String> ORDERINGS = List.of("<=", "=<", ">=", "<", ">");
  private static final Map<String, String> ERLANG_OPERATORS =
      Map.of("=:=", "===", "=/=", "!==", "/=", "!=", "=<", "<=");
  private static final List<String> ADDITIVE = List.of("+", "-", "bor", "bxor", "bsl", "bsr");
  private static final List<String> MULTIPLICATIVE = List.of("*", "/", "%", "div", "rem", "band");
  private static final Map<String, String> JAVA_OPERATORS =
      Map.of("&", "band", "|", "bor", "^", "bxor", "<<", "bsl", ">>", "bsr");

  private final Cursor cursor;
  private final ValueParser values;
  private int openSums;
  private int operators;

  GuardParser(Cursor cursor) {
    this.cursor = cursor;
    this.values = new ValueParser(cursor);
  }

  Expression wholeGuard() {
    int start = cursor.position();
    List<Expression> alternatives = new ArrayList<>();
    do {
      alternatives.add(junction(true, () -> cursor.accept(","), this::disjunction));
    } while (cursor.accept(";") || cursor.acceptWord("when"));
    if (!cursor.atEnd() && !cursor.sees("->")) {
      throw afterOperand("an operator or the end of the guard");
    }
    return new Expression.Alternatives(cursor.since(start), alternatives);
  }

  Expression disjunction() {
    return junction(false, () -> acceptAny("||", "or", "orelse"), this::conjunction);
  }

  private Expression conjunction() {
    return junction(true, () -> acceptAny("&&", "and", "andalso"), this::equality);
  }

  private boolean acceptAny(String symbol, String word, String erlangWord) {
    return cursor.accept(symbol) || cursor.acceptWord(word) || cursor.acceptWord(erlangWord);
  }

  private Expression junction(
      boolean isAnd, BooleanSupplier operator, Supplier<Expression> operand) {
    int start = cursor.position();
    List<Expression> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (operator.getAsBoolean());
    return operands.size() == 1
        ? operands.get(0)
        : new Expression.Junction(cursor.since(start), isAnd, operands);
  }

  private Expression equality() {
    return comparison(EQUALITIES, () -> comparison(ORDERINGS, this::typeTest));
  }

  private Expression typeTest() {
    int start = cursor.position();
    Expression operand = membership();
    if (!cursor.acceptWord("instanceof")) {
      return operand;
    }
    TypeText type = new TypeParser(cursor).type();
    if (cursor.seesWord() && !ValueParser.OPERATOR_WORDS.contains(cursor.next().text())) {
      throw Message.BINDING_IN_GUARD.mistake(
          cursor.next(), type.span().text(), cursor.next().text(), operand.span().text());
    }
    return new Expression.InstanceOf(cursor.since(start), operand, type);
  }

  private Expression comparison(List<String> symbols, Supplier<Expression> operand) {
    int start = cursor.position();
    Expression left = operand.get();
    String symbol = seenOperator(symbols);
    if (symbol == null) {
      return left;
    }
    cursor.accept(symbol);
    Expression right = operand.get();
    if (seenOperator(symbols) != null) {
      throw Message.CHAINED_COMPARISON.mistake(cursor.next());
    }
    String operator = ERLANG_OPERATORS.getOrDefault(symbol, symbol);
    return new Expression.Comparison(cursor.since(start), operator, left, right);
  }

  private @Nullable String seenOperator(List<String> symbols) {
    if (cursor.sees("<<") || cursor.sees(">>") || cursor.sees("<>") || cursor.sees("->")) {
      return null;
    }
    for (String symbol : symbols) {
      if (Character.isLetter(symbol.charAt(0)) ? cursor.seesWord(symbol) : cursor.sees(symbol)) {
        return symbol.equals("/") && cursor.sees("/=") ? null : symbol;
      }
    }
    return null;
  }

  private Expression membership() {
    int start = cursor.position();
    boolean leadingNot = cursor.seesWord("not") || cursor.sees("!");
    Expression element = sum();
    boolean negated = cursor.acceptWord("not");
    if (!cursor.acceptWord("in")) {
      if (negated) {
        throw cursor.expected("`in` after `not`");
      }
      return element;
    }
    if (leadingNot && element instanceof Expression.Not not) {
      // Elixir reads `not x in list` as `x not in list`.
      element = not.operand();
      negated = !negated;
    }
    Expression collection = interval();
    Expression membership = new Expression.Membership(cursor.since(start), element, collection);
    return negated ? new Expression.Not(membership.span(), membership) : membership;
  }

  private Expression interval() {
    int start = cursor.position();
    Expression low = sum();
    if (!cursor.accept("..")) {
      return low;
    }
    Expression high = sum();
    return new Expression.Interval(cursor.since(start), low, high);
  }

  Expression sum() {
    if (openSums++ == 0) {
      operators = 0;
    }
    Expression sum = chain(ADDITIVE, () -> chain(MULTIPLICATIVE, this::unary));
    openSums--;
    return sum;
  }

  private Expression chain(List<String> symbols, Supplier<Expression> operand) {
    int start = cursor.position();
    Expression left = operand.get();
    for (String symbol = seenOperator(symbols); symbol != null; symbol = seenOperator(symbols)) {
      if (++operators > MAX_OPERATORS) {
        throw Message.TOO_MANY_OPERATORS.mistake(cursor.next(), MAX_OPERATORS);
      }
      Word operator = operator(symbol);
      List<Expression> operands = List.of(left, operand.get());
      left =
          Character.isLetter(symbol.charAt(0))
              ? new Expression.Call(
                  cursor.since(start), new Value.Name(operator.span(), List.of(operator)), operands)
              : new Expression.Operator(cursor.since(start), operator, operands);
    }
    return left;
  }

  private Word operator(String symbol) {
    int start = cursor.position();
    cursor.accept(symbol);
    return new Word(cursor.since(start), symbol);
  }

  private Expression unary() {
    int start = cursor.position();
    if (cursor.acceptWord("not") || cursor.accept("!")) {
      // `not (a)` is one level, not two.
      Expression operand = cursor.sees("(") ? unary() : cursor.nested(this::unary);
      return new Expression.Not(cursor.since(start), operand);
    } else if (cursor.sees("-") && !values.seesNumber()) {
      Word operator = operator("-");
      List<Expression> operand = List.of(cursor.nested(this::unary));
      return new Expression.Operator(cursor.since(start), operator, operand);
    }
    Expression operand = primary();
    for (int keys = 1; values.acceptDot(keys); keys++) {
      Word key = cursor.word("a key after `.`");
      List<Expression> arguments = cursor.sees("(") ? arguments() : null;
      operand =
          arguments == null
              ? new Expression.KeyOf(cursor.since(start), operand, key)
              : new Expression.MethodCall(cursor.since(start), operand, key, arguments);
    }
    return operand;
  }

  private Expression primary() {
    int start = cursor.position();
    if (cursor.sees("(")) {
      return cursor.nested(this::parenthesised);
    } else if (cursor.sees("[")) {
      List<Expression> items = cursor.nested(() -> sequence("[", "]"));
      return new Expression.Elements(cursor.since(start), items);
    } else if (cursor.accept("%{}") || cursor.accept("%<>")) {
      return new Expression.EmptyMap(cursor.since(start));
    } else if (cursor.sees("%") || cursor.sees("{") || cursor.sees("<<")) {
      throw Message.PATTERN_IN_GUARD.mistake(cursor.next());
    }
    Value value = values.value("a value");
    if (value instanceof Value.Name word
        && word.dotted().equals("new")
        && cursor.seesWord()
        && !cursor.seesWord("instanceof")
        && !ValueParser.OPERATOR_WORDS.contains(cursor.next().text())
        && seenOperator(ADDITIVE) == null
        && seenOperator(MULTIPLICATIVE) == null) {
      TypeText type = new TypeParser(cursor).type();
      if (!cursor.sees("(")) {
        throw cursor.expected("`(`");
      }
      List<Expression> arguments = arguments();
      return new Expression.New(cursor.since(start), type, arguments);
    }
    Value.Name name =
        value instanceof Value.Pin pin
            ? pin.name()
            : value instanceof Value.Name plain ? plain : null;
    if (name == null
        || !cursor.sees("(")
        || (value instanceof Value.Pin && name.words().size() == 1)) {
      return value;
    }
    int count = name.words().size();
    List<Expression> arguments = arguments();
    if (value instanceof Value.Pin) {
      Value.Name field = name.prefix(count - 1);
      return new Expression.MethodCall(
          cursor.since(start),
          new Value.Pin(value.span().to(field.span()), field),
          name.last(),
          arguments);
    }
    return count > 1 && name.words().get(count - 2).isLowerCase()
        ? new Expression.MethodCall(
            cursor.since(start), name.prefix(count - 1), name.last(), arguments)
        : new Expression.Call(cursor.since(start), name, arguments);
  }

  private List<Expression> arguments() {
    return cursor.nested(() -> sequence("(", ")"));
  }

  private Expression parenthesised() {
    cursor.accept("(");
    Expression inside = disjunction();
    if (cursor.accept("..")) {
      Expression high = sum();
      inside = new Expression.Interval(inside.span().to(high.span()), inside, high);
    }
    if (!cursor.accept(")")) {
      throw afterOperand("an operator or `)`");
    }
    return inside;
  }

  private List<Expression> sequence(String open, String close) {
    cursor.accept(open);
    List<Expression> items = new ArrayList<>();
    while (!cursor.accept(close)) {
      items.add(disjunction());
      if (!cursor.accept(",") && !cursor.sees(close)) {
        throw afterOperand("`,` or `" + close + "`");
      }
    }
    return items;
  }

  /** The mistake of finding something else after a whole operand. */
  private Mistake afterOperand(String expected) {
    Mistake foreign = cursor.foreign();
    if (foreign != null) {
      return foreign;
    } else if (cursor.sees("=")) {
      return Message.ASSIGNMENT_IN_GUARD.mistake(cursor.next());
    } else if (cursor.sees("<>") || cursor.sees("[")) {
      return Message.PATTERN_IN_GUARD.mistake(cursor.next());
    }
    for (Map.Entry<String, String> operator : JAVA_OPERATORS.entrySet()) {
      if (cursor.sees(operator.getKey())) {
        return Message.JAVA_OPERATOR.mistake(cursor.next(), operator.getKey(), operator.getValue());
      }
    }
    return cursor.expected(expected);
  }
}
