package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses literals, atoms, names and pins. */
final class ValueParser {
  static final Set<String> OPERATOR_WORDS =
      Set.of("when", "and", "or", "not", "in", "andalso", "orelse");

  private final Cursor cursor;

  ValueParser(Cursor cursor) {
    this.cursor = cursor;
  }

  Value value(String expected) {
    int start = cursor.position();
    int first = cursor.peek();
    if (seesNumber()) {
      return number();
    } else if (first == '"' || first == '\'') {
      return new TextParser(cursor).string();
    } else if (first == '?') {
      return new TextParser(cursor).character();
    } else if (first == ':') {
      return atom();
    } else if (cursor.accept("^")) {
      Value.Name name = name("a field's name after `^`");
      return new Value.Pin(cursor.since(start), name);
    } else if (cursor.acceptWord("nil") || cursor.acceptWord("null")) {
      return new Value.Nil(cursor.since(start));
    } else if (cursor.acceptWord("true") || cursor.acceptWord("false")) {
      return new Value.Bool(cursor.since(start), first == 't');
    } else if (first == '$' && cursor.codePointAt(start + 1) > ' ') {
      String character = Character.toString(cursor.codePointAt(start + 1));
      throw Message.ERLANG_CHARACTER.mistake(
          cursor.span(start, start + 1 + character.length()), character);
    } else if (OPERATOR_WORDS.contains(cursor.next().text())) {
      throw cursor.expected(expected);
    }
    return nameOrClass(expected);
  }

  Value nameOrClass(String expected) {
    int start = cursor.position();
    Value.Name name = name(expected);
    int end = cursor.position();
    while (cursor.text().startsWith("[]", end)) {
      end += 2;
    }
    if (end == cursor.position() || !cursor.text().startsWith(".class", end)) {
      return name;
    }
    TypeText type = new TypeParser(cursor).after(name);
    cursor.accept(".class");
    return new Value.ArrayClass(cursor.since(start), type);
  }

  Value.Name name(String expected) {
    int start = cursor.position();
    List<Word> words = new ArrayList<>(List.of(cursor.word(expected)));
    while (!seesJavaAfterDot() && acceptDot(words.size())) {
      words.add(cursor.word("a name after `.`"));
    }
    return new Value.Name(cursor.since(start), words);
  }

  /** Whether {@code .<T>} or {@code .new Inner} comes next. */
  private boolean seesJavaAfterDot() {
    int after = cursor.position() + ".new".length();
    return cursor.sees(".<")
        || (cursor.sees(".new ") && Character.isUpperCase(cursor.codePointAfter(after)));
  }

  /** Takes a dot that is not a range's, after this many names in a row. */
  boolean acceptDot(int names) {
    if (!cursor.sees(".") || cursor.sees("..")) {
      return false;
    } else if (names > Parser.MAX_NESTING) {
      throw Message.TOO_DEEP.mistake(cursor.next(), Parser.MAX_NESTING);
    }
    return cursor.accept(".");
  }

  boolean seesNumber() {
    int sign = cursor.sees("-") || cursor.sees("+") ? 1 : 0;
    return isDigit(cursor.position() + sign, 10);
  }

  private Value atom() {
    int start = cursor.position();
    cursor.accept(":");
    if (!cursor.isAdjacent()) {
      throw Message.UNEXPECTED.mistake(cursor.since(start), "a name directly after `:`", " ");
    }
    String name =
        cursor.sees("\"") || cursor.sees("'")
            ? new TextParser(cursor).string().value()
            : cursor.word("a name directly after `:`").text();
    return new Value.Atom(cursor.since(start), name);
  }

  Value number() {
    String text = cursor.text();
    int start = cursor.position();
    int digits = isDigit(start, 10) ? start : start + 1;
    int radix = radixAt(digits);
    digits += radix == 10 ? 0 : 2;
    int wholeEnd = digitsEnd(digits, radix);
    int end = radix == 10 ? fractionEnd(wholeEnd) : wholeEnd;
    if (end == digits || cursor.wordEnd(end) > end || text.startsWith("#", end)) {
      Span span = cursor.span(start, cursor.wordEnd(text.startsWith("#", end) ? end + 1 : end));
      throw Message.BAD_NUMBER.mistake(span, span.text());
    }
    cursor.advanceTo(end);
    Span span = cursor.since(start);
    String plain = text.substring(digits, end).replace("_", "");
    boolean negative = text.charAt(start) == '-';
    if (end == wholeEnd) {
      BigInteger whole = new BigInteger(plain, radix);
      String sign = negative ? "-" : "";
      if (radix == 10
          && plain.length() > 2
          && plain.startsWith("0")
          && plain.matches("0+[1-7][0-7]+")) {
        cursor.warn(Message.LEADING_ZERO.at(span, span.text(), sign + whole, sign + "0o" + whole));
      }
      return new Value.Whole(span, negative ? whole.negate() : whole);
    }
    double rounded = Double.parseDouble(plain);
    boolean zero = plain.matches("[0.]*([eE].*)?");
    if (Double.isInfinite(rounded) || (rounded == 0 && !zero)) {
      throw Message.FLOAT_OUT_OF_RANGE.mistake(span, span.text());
    }
    BigDecimal real = zero ? new BigDecimal("0.0") : new BigDecimal(plain);
    return new Value.Real(span, negative ? real.negate() : real);
  }

  private int radixAt(int index) {
    if (cursor.codePointAt(index) != '0') {
      return 10;
    }
    return switch (cursor.codePointAt(index + 1)) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 10;
    };
  }

  private int fractionEnd(int wholeEnd) {
    int end = wholeEnd;
    if (cursor.codePointAt(end) == '.' && isDigit(end + 1, 10)) {
      end = digitsEnd(end + 1, 10);
    }
    if (cursor.codePointAt(end) == 'e' || cursor.codePointAt(end) == 'E') {
      int sign = cursor.codePointAt(end + 1);
      int exponent = sign == '-' || sign == '+' ? end + 2 : end + 1;
      return isDigit(exponent, 10) ? digitsEnd(exponent, 10) : end;
    }
    return end;
  }

  private int digitsEnd(int start, int radix) {
    int end = start;
    while (isDigit(end, radix)
        || (end > start && cursor.codePointAt(end) == '_' && isDigit(end + 1, radix))) {
      end++;
    }
    return end;
  }

  private boolean isDigit(int index, int radix) {
    int c = cursor.codePointAt(index);
    return c < 128 && Character.digit(c, radix) >= 0;
  }
}
