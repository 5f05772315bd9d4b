package dev.clause.processor.match;

import java.util.List;

/** All that the analysis and the planner know of a Java type. */
public interface Type {
  /** How a type can be extended. */
  enum Extent {
    /** It has no subclasses that differ from it: a final class, a record or an enum. */
    FINAL,
    /** Sealed and abstract: each value belongs to a permitted subtype. */
    SEALED,
    /** Sealed, but with instances of its own too. */
    SEALED_CONCRETE,
    /** Anyone may extend it. */
    OPEN
  }

  /** Which of the types that the language treats specially this is, boxed or not. */
  Kind kind();

  boolean isPrimitive();

  boolean isInterface();

  /** Whether it is {@code Optional}, or one of that class's kin for primitives. */
  boolean isOptional();

  /** Whether it is a {@code Collection}, and so has a size that is zero when it is empty. */
  boolean isCollection();

  Extent extent();

  /** The class that a value of this type is an instance of, without type arguments. */
  Type erased();

  /** Whether every value of this type is an instance of the other's class. */
  boolean isSubclassOf(Type other);

  /** The direct subtypes of a sealed type that can hold one of its values, sorted by name. */
  List<? extends Type> permitted();

  /** An enum's constants, sorted by name, since not every compiler gives their order. */
  List<String> constants();

  /** A record's component names. */
  List<String> components();

  /** Whether one object could be an instance of both, going by their kinds of class alone. */
  default boolean mayOverlap(Type other) {
    if (isSubclassOf(other) || other.isSubclassOf(this)) {
      return true;
    } else if (extent() == Extent.FINAL || other.extent() == Extent.FINAL) {
      return false;
    }
    boolean arrays = kind() == Kind.ARRAY || other.kind() == Kind.ARRAY;
    return arrays ? kind() == other.kind() : (isInterface() || other.isInterface());
  }
}
