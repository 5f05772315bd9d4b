package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A position in an annotation's text. There is no token list, because only the parser knows whether
 * {@code >>} closes one binary or two maps.
 */
final class Cursor {
  private static final String CURLY_QUOTES =
      "\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb`\u00b4";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";

  private final Source source;
  private final String text;
  private int position;
  private int lastEnd;
  private int depth;

  Cursor(Source source) {
    this.source = source;
    this.text = source.text();
    skipSpace();
  }

  /** Where the next token starts. */
  int position() {
    return position;
  }

  /** All of the text, for reading a literal character by character. */
  String text() {
    return text;
  }

  /** Takes the text up to an index, and the white space after it. */
  void advanceTo(int index) {
    position = index;
    lastEnd = index;
    skipSpace();
  }

  private void skipSpace() {
    boolean inComment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '\n' || c == '\r') {
        inComment = false;
      } else if (c == '#' && startsComment()) {
        inComment = true;
      } else if (!inComment && c != ' ' && c != '\t' && c != '\f') {
        return;
      }
    }
  }

  /** Without the space, {@code #} is more likely one of Erlang's maps or records. */
  private boolean startsComment() {
    return position + 1 == text.length() || Character.isWhitespace(text.charAt(position + 1));
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** Whether the next token follows the last with no white space between. */
  boolean isAdjacent() {
    return position == lastEnd;
  }

  /** The next code point, or -1 at the end. */
  int peek() {
    return codePointAt(position);
  }

  int codePointAt(int index) {
    return index < text.length() ? text.codePointAt(index) : -1;
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, position);
  }

  boolean accept(String symbol) {
    boolean seen = sees(symbol);
    if (seen) {
      advanceTo(position + symbol.length());
    }
    return seen;
  }

  boolean seesWord() {
    return startsWord(peek());
  }

  boolean seesWord(String word) {
    return sees(word) && wordEnd(position) == position + word.length();
  }

  boolean acceptWord(String word) {
    return seesWord(word) && accept(word);
  }

  /** Whether a word and then a colon come next, as in {@code name:}. */
  boolean seesKeyword() {
    return seesWord() && codePointAt(wordEnd(position)) == ':';
  }

  Word word(String expected) {
    if (!seesWord()) {
      throw expected(expected);
    }
    int start = position;
    advanceTo(wordEnd(start));
    return new Word(since(start), text.substring(start, lastEnd));
  }

  static boolean startsWord(int codePoint) {
    return codePoint == '_' || Character.isLetter(codePoint);
  }

  int wordEnd(int start) {
    int end = start;
    while (Character.isJavaIdentifierPart(codePointAt(end))
        && !Character.isIdentifierIgnorable(codePointAt(end))) {
      end += Character.charCount(codePointAt(end));
    }
    return end;
  }

  /** From an index to the end of the last token taken. */
  Span since(int start) {
    return span(start, Math.max(start, lastEnd));
  }

  Span span(int start, int end) {
    return new Span(source, start, Math.min(end, text.length()));
  }

  /** The next word or character. */
  Span next() {
    return span(position, Math.max(wordEnd(position), position + Character.charCount(peek())));
  }

  /** Parses one level further in. */
  <T> T nested(Supplier<T> parser) {
    if (++depth > Parser.MAX_NESTING) {
      throw Message.TOO_DEEP.mistake(next(), Parser.MAX_NESTING);
    }
    T result = parser.get();
    depth--;
    return result;
  }

  /** The mistake of finding something else here; pasted punctuation is named for what it is. */
  Mistake expected(String what) {
    int found = peek();
    String code = String.format(Locale.ROOT, "U+%04X", found);
    if (atEnd()) {
      return Message.UNEXPECTED_END.mistake(next(), what);
    } else if (CURLY_QUOTES.indexOf(found) >= 0) {
      return Message.CURLY_QUOTE.mistake(next(), code);
    } else if (DASHES.indexOf(found) >= 0) {
      return Message.TYPOGRAPHIC_DASH.mistake(next(), code);
    } else if (Character.isSpaceChar(found)
        || Character.isISOControl(found)
        || Character.getType(found) == Character.FORMAT) {
      String name = Objects.requireNonNullElse(Character.getName(found), "");
      return Message.INVISIBLE_CHARACTER.mistake(next(), code, name.toLowerCase(Locale.ROOT));
    }
    return Message.UNEXPECTED.mistake(next(), what, next().text());
  }
}
