package dev.clause.processor.syntax;

/** Parses a result: an expression, perhaps after {@code throw}. */
final class ResultParser {
  private ResultParser() {}

  static Result whole(Cursor cursor) {
    int start = cursor.position();
    int afterThrow = cursor.seesWord("throw") ? start + "throw".length() : -1;
    boolean isThrown =
        afterThrow > 0
            && Character.isWhitespace(cursor.codePointAt(afterThrow))
            && !cursor.text().substring(afterThrow).isBlank()
            && cursor.accept("throw");
    ExpressionParser parser = new ExpressionParser(cursor, true);
    Expression value = expression(cursor, parser);
    if (!cursor.atEnd()) {
      throw parser.afterOperand("an operator or the end of the result");
    }
    return new Result(cursor.since(start), isThrown, value);
  }

  static Expression expression(Cursor cursor, ExpressionParser parser) {
    return cursor.expression(parser::expression, part -> !isPlain(part));
  }

  private static boolean isPlain(Expression part) {
    return part instanceof Value
        || part instanceof Expression.KeyOf
        || part instanceof Expression.Call
        || part instanceof Expression.MethodCall
        || part instanceof Expression.New;
  }
}
