package dev.clause.processor.match;

/** How a clause would name a type or a constant at a place of some static type. */
public interface Notation {
  String type(Type type, Type place);

  String constant(Type type, String name, Type place);

  /** Whether a clause may name the class. */
  boolean canName(Type type);

  /** Whether the function's clauses match records by position. */
  boolean isByPosition();
}
