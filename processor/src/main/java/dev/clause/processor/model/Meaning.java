package dev.clause.processor.model;

import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What a stretch of an annotation's text stands for. One stretch may have several meanings. */
public sealed interface Meaning {
  Span span();

  /** A meaning, and the annotation that holds its text. */
  record At(Site site, Meaning meaning) {}

  /** The name of a class, or an atom that stands for a record. */
  record OfClass(Span span, ClassInfo type) implements Meaning {}

  /** A key, a constant or a method. */
  record OfMember(Span span, MemberInfo member) implements Meaning {}

  /** A variable or a key, with the type that its value has at this place. */
  record OfValue(Span span, JavaType type) implements Meaning {}

  /** A variable of the clause's own patterns, and the method's parameter that takes it. */
  record OfVariable(Span span, String name, @Nullable VariableElement parameter)
      implements Meaning {}

  /** A parameter of the head, which no pattern binds. */
  record OfContext(Span span, VariableElement parameter) implements Meaning {}

  /** A function that is built into guards. */
  record OfFunction(Span span, String signature, String description) implements Meaning {}

  /** What may be written here, whatever is. */
  record Expected(Span span, Slot slot, JavaType type) implements Meaning {}

  /** The sorts of place, each of which gives the type of {@link Expected} a role. */
  enum Slot {
    /** A pattern for a value of the type. */
    PATTERN,
    /** A key of the type, in a pattern. */
    KEY,
    /** An operand in a guard, where one of the type is wanted. */
    OPERAND,
    /** A result or a part of one, where one of the type is wanted. */
    RESULT,
    /** After a value of the type and a dot. */
    MEMBER,
    /** After the type's name and a dot. */
    STATIC_MEMBER,
    /** The name of a class, where a value of the type is matched or wanted. */
    TYPE
  }
}
