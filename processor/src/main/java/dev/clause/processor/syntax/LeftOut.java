package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of Java's expressions that a clause cannot hold. Each is named when it is found. */
enum LeftOut {
  LAMBDA("a lambda"),
  METHOD_REFERENCE("a method reference"),
  SWITCH("a `switch`"),
  ASSIGNMENT("an assignment"),
  INCREMENT("`++`"),
  DECREMENT("`--`"),
  ANONYMOUS_CLASS("an anonymous class"),
  SUPER("`super`"),
  ENCLOSING_INSTANCE("an enclosing instance"),
  BINDING("a variable after `instanceof`");

  private static final List<String> COMPOUND =
      List.of("+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=");

  private final String name;

  LeftOut(String name) {
    this.name = name;
  }

  Mistake at(Span span) {
    return Message.LEFT_OUT.mistake(span, name);
  }

  /** The mistake that the operator at the cursor is, if it is left out. */
  static @Nullable Mistake operator(Cursor cursor) {
    int at = cursor.position();
    for (String symbol : COMPOUND) {
      if (cursor.sees(symbol)) {
        return ASSIGNMENT.at(cursor.span(at, at + symbol.length()));
      }
    }
    LeftOut found =
        cursor.sees("::")
            ? METHOD_REFERENCE
            : cursor.sees("++") ? INCREMENT : cursor.sees("--") ? DECREMENT : null;
    return found == null ? null : found.at(cursor.span(at, at + 2));
  }

  /** Refuses {@code super.x} and {@code Outer.this}. After a variable, such words are keys. */
  static void check(Value.Name name) {
    List<Word> words = name.words();
    for (int i = 0; i < words.size(); i++) {
      boolean afterClass = i > 0 && !words.get(i - 1).isLowerCase();
      String word = words.get(i).text();
      if (word.equals("super") && (afterClass || (i == 0 && words.size() > 1))) {
        throw SUPER.at(words.get(i).span());
      } else if (word.equals("this") && afterClass) {
        throw ENCLOSING_INSTANCE.at(name.prefix(i + 1).span());
      }
    }
  }
}
