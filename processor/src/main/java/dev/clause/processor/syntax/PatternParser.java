package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parses patterns by recursive descent. */
final class PatternParser {
  private static final Set<String> GUARD_WORDS = Set.of("and", "in", "not", "if", "where");

  private static final Set<String> TYPE_WORDS =
      Set.of("var", "boolean", "byte", "short", "char", "int", "long", "float", "double");

  private final Cursor cursor;
  private final ValueParser values;

  PatternParser(Cursor cursor) {
    this.cursor = cursor;
    this.values = new ValueParser(cursor);
  }

  Pattern pattern() {
    int start = cursor.position();
    List<Pattern> sides = new ArrayList<>();
    do {
      Pattern side = either();
      sides.addAll(side instanceof Pattern.Both both ? both.parts() : List.of(side));
    } while (!cursor.sees("==") && !cursor.sees("=>") && cursor.accept("="));
    return sides.size() == 1 ? sides.get(0) : new Pattern.Both(cursor.since(start), sides);
  }

  private Pattern either() {
    int start = cursor.position();
    List<Pattern> sides = new ArrayList<>();
    do {
      sides.add(prefixed());
    } while (cursor.acceptWord("or"));
    return sides.size() == 1 ? sides.get(0) : new Pattern.Either(cursor.since(start), sides);
  }

  private Pattern prefixed() {
    int start = cursor.position();
    Pattern first = primary();
    if (first instanceof Value low && cursor.accept("..")) {
      Value high = values.value("the range's upper bound");
      return new Pattern.Range(cursor.since(start), low, high);
    } else if (!cursor.accept("<>")) {
      return first;
    } else if (first instanceof Value prefix) {
      Pattern rest = cursor.nested(this::prefixed);
      return new Pattern.Prefix(cursor.since(start), prefix, rest);
    }
    return suffixed(first, cursor.nested(this::prefixed));
  }

  /** What follows an open part are suffixes, of which the last is taken off first. */
  private static Pattern suffixed(Pattern stem, Pattern after) {
    if (after instanceof Pattern.Prefix more) {
      return suffixed(suffixed(stem, more.prefix()), more.rest());
    } else if (after instanceof Value suffix) {
      return new Pattern.Suffix(stem.span().to(suffix.span()), stem, suffix);
    }
    throw Message.TWO_OPEN_PARTS.mistake(after.span());
  }

  Pattern primary() {
    if (cursor.sees("%")) {
      return cursor.nested(this::keys);
    } else if (cursor.sees("[")) {
      return cursor.nested(this::items);
    } else if (cursor.sees("{")) {
      return cursor.nested(this::tuple);
    } else if (cursor.sees("(")) {
      return cursor.nested(this::parenthesised);
    } else if (cursor.sees("<<")) {
      return cursor.nested(() -> new BinaryParser(cursor, this).binary());
    } else if (cursor.sees("~")) {
      return RegexParser.regex(cursor);
    } else if (cursor.sees("#")) {
      throw Message.ERLANG_MAP.mistake(cursor.next());
    }
    rejectEllipsis();
    Value value = values.value("a pattern");
    return value instanceof Value.Name name ? named(name) : value;
  }

  private Pattern named(Value.Name name) {
    if (cursor.sees("(")) {
      List<Pattern> parts = cursor.nested(() -> sequence("(", ")"));
      return new Pattern.Positional(cursor.since(name.span().start()), name, parts);
    } else if (cursor.sees("{")) {
      throw Message.STRUCT_WITHOUT_PERCENT.mistake(name.span(), name.dotted());
    } else if (name.dotted().equals("final") && seesDeclaredName()) {
      throw Message.FINAL_VARIABLE.mistake(name.span());
    } else if ((seesDeclaredName() || cursor.sees("[]") || new TypeParser(cursor).seesArguments())
        && (!name.last().isLowerCase() || TYPE_WORDS.contains(name.dotted()))) {
      return typed(new TypeParser(cursor).after(name));
    } else if (name.words().size() > 1 || !name.first().isLowerCase()) {
      return name;
    }
    return name.dotted().equals("_")
        ? new Pattern.Wildcard(name.span())
        : new Pattern.Variable(name.span(), name.dotted());
  }

  private Pattern typed(TypeText type) {
    if (!seesDeclaredName()) {
      throw cursor.expected("a variable or `_` after the type");
    }
    Word word = cursor.word("a variable");
    if (!word.isLowerCase()) {
      throw Message.CAPITAL_AFTER_TYPE.mistake(
          word.span(),
          word.text(),
          Character.toLowerCase(word.text().charAt(0)) + word.text().substring(1));
    }
    Pattern variable =
        word.text().equals("_")
            ? new Pattern.Wildcard(word.span())
            : new Pattern.Variable(word.span(), word.text());
    return type.span().text().equals("var")
        ? variable
        : new Pattern.Typed(type.span().to(word.span()), type, variable);
  }

  private boolean seesDeclaredName() {
    String next = cursor.next().text();
    return cursor.seesWord()
        && !GUARD_WORDS.contains(next)
        && !List.of("when", "or", "instanceof").contains(next);
  }

  private Pattern parenthesised() {
    int start = cursor.position();
    List<Pattern> parts = sequence("(", ")");
    if (parts.size() != 1) {
      String inside = parts.stream().map(p -> p.span().text()).collect(Collectors.joining(", "));
      throw Message.PARENTHESISED_PATTERNS.mistake(cursor.since(start), inside);
    }
    return parts.get(0);
  }

  private Pattern tuple() {
    int start = cursor.position();
    List<Pattern> parts = sequence("{", "}");
    return new Pattern.Tuple(cursor.since(start), parts);
  }

  private List<Pattern> sequence(String open, String close) {
    cursor.accept(open);
    return separated(close, this::pattern);
  }

  /** Items between commas, a last comma allowed, and then the closing bracket. */
  <T> List<T> separated(String close, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!cursor.accept(close)) {
      items.add(item.get());
      if (!cursor.accept(",") && !cursor.sees(close)) {
        throw afterPattern(cursor, "`,` or `" + close + "`");
      }
    }
    return items;
  }

  private Pattern items() {
    int start = cursor.position();
    cursor.accept("[");
    List<Pattern> items = new ArrayList<>();
    Pattern tail = null;
    while (!cursor.sees("]")) {
      items.add(pattern());
      if (!cursor.accept(",")) {
        Span bar = cursor.next();
        tail = !cursor.sees("||") && cursor.accept("|") ? pattern() : null;
        if (tail != null && cursor.sees(",")) {
          throw Message.BAR_FOR_OR.mistake(bar);
        }
        break;
      }
    }
    if (!cursor.accept("]")) {
      throw afterPattern(cursor, tail == null ? "`,`, `|` or `]`" : "`]`");
    }
    return new Pattern.Items(cursor.since(start), items, tail);
  }

  private Pattern keys() {
    int start = cursor.position();
    cursor.accept("%");
    Value.Name type = cursor.seesWord() ? values.name("a type") : null;
    String close = cursor.sees("<") ? ">" : "}";
    if (type != null && type.dotted().equals("_")) {
      throw Message.ANY_STRUCT.mistake(cursor.since(start));
    } else if (type != null && cursor.sees("(")) {
      throw Message.POSITIONAL_WITH_PERCENT.mistake(cursor.since(start), type.dotted());
    } else if (!cursor.accept("{") && !cursor.accept("<")) {
      throw cursor.expected("`{` or `<`");
    }
    List<Pattern.Entry> entries = separated(close, this::entry);
    return new Pattern.Keys(cursor.since(start), type, entries);
  }

  private void rejectEllipsis() {
    if (cursor.sees("..")) {
      int start = cursor.position();
      throw Message.ELLIPSIS.mistake(cursor.span(start, start + (cursor.sees("...") ? 3 : 2)));
    }
  }

  private Pattern.Entry entry() {
    rejectEllipsis();
    if (cursor.seesWord("__struct__")) {
      cursor.warn(Message.STRUCT_KEY.at(cursor.next()));
    }
    if (cursor.seesKeyword()) {
      Word key = cursor.word("a key");
      cursor.accept(":");
      return new Pattern.Entry(new Value.Atom(key.span(), key.text()), pattern());
    }
    Value key = values.value("a key, as `name:` or `\"name\" =>`");
    if (key instanceof Value.Text text && cursor.isAdjacent() && cursor.accept(":")) {
      return new Pattern.Entry(new Value.Atom(text.span(), text.value()), pattern());
    } else if (key instanceof Value.Name name
        && name.words().size() == 1
        && name.first().isLowerCase()) {
      throw Objects.requireNonNullElseGet(
          cursor.foreign(), () -> Message.VARIABLE_AS_KEY.mistake(name.span(), name.dotted()));
    } else if (!cursor.accept("=>")) {
      throw cursor.expected("`=>`");
    }
    return new Pattern.Entry(key, pattern());
  }

  /** The mistake of finding something else after a whole pattern. */
  static Mistake afterPattern(Cursor cursor, String expected) {
    if (cursor.sees("|")) {
      return Message.BAR_FOR_OR.mistake(cursor.next());
    } else if (cursor.sees(":") && !cursor.sees("::")) {
      return Message.KEY_OUTSIDE_MAP.mistake(cursor.next());
    } else if (cursor.seesWord("instanceof")) {
      return instanceOf(cursor);
    }
    boolean condition =
        GUARD_WORDS.contains(cursor.next().text())
            || Stream.of("==", "!=", "<=", ">=", "< ", "> ", "&&").anyMatch(cursor::sees);
    return condition
        ? Message.CONDITION_IN_PATTERN.mistake(cursor.next())
        : cursor.expected(expected);
  }

  static Mistake instanceOf(Cursor cursor) {
    Span operator = cursor.next();
    cursor.accept("instanceof");
    return Message.INSTANCEOF.mistake(
        operator, cursor.seesWord() ? cursor.next().text() : "Circle");
  }
}
