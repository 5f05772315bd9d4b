package dev.clause.processor.types;

import javax.lang.model.element.Element;

/** The compiler does not know a type yet. Another processor may still generate it. */
public final class UnresolvedType extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Element user;

  /** A type of this name is missing from the declaration of this element. */
  public UnresolvedType(String name, Element user) {
    super(name, null, false, false);
    this.user = user;
  }

  public Element user() {
    return user;
  }
}
