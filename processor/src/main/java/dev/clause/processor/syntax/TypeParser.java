package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import java.util.ArrayList;
import java.util.List;

/** Parses Java's types. */
final class TypeParser {
  private final Cursor cursor;

  TypeParser(Cursor cursor) {
    this.cursor = cursor;
  }

  TypeText type() {
    skipAnnotations();
    return after(new ValueParser(cursor).name("a type"));
  }

  /** The arguments and brackets that follow a name. The diamond gives no arguments. */
  TypeText after(Value.Name name) {
    List<TypeText> arguments = new ArrayList<>();
    if (!cursor.accept("<>") && (seesArguments() || seesSpacedArguments())) {
      arguments.addAll(arguments());
    }
    int dimensions = 0;
    while (acceptBrackets()) {
      if (++dimensions > Parser.MAX_NESTING) {
        throw Message.TOO_DEEP.mistake(cursor.next(), Parser.MAX_NESTING);
      }
    }
    return new TypeText(
        cursor.since(name.span().start()), name, arguments, dimensions, TypeText.Variance.EXACT);
  }

  /** {@code <A, B>}. */
  List<TypeText> arguments() {
    List<TypeText> arguments = new ArrayList<>();
    cursor.accept("<");
    do {
      arguments.add(cursor.nested(this::argument));
    } while (cursor.accept(","));
    if (!cursor.accept(">")) {
      throw cursor.expected("`,` or `>`");
    }
    return arguments;
  }

  boolean acceptBrackets() {
    return cursor.sees("[")
        && cursor.codePointAfter(cursor.position() + 1) == ']'
        && cursor.accept("[")
        && cursor.accept("]");
  }

  private boolean seesSpacedArguments() {
    int first = cursor.codePointAfter(cursor.position() + 1);
    return cursor.sees("<") && (first == '?' || first == '@' || Character.isUpperCase(first));
  }

  /** Whether a {@code <} opens type arguments, and does not compare. */
  boolean seesArguments() {
    return cursor.sees("<")
        && cursor.isAdjacent()
        && (cursor.codePointAt(cursor.position() + 1) == '?'
            || Cursor.startsWord(cursor.codePointAt(cursor.position() + 1)));
  }

  /** Such as {@code @Nullable}, which change nothing that Clause checks in an expression. */
  private void skipAnnotations() {
    while (cursor.sees("@") && Character.isUpperCase(cursor.codePointAt(cursor.position() + 1))) {
      cursor.accept("@");
      new ValueParser(cursor).name("an annotation");
    }
  }

  private TypeText argument() {
    skipAnnotations();
    int start = cursor.position();
    if (!cursor.accept("?")) {
      return type();
    }
    boolean isSuper = cursor.acceptWord("super");
    if (!isSuper && !cursor.acceptWord("extends")) {
      return new TypeText(cursor.since(start), null, List.of(), 0, TypeText.Variance.EXTENDS);
    }
    TypeText bound = type();
    return new TypeText(
        cursor.since(start),
        bound.name(),
        bound.arguments(),
        bound.dimensions(),
        isSuper ? TypeText.Variance.SUPER : TypeText.Variance.EXTENDS);
  }
}
