package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;

/** Parses a result, which is written as a guard's value is, but without operators. */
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
    if (cursor.sees("{") || cursor.sees("<<") || cursor.sees("%")) {
      throw Message.COLLECTION_IN_RESULT.mistake(cursor.next());
    }
    Expression value = new GuardParser(cursor).disjunction();
    requirePlain(value);
    if (cursor.sees("<>") || cursor.sees("?")) {
      throw Message.OPERATOR_IN_RESULT.mistake(cursor.next());
    } else if (!cursor.atEnd()) {
      throw cursor.expected("the end of the result");
    }
    return new Result(cursor.since(start), isThrown, value);
  }

  private static void requirePlain(Expression value) {
    if (value instanceof Expression.Elements || value instanceof Expression.EmptyMap) {
      throw Message.COLLECTION_IN_RESULT.mistake(value.span());
    }
    boolean plain =
        value instanceof Value
            || value instanceof Expression.KeyOf
            || value instanceof Expression.MethodCall
            || value instanceof Expression.New
            || (value instanceof Expression.Call call
                && call.function().span().start() == call.span().start());
    if (!plain) {
      throw Message.OPERATOR_IN_RESULT.mistake(value.span());
    }
    value.operands().forEach(ResultParser::requirePlain);
  }
}
