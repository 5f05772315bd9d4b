package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the operators between operands, with Java's precedence and three languages' spellings. */
final class ExpressionParser {
  /** Bounds how tall a tree a row of operators builds, as brackets are bounded. */
  private static final int MAX_OPERATORS = 128;

  private static final List<String> EQUALITIES =
      List.of("===", "!==", "=:=", "=/=", "==", "!=", "/=");
  private static final List<String> ORDERINGS = List.of("<=", "=<", ">=", "<", ">");
  private static final Map<String, String> ERLANG_OPERATORS =
      Map.of("=:=", "===", "=/=", "!==", "/=", "!=", "=<", "<=");
  private static final List<String> SHIFTS = List.of("<<", ">>>", ">>");
  private static final List<String> ADDITIVE = List.of("+", "-", "bor", "bxor", "bsl", "bsr");
  private static final List<String> MULTIPLICATIVE = List.of("*", "/", "%", "div", "rem", "band");

  private static final Map<String, String> JAVA_OPERATORS =
      Map.of(
          "div", "/", "rem", "%", "band", "&", "bor", "|", "bxor", "^", "bsl", "<<", "bsr", ">>");

  /** Counts the operators of an expression of one sort, and of those inside it. */
  private final class Row {
    private int open;
    private int operators;

    Expression of(Supplier<Expression> parser) {
      if (open++ == 0) {
        operators = 0;
      }
      Expression parsed = parser.get();
      open--;
      return parsed;
    }

    void count() {
      if (++operators > MAX_OPERATORS) {
        throw Message.TOO_MANY_OPERATORS.mistake(cursor.next(), MAX_OPERATORS);
      }
    }
  }

  private final Cursor cursor;
  private final boolean inResult;
  private final OperandParser operands;
  private final Row sums = new Row();
  private final Row bits = new Row();

  ExpressionParser(Cursor cursor, boolean inResult) {
    this.cursor = cursor;
    this.inResult = inResult;
    this.operands = new OperandParser(cursor, this, inResult);
  }

  /** Whether the word stands between two operands. */
  static boolean isOperator(String word) {
    return ValueParser.OPERATOR_WORDS.contains(word)
        || word.equals("instanceof")
        || ADDITIVE.contains(word)
        || MULTIPLICATIVE.contains(word);
  }

  Expression wholeGuard() {
    return cursor.expression(this::alternatives, ExpressionParser::isOnlyJava);
  }

  /** Whether it is one of the forms that a guard takes from Java, and not from Erlang. */
  private static boolean isOnlyJava(Expression part) {
    return part instanceof Expression.Numeral
        || part instanceof Expression.Choice
        || part instanceof Expression.Cast
        || part instanceof Expression.Index
        || part instanceof Expression.NewArray
        || part instanceof Expression.ArrayOf
        || (part instanceof Expression.Operator operator && !isOperator(operator.symbol().text()));
  }

  private Expression alternatives() {
    int start = cursor.position();
    List<Expression> alternatives = new ArrayList<>();
    do {
      alternatives.add(junction(true, () -> cursor.accept(","), this::expression));
    } while (cursor.accept(";") || cursor.acceptWord("when"));
    if (!cursor.atEnd() && !cursor.sees("->")) {
      throw afterOperand("an operator or the end of the guard");
    }
    return new Expression.Alternatives(cursor.since(start), alternatives);
  }

  Expression expression() {
    int start = cursor.position();
    Expression condition =
        junction(false, () -> acceptAny("||", "or", "orelse"), this::conjunction);
    if (!cursor.sees("?")) {
      return condition;
    }
    Mistake asElixir = cursor.foreign();
    cursor.accept("?");
    Expression then;
    try {
      then = cursor.nested(this::expression);
      if (cursor.sees("::") || !cursor.accept(":")) {
        throw afterOperand("`:` and the value for false");
      }
    } catch (Mistake mistake) {
      throw asElixir != null && !cursor.text().substring(start).contains(":") ? asElixir : mistake;
    }
    Expression otherwise = cursor.nested(this::expression);
    return new Expression.Choice(cursor.since(start), condition, then, otherwise);
  }

  private Expression conjunction() {
    return junction(true, () -> acceptAny("&&", "and", "andalso"), () -> bits.of(this::bitwise));
  }

  private boolean acceptAny(String symbol, String word, String erlangWord) {
    return cursor.accept(symbol) || cursor.acceptWord(word) || cursor.acceptWord(erlangWord);
  }

  private Expression junction(
      boolean isAnd, BooleanSupplier operator, Supplier<Expression> operand) {
    int start = cursor.position();
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(operand.get());
    } while (operator.getAsBoolean());
    return parts.size() == 1
        ? parts.get(0)
        : new Expression.Junction(cursor.since(start), isAnd, parts);
  }

  private Expression bitwise() {
    return chain(
        List.of("|"),
        bits,
        () -> chain(List.of("^"), bits, () -> chain(List.of("&"), bits, this::equality)));
  }

  private Expression equality() {
    int start = cursor.position();
    Expression left = ordering();
    for (String symbol = seenOperator(EQUALITIES);
        symbol != null;
        symbol = seenOperator(EQUALITIES)) {
      if (left instanceof Expression.Comparison) {
        bits.count();
      }
      left = compared(start, left, symbol, this::ordering);
    }
    return left;
  }

  private Expression ordering() {
    int start = cursor.position();
    Expression left = typeTest();
    String symbol = seenOperator(ORDERINGS);
    if (symbol == null) {
      return left;
    }
    Expression comparison = compared(start, left, symbol, this::typeTest);
    if (seenOperator(ORDERINGS) != null) {
      throw Message.CHAINED_COMPARISON.mistake(cursor.next());
    }
    return comparison;
  }

  private Expression compared(
      int start, Expression left, String symbol, Supplier<Expression> operand) {
    String operator = ERLANG_OPERATORS.getOrDefault(symbol, symbol);
    Word written = operator(symbol);
    if (inResult && (!operator.equals(symbol) || symbol.length() == 3)) {
      throw symbol.equals("/=")
          ? LeftOut.ASSIGNMENT.at(written.span())
          : Message.GUARD_OPERATOR_IN_RESULT.mistake(
              written.span(), symbol, operator.substring(0, 2));
    }
    Expression right = operand.get();
    return new Expression.Comparison(cursor.since(start), operator, left, right);
  }

  private Expression typeTest() {
    int start = cursor.position();
    Expression operand = membership();
    if (!cursor.acceptWord("instanceof")) {
      return operand;
    }
    TypeText type = new TypeParser(cursor).type();
    if (cursor.seesWord() && !ValueParser.OPERATOR_WORDS.contains(cursor.next().text())) {
      throw inResult
          ? LeftOut.BINDING.at(cursor.next())
          : Message.BINDING_IN_GUARD.mistake(
              cursor.next(), type.span().text(), cursor.next().text(), operand.span().text());
    }
    return new Expression.InstanceOf(cursor.since(start), operand, type);
  }

  private @Nullable String seenOperator(List<String> symbols) {
    for (String symbol : symbols) {
      if (Character.isLetter(symbol.charAt(0)) ? cursor.seesWord(symbol) : cursor.sees(symbol)) {
        return isPartOfAnother(symbol) ? null : symbol;
      }
    }
    return null;
  }

  private boolean isPartOfAnother(String symbol) {
    int next = cursor.codePointAt(cursor.position() + symbol.length());
    return switch (symbol) {
      case "<" -> next == '<' || next == '>';
      case ">" -> next == '>';
      case "&" -> next == '&' || next == '=' || cursor.foreign() != null;
      case "|" -> next == '|' || next == '=';
      case "-" ->
          next == '>' || next == '=' || (next == '-' && !operands.isSignAt(cursor.position() + 1));
      case "+" -> next == '=' || (next == '+' && !operands.isSignAt(cursor.position() + 1));
      case "*", "/", "%", "^", "<<", ">>", ">>>" -> next == '=';
      default -> false;
    };
  }

  private Expression membership() {
    int start = cursor.position();
    boolean leadingNot = cursor.seesWord("not") || cursor.sees("!");
    Expression element = shift();
    boolean negated = cursor.acceptWord("not");
    if (inResult && cursor.seesWord("in")) {
      throw Message.GUARD_FORM_IN_RESULT.mistake(cursor.next(), "in");
    } else if (!cursor.acceptWord("in")) {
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
    Expression collection = interval(cursor.position(), shift());
    Expression membership = new Expression.Membership(cursor.since(start), element, collection);
    return negated ? new Expression.Not(membership.span(), membership) : membership;
  }

  /** The range that starts with the expression, if one does. */
  Expression interval(int start, Expression low) {
    if (inResult || !cursor.accept("..")) {
      return low;
    }
    Expression high = shift();
    return new Expression.Interval(cursor.since(start), low, high);
  }

  private Expression shift() {
    return chain(SHIFTS, bits, this::sum);
  }

  private Expression sum() {
    return sums.of(() -> chain(ADDITIVE, sums, () -> chain(MULTIPLICATIVE, sums, operands::unary)));
  }

  private Expression chain(List<String> symbols, Row row, Supplier<Expression> operand) {
    int start = cursor.position();
    Expression left = operand.get();
    for (String symbol = seenOperator(symbols); symbol != null; symbol = seenOperator(symbols)) {
      row.count();
      Word operator = operator(symbol);
      boolean isWord = Character.isLetter(symbol.charAt(0));
      if (isWord && inResult) {
        throw Message.GUARD_OPERATOR_IN_RESULT.mistake(
            operator.span(), symbol, Objects.requireNonNull(JAVA_OPERATORS.get(symbol)));
      }
      List<Expression> both = List.of(left, operand.get());
      left =
          isWord
              ? new Expression.Call(
                  cursor.since(start), new Value.Name(operator.span(), List.of(operator)), both)
              : new Expression.Operator(cursor.since(start), operator, both);
    }
    return left;
  }

  Word operator(String symbol) {
    int start = cursor.position();
    cursor.accept(symbol);
    return new Word(cursor.since(start), symbol);
  }

  /** The mistake of finding something else after a whole operand. */
  Mistake afterOperand(String expected) {
    Mistake other = Optional.ofNullable(cursor.foreign()).orElse(LeftOut.operator(cursor));
    if (other != null) {
      return other;
    } else if (cursor.sees("->")) {
      return operands.mayBeLambda()
          ? LeftOut.LAMBDA.at(cursor.span(cursor.position(), cursor.position() + 2))
          : cursor.expected(expected);
    } else if (cursor.sees("=")) {
      return inResult
          ? LeftOut.ASSIGNMENT.at(cursor.next())
          : Message.ASSIGNMENT_IN_GUARD.mistake(cursor.next());
    } else if (cursor.sees("<>")) {
      return Message.JOINED_TEXTS.mistake(cursor.span(cursor.position(), cursor.position() + 2));
    }
    return cursor.expected(expected);
  }
}
