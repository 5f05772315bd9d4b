package dev.clause.processor.generators;

/** The type of a variable that is passed on as an Object, and that no guard looks at. */
enum Opaque implements Sort {
  OPAQUE;

  @Override
  public String java() {
    return "Object";
  }
}
