package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parser's entry points. Each gives a tree or throws a located {@link Mistake}. */
public final class Parser {
  /** How deep brackets may nest. */
  public static final int MAX_NESTING = 64;

  /** The words that may follow {@code ::} in a binary. */
  public static List<String> binaryModifiers() {
    return BinaryParser.modifiers();
  }

  /** One pattern for each argument, the guard that follows {@code when}, and the result. */
  public record Patterns(
      List<Pattern> arguments,
      @Nullable Expression guard,
      @Nullable Result result,
      Span beforeResult) {}

  private Parser() {}

  public static Patterns patterns(Source source, Consumer<Problem> warnings) {
    Cursor cursor = new Cursor(source, warnings);
    return cursor.whole(() -> patterns(cursor));
  }

  private static Patterns patterns(Cursor cursor) {
    List<Pattern> arguments = new ArrayList<>();
    if (!cursor.atEnd() && !cursor.seesWord("when") && !cursor.sees("->")) {
      PatternParser parser = new PatternParser(cursor);
      do {
        arguments.add(parser.pattern());
      } while (cursor.accept(","));
    }
    Expression guard =
        cursor.acceptWord("when") ? new ExpressionParser(cursor, false).wholeGuard() : null;
    Span before = cursor.since(0);
    if (cursor.accept("->")) {
      return new Patterns(arguments, guard, ResultParser.whole(cursor), before);
    }
    if (!cursor.atEnd()) {
      throw PatternParser.afterPattern(cursor, "`,`, `when` or the end of the pattern");
    }
    return new Patterns(arguments, guard, null, before);
  }

  public static Expression guard(Source source, Consumer<Problem> warnings) {
    Cursor cursor = new Cursor(source, warnings);
    cursor.acceptWord("when");
    Expression guard = cursor.whole(new ExpressionParser(cursor, false)::wholeGuard);
    if (!cursor.atEnd()) {
      throw Message.RESULT_IN_GUARD.mistake(cursor.span(cursor.position(), source.text().length()));
    }
    return guard;
  }

  public static Result result(Source source, Consumer<Problem> warnings) {
    Cursor cursor = new Cursor(source, warnings);
    cursor.accept("->");
    return cursor.whole(() -> ResultParser.whole(cursor));
  }

  /** The expressions of a head's {@code match}. */
  public static List<Expression> subjects(Source source, Consumer<Problem> warnings) {
    Cursor cursor = new Cursor(source, warnings);
    return cursor.whole(
        () -> {
          ExpressionParser parser = new ExpressionParser(cursor, true);
          List<Expression> subjects = new ArrayList<>();
          do {
            subjects.add(ResultParser.expression(cursor, parser));
          } while (cursor.accept(","));
          if (!cursor.atEnd()) {
            throw parser.afterOperand("an operator, `,` or the end of the subjects");
          }
          return subjects;
        });
  }

  /** A guess at how many arguments a pattern has that does not parse. */
  public static int likelyArity(Source source) {
    String bare = source.text().replaceAll("\\\\.|\\?.|<>|=>|(?s)(\\bwhen\\b|->).*", " ");
    int arity = 1;
    int depth = 0;
    for (char c : bare.replaceAll("\"[^\"]*\"|'[^']*'", " ").toCharArray()) {
      depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 ? -1 : 0;
      arity += c == ',' && depth == 0 ? 1 : 0;
    }
    return arity;
  }
}
