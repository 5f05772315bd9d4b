package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A position in an annotation's text. There is no token list, because only the parser knows whether
 * {@code >>} closes one binary or two maps.
 */
final class Cursor {
  private static final String CURLY_QUOTES =
      "\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb`\u00b4";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";

  private static final Map<String, String> ENTITIES =
      Map.of("&gt;", ">", "&lt;", "<", "&amp;", "&", "&quot;", "\"", "&apos;", "'", "&#39;", "'");

  private final Source source;
  private final String text;
  private int position;
  private int lastEnd;
  private int depth;
  private @Nullable Word lastWord;

  private final Consumer<Problem> listener;
  private final List<Problem> warnings = new ArrayList<>();
  private boolean readsAsJava;
  private boolean sawAmbiguous;
  private @Nullable Problem curlyInString;

  /** A place to go back to. */
  record Mark(int position, int lastEnd, int depth, int warnings) {}

  Cursor(Source source, Consumer<Problem> listener) {
    this.listener = listener;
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
    lastWord = new Word(since(start), text.substring(start, lastEnd));
    return lastWord;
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

  void warn(Problem problem) {
    warnings.add(problem);
  }

  Mark mark() {
    return new Mark(position, lastEnd, depth, warnings.size());
  }

  void reset(Mark mark) {
    position = mark.position;
    lastEnd = mark.lastEnd;
    depth = mark.depth;
    warnings.subList(mark.warnings, warnings.size()).clear();
  }

  /**
   * Asked at a literal that Java reads otherwise, such as {@code 0644}: whether Java's way counts.
   */
  boolean prefersJava() {
    sawAmbiguous = true;
    return readsAsJava;
  }

  /** Parses an expression. If it is one that only Java has, its literals are Java's too. */
  Expression expression(Supplier<Expression> parser, Predicate<Expression> isOnlyJava) {
    Mark start = mark();
    sawAmbiguous = false;
    Expression parsed = parser.get();
    if (sawAmbiguous && parsed.anyExpression(isOnlyJava)) {
      reset(start);
      readsAsJava = true;
      parsed = parser.get();
      readsAsJava = false;
    }
    return parsed;
  }

  /** The first code point after an index that is no white space, or -1. */
  int codePointAfter(int index) {
    int at = index;
    while (Character.isWhitespace(codePointAt(at))) {
      at++;
    }
    return codePointAt(at);
  }

  /** Notes a character inside a string, which may have been meant to close it. */
  void noteInString(int index, char quote) {
    if (curlyInString == null
        && text.charAt(index) > '~'
        && CURLY_QUOTES.indexOf(text.charAt(index)) >= 0) {
      curlyInString =
          Message.CURLY_CLOSING_QUOTE.at(span(index, index + 1), codeOf(text.charAt(index)), quote);
    }
  }

  /** Parses all of the text. Where the straight quotes do not pair up, a curly one is to blame. */
  <T> T whole(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (Mistake mistake) {
      boolean unpaired =
          "'\"".chars().anyMatch(quote -> text.chars().filter(c -> c == quote).count() % 2 == 1);
      throw curlyInString != null && unpaired ? curlyInString.mistake() : mistake;
    } finally {
      warnings.forEach(listener);
    }
  }

  private static String codeOf(int codePoint) {
    return String.format(Locale.ROOT, "U+%04X", codePoint);
  }

  /**
   * The mistake of writing what comes next as another language would; null if it is none of those.
   */
  @Nullable Mistake foreign() {
    int comment =
        (sees("/") || sees("*")) && position > 0 && text.charAt(position - 1) == '/'
            ? position - 1
            : position;
    if (text.startsWith("//", comment) || text.startsWith("/*", comment)) {
      return Message.JAVA_COMMENT.mistake(
          span(comment, comment + 2), text.substring(comment, comment + 2));
    } else if (sees("@") && startsWord(codePointAt(position + 1))) {
      String name = text.substring(position + 1, wordEnd(position + 1));
      return Message.MODULE_ATTRIBUTE.mistake(
          span(position, wordEnd(position + 1)), name, name.toUpperCase(Locale.ROOT), "@" + name);
    } else if ((sees("?") || (sees("!") && !sees("!=")))
        && isAdjacent()
        && lastWord != null
        && lastWord.span().end() == position) {
      return Message.PUNCTUATED_NAME.mistake(
          span(lastWord.span().start(), position + 1), lastWord.text(), text.charAt(position));
    }
    for (Map.Entry<String, String> entity : ENTITIES.entrySet()) {
      if (sees(entity.getKey())) {
        return Message.HTML_ENTITY.mistake(
            span(position, position + entity.getKey().length()),
            entity.getKey(),
            entity.getValue());
      }
    }
    return null;
  }

  /** The mistake of finding something else here; pasted punctuation is named for what it is. */
  Mistake expected(String what) {
    int found = peek();
    String code = codeOf(found);
    Mistake foreign = foreign();
    if (foreign != null) {
      return foreign;
    } else if (atEnd()) {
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
